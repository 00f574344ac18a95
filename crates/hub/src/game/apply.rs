//! Applies the authority's batches to the game.

use std::collections::BTreeSet;
use std::error::Error;

use purview_protocol::{Member, Op, PlayerSettings, Point, RESERVED_IDS, SpaceSettings};
use purview_space::Stance;
use purview_space::realm::{EntitySettings, Player, RealmError};

use super::check::{BadOp, check_batch};
use super::convert::{player_from_wire, settings_from_wire, stance_from_wire};
use super::extras::{EntityExtras, PlayerExtras};
use super::order::Hiding;
use super::past::News;
use super::pending::{Pending, Viewers};
use super::state::Game;

/// What the authority made before a resync and has not named since. It is removed when the batch ends.
#[derive(Default)]
struct Stale {
    entities: BTreeSet<u64>,
    spaces: BTreeSet<u32>,
}

impl Game {
    /// Applies the whole of a batch, or none of it if any op is bad.
    pub(crate) fn apply_batch(&mut self, ops: Vec<Op>) -> Result<(), BadOp> {
        check_batch(self, &ops)?;
        self.apply_ops(ops, Stale::default());
        Ok(())
    }

    /// Applies the [rule changes](super::Journal::rule_changes) of another game, which checked them.
    pub fn apply_rule_changes(&mut self, ops: Vec<Op>) {
        self.apply_ops(ops, Stale::default());
    }

    /// Takes on the [rules](Game::rules) of another game. A space that is the same in both is kept.
    pub fn replace_rules(&mut self, ops: Vec<Op>) {
        self.reset_rules().expect("each rule is of a class or a space that exists");
        let spaces = self.added_spaces.keys().copied().collect();
        self.apply_ops(ops, Stale { spaces, ..Stale::default() });
    }

    fn apply_ops(&mut self, ops: Vec<Op>, mut stale: Stale) {
        for op in ops {
            if let Err(error) = self.apply_op(op, &mut stale) {
                tracing::error!(%error, "an op that passed its check failed; please report this");
            }
        }
        for id in stale.entities {
            // This fails only if the entity has already gone with its parent.
            _ = self.despawn(id);
        }
        for space in stale.spaces {
            _ = self.remove_space(space);
        }
    }

    #[inline]
    fn apply_op(&mut self, op: Op, stale: &mut Stale) -> Result<(), Box<dyn Error>> {
        match op {
            Op::Move(entity, at) => self.set_position(entity, at, false)?,
            Op::Teleport(entity, at) => self.set_position(entity, at, true)?,
            Op::Spawn { entity, at, traits, attributes } => {
                let settings = settings_from_wire(&traits);
                let is_stale = stale.entities.remove(&entity);
                self.spawn_or_refresh(entity, at, settings, &attributes, is_stale)?;
            }
            Op::Despawn(entity) => self.despawn(entity)?,
            Op::SetAttribute(entity, number, value) => {
                let index = self.realm.handle(entity)?.index();
                self.channels[index].set_attribute(number, value.as_deref());
                self.record(index, |entry| entry.changed_attributes |= 1 << number);
                self.note(index, |activity| activity.news = News::Unsaved);
            }
            Op::SetTraits(entity, settings) => {
                let extras = EntityExtras::of(self.realm.entity_settings(entity)?);
                self.set_settings(entity, extras.added_to(settings_from_wire(&settings)))?;
            }
            Op::SetRadius(entity, radius) => {
                let mut settings = self.realm.entity_settings(entity)?.clone();
                settings.radius = radius;
                self.set_settings(entity, settings)?;
            }
            Op::SetVisibility(entity, new) => self.edit_entity(entity, |it| it.visibility = new)?,
            Op::Track(entity, new) => self.edit_entity(entity, |it| it.tracking = *new)?,
            Op::SetGroups(Member::Entity(id), new) => self.edit_entity(id, |it| it.groups = new)?,
            Op::SetGroups(Member::Player(id), new) => self.edit_player(id, |it| it.groups = new),
            Op::Spectate(id, new) => self.edit_player(id, |it| it.spectates = new),
            Op::SetStance(entity, stance) => self.set_stance(entity, stance_from_wire(stance))?,
            Op::SetPlayer(id, settings) => self.configure_player(id, *settings),
            Op::ResetPlayer(id) => self.reset_player(id),
            Op::Kick(player, reason) => self.pending.push(Pending::Kick(player, reason)),
            Op::Force { player, entity, shown } => self.force(player, entity, shown)?,
            Op::DefineClass { .. }
            | Op::SetHearing(..)
            | Op::SetAttributeRules(..)
            | Op::SetRemembered(..) => self.apply_class_op(op)?,
            Op::Forget(player) => {
                self.realm.forget(player);
                self.record_rule(|| op);
            }
            Op::EmitAt(emission) => self.pending.push(Pending::Emission(emission, None)),
            Op::Ask(number, question) => self.questions.push((number, *question)),
            Op::AddSpace(space, settings) => {
                self.add_space(space, *settings, stale.spaces.remove(&space))?;
            }
            Op::RemoveSpace(space) => self.remove_space(space)?,
            Op::Emit(audience, payload) => self.emit(audience, payload)?,
            Op::Resync => *stale = self.begin_resync()?,
            op => self.apply_obstacle_op(op)?,
        }
        Ok(())
    }

    /// Spawns an entity. A stale one with the same id and class is brought up to date instead, so
    /// that its holders see no leave and enter.
    fn spawn_or_refresh(
        &mut self,
        id: u64,
        at: Point,
        settings: EntitySettings,
        attributes: &[(u8, Vec<u8>)],
        is_stale: bool,
    ) -> Result<(), RealmError> {
        if is_stale && let Ok(old) = self.realm.entity_settings(id) {
            if old.class == settings.class {
                return self.refresh(id, at, settings, attributes);
            }
            self.despawn(id)?;
        }
        let channel = self.spawn(id, at, settings)?;
        for (number, value) in attributes {
            channel.set_attribute(*number, Some(value));
        }
        Ok(())
    }

    fn refresh(
        &mut self,
        id: u64,
        at: Point,
        settings: EntitySettings,
        attributes: &[(u8, Vec<u8>)],
    ) -> Result<(), RealmError> {
        self.set_settings(id, settings)?;
        self.set_stance(id, Stance::default())?;
        if self.realm.position(id)? != at.into() {
            self.set_position(id, at, true)?;
        }
        let index = self.realm.handle(id)?.index();
        for number in 0..64 {
            let last_given = attributes.iter().rfind(|(given, _)| *given == number);
            let value = last_given.map(|(_, value)| value.as_slice());
            self.channels[index].set_attribute(number, value);
        }
        // This is no news for those from whom the rest of the resync hides the entity.
        self.note(index, |activity| activity.news = News::None);
        Ok(())
    }

    fn force(&mut self, player: u64, id: u64, is_shown: Option<bool>) -> Result<(), RealmError> {
        self.before_hiding(id, Hiding::Force)?;
        self.record(self.realm.handle(id)?.index(), |entry| entry.settings_changed = true);
        self.realm.force(player, id, is_shown)
    }

    /// Leaves each class only its definition, and makes each space as its map has it.
    fn reset_rules(&mut self) -> Result<(), RealmError> {
        self.reset_classes()?;
        Vec::from_iter(self.realm.spaces())
            .into_iter()
            .try_for_each(|space| self.reset_obstacles(space))
    }

    fn configure_player(&mut self, id: u64, settings: PlayerSettings) {
        let extras = self.realm.player(id).map(PlayerExtras::of).unwrap_or_default();
        self.set_player(id, extras.added_to(player_from_wire(&settings)));
        self.configured_players.insert(id, settings.channels);
    }

    fn edit_player(&mut self, id: u64, edit: impl FnOnce(&mut PlayerExtras)) {
        let player = self.realm.player(id).cloned().unwrap_or_default();
        let mut extras = PlayerExtras::of(&player);
        edit(&mut extras);
        self.set_player(id, extras.added_to(player));
        self.configured_players.entry(id).or_default();
    }

    fn edit_entity(
        &mut self,
        id: u64,
        edit: impl FnOnce(&mut EntityExtras),
    ) -> Result<(), RealmError> {
        let settings = self.realm.entity_settings(id)?.clone();
        let mut extras = EntityExtras::of(&settings);
        edit(&mut extras);
        self.set_settings(id, extras.added_to(settings))
    }

    /// Undoes the authority's settings for a player, which keeps only an avatar that it spawned itself.
    fn reset_player(&mut self, id: u64) {
        if self.configured_players.remove(&id).is_none() {
            return;
        }
        let is_own_avatar = |eye: &u64| {
            RESERVED_IDS.contains(eye)
                && self.realm.entity_settings(*eye).is_ok_and(|settings| settings.owner == Some(id))
        };
        let mut player = Player::default();
        if let Some(old) = self.realm.player(id) {
            player.eyes = old.eyes.iter().copied().filter(is_own_avatar).collect();
        }
        self.set_player(id, player);
        self.reset_players.push(id);
    }

    /// Adds a space. A stale one with the same number and settings is kept instead.
    fn add_space(
        &mut self,
        number: u32,
        settings: SpaceSettings,
        is_stale: bool,
    ) -> Result<(), Box<dyn Error>> {
        if is_stale {
            if self.added_spaces.get(&number) == Some(&settings) {
                return Ok(());
            }
            self.remove_space(number)?;
        }
        self.realm.add_space(number, self.make_space(&settings)?)?;
        self.record_rule(|| Op::AddSpace(number, settings.clone().into()));
        self.added_spaces.insert(number, settings);
        Ok(())
    }

    fn remove_space(&mut self, number: u32) -> Result<(), RealmError> {
        self.added_spaces.remove(&number);
        self.note_view_changed(Viewers::All);
        // A new space may take the number before the tick, and must not show the old one's entities.
        for state in self.past.values_mut() {
            state.entity.settings.spaces.retain(|&space| space != number);
        }
        self.silence_space(number);
        self.record_rule(|| Op::RemoveSpace(number));
        self.realm.remove_space(number)
    }

    /// Resets players, forced pairs and rules, and marks the authority's entities and spaces as stale.
    /// Players notice only what the rest of the batch does not put back.
    fn begin_resync(&mut self) -> Result<Stale, RealmError> {
        self.before_resync()?;
        let players: BTreeSet<u64> = self.configured_players.keys().copied().collect();
        for player in players {
            self.reset_player(player);
        }
        for id in Vec::from_iter(self.realm.entities()) {
            for (player, _) in Vec::from_iter(self.realm.forced(id)) {
                self.force(player, id, None)?;
            }
        }
        self.reset_rules()?;
        Ok(Stale {
            entities: self.realm.entities().filter(|id| !RESERVED_IDS.contains(id)).collect(),
            spaces: self.added_spaces.keys().copied().collect(),
        })
    }
}
