//! Applies a batch that has been checked.

use std::collections::BTreeSet;
use std::error::Error;

use purview_protocol::{Audience, Op, PlayerSettings, Point, RESERVED_IDS, Source, SpaceSettings};
use purview_space::realm::{Class, Player, RealmError, Traits};

use super::{Game, Item, Recipients, player_from_wire, traits_from_wire};

/// What the authority made before a resync, and has not named again.
#[derive(Default)]
struct Stale {
    entities: BTreeSet<u64>,
    spaces: BTreeSet<u32>,
}

impl Game {
    pub(crate) fn apply_all(&mut self, ops: Vec<Op>) {
        self.apply_over(ops, Stale::default());
    }

    /// Applies another game's [`Game::rules`]. Spaces that are the same go on undisturbed.
    pub(crate) fn adopt_rules(&mut self, ops: Vec<Op>) {
        let spaces = self.added_spaces.keys().copied().collect();
        self.apply_over(ops, Stale { spaces, ..Stale::default() });
    }

    fn apply_over(&mut self, ops: Vec<Op>, mut stale: Stale) {
        for op in ops {
            if let Err(error) = self.apply(op, &mut stale) {
                tracing::error!(%error, "an op that passed its check failed; please report this");
            }
        }
        // One may already have gone with its parent.
        stale.entities.into_iter().for_each(|id| _ = self.despawn(id));
        stale.spaces.into_iter().for_each(|space| _ = self.remove_space(space));
    }

    fn note_rule(&mut self, op: impl FnOnce() -> Op) {
        if let Some(journal) = &mut self.journal {
            journal.rules.push(op());
        }
    }

    #[inline]
    fn apply(&mut self, op: Op, stale: &mut Stale) -> Result<(), Box<dyn Error>> {
        match op {
            Op::Move(entity, at) => self.put(entity, at, false)?,
            Op::Teleport(entity, at) => self.put(entity, at, true)?,
            Op::Spawn { entity, at, traits, attributes } => {
                self.renew(
                    entity,
                    at,
                    traits_from_wire(&traits),
                    &attributes,
                    stale.entities.remove(&entity),
                )?;
            }
            Op::Despawn(entity) => self.despawn(entity)?,
            Op::SetAttribute(entity, number, value) => {
                let index = self.realm.handle(entity)?.index();
                self.channels[index].set_attribute(number, value.as_deref());
                self.note(index, |entry| entry.attributes |= 1 << number);
            }
            Op::SetTraits(entity, traits) => self.set_traits(entity, traits_from_wire(&traits))?,
            Op::SetRadius(entity, radius) => {
                let mut traits = self.realm.traits(entity)?.clone();
                traits.radius = radius;
                self.set_traits(entity, traits)?;
            }
            Op::SetDoor { space, name, open } => self.set_door(space, &name, open)?,
            Op::SetPlayer(id, settings) => self.enrol(id, *settings),
            Op::ResetPlayer(id) => self.reset_player(id),
            Op::Kick(player, reason) => self.agenda.push(Item::Kick(player, reason)),
            Op::Force { player, entity, shown } => self.force(player, entity, shown)?,
            Op::DefineClass { class, team_only, owner_only } => {
                self.realm.define_class(class, Class { team_only, owner_only });
                self.note_rule(|| op.clone());
                self.classes.insert(class, op);
            }
            Op::AddSpace(space, settings) => {
                self.add_space(space, *settings, stale.spaces.remove(&space))?
            }
            Op::RemoveSpace(space) => self.remove_space(space)?,
            Op::Emit(audience, payload) => self.emit(audience, payload)?,
            Op::Resync => *stale = self.forget()?,
            _ => {}
        }
        Ok(())
    }

    /// Spawns an entity, or brings the one that was there before a resync up to date.
    fn renew(
        &mut self,
        id: u64,
        at: Point,
        traits: Traits,
        attributes: &[(u8, Vec<u8>)],
        is_stale: bool,
    ) -> Result<(), RealmError> {
        let same_class =
            self.realm.traits(id).ok().filter(|_| is_stale).map(|old| old.class == traits.class);
        if same_class == Some(true) {
            self.set_traits(id, traits)?;
            if self.realm.position(id)? != at.into() {
                self.put(id, at, true)?;
            }
            let channel = &mut self.channels[self.realm.handle(id)?.index()];
            let value =
                |number: u8| attributes.iter().rfind(|it| it.0 == number).map(|it| &it.1[..]);
            (0..64).for_each(|number| channel.set_attribute(number, value(number)));
            return Ok(());
        }
        if same_class == Some(false) {
            self.despawn(id)?;
        }
        let channel = self.spawn(id, at, traits)?;
        attributes.iter().for_each(|(number, value)| channel.set_attribute(*number, Some(value)));
        Ok(())
    }

    pub(crate) fn set_traits(&mut self, id: u64, traits: Traits) -> Result<(), RealmError> {
        let (index, parent) = (self.realm.handle(id)?.index(), self.parent_index(&traits)?);
        if let Some(journal) = &mut self.journal {
            journal.revise(index, self.realm.traits(id)?, &traits);
        }
        self.realm.set_traits(id, traits)?;
        self.channels[index].parent = parent;
        Ok(())
    }

    fn force(&mut self, player: u64, id: u64, is_shown: Option<bool>) -> Result<(), RealmError> {
        self.note(self.realm.handle(id)?.index(), |entry| entry.is_revised = true);
        self.realm.force(player, id, is_shown)
    }

    fn set_door(&mut self, space: u32, name: &str, open: bool) -> Result<(), RealmError> {
        self.note_rule(|| Op::SetDoor { space, name: name.into(), open });
        self.realm.set_door(space, name, open)
    }

    fn enrol(&mut self, id: u64, settings: PlayerSettings) {
        self.set_player(id, player_from_wire(&settings));
        self.enrolled.insert(id, settings.channels);
    }

    /// The player keeps only an avatar that it spawned for itself.
    fn reset_player(&mut self, id: u64) {
        if self.enrolled.remove(&id).is_some() {
            let is_own = |eye: &u64| {
                RESERVED_IDS.contains(eye)
                    && self.realm.traits(*eye).is_ok_and(|it| it.owner == Some(id))
            };
            let mut player = Player::default();
            player.eyes.extend(
                self.realm.player(id).into_iter().flat_map(|old| &old.eyes).copied().filter(is_own),
            );
            self.realm.set_player(id, player);
            self.released.push(id);
        }
    }

    fn add_space(
        &mut self,
        number: u32,
        settings: SpaceSettings,
        is_stale: bool,
    ) -> Result<(), Box<dyn Error>> {
        if is_stale && self.added_spaces.get(&number) == Some(&settings) {
            return Ok(());
        } else if is_stale {
            self.remove_space(number)?;
        }
        self.realm.add_space(number, self.make_space(&settings)?)?;
        self.note_rule(|| Op::AddSpace(number, settings.clone().into()));
        self.added_spaces.insert(number, settings);
        Ok(())
    }

    fn remove_space(&mut self, number: u32) -> Result<(), RealmError> {
        self.added_spaces.remove(&number);
        self.note_rule(|| Op::RemoveSpace(number));
        self.realm.remove_space(number)
    }

    fn emit(&mut self, audience: Audience, payload: Vec<u8>) -> Result<(), RealmError> {
        let (recipients, source) = match audience {
            Audience::Entity(id) => {
                (Recipients::Holders(self.realm.handle(id)?.index() as u32), Source::Entity(id))
            }
            Audience::Place { space, at, reach } => {
                (Recipients::Within { space, at, reach }, Source::Place(at))
            }
            Audience::Channel(name) => {
                let members = self.enrolled.iter().filter(|(_, channels)| channels.contains(&name));
                (Recipients::Players(members.map(|(&id, _)| id).collect()), Source::Channel(name))
            }
            Audience::Player(id) => (Recipients::Players(vec![id]), Source::Authority),
            _ => return Ok(()),
        };
        self.agenda.push(Item::Message(recipients, source, payload));
        Ok(())
    }

    /// Undoes the settings that a resync may leave out. Nobody is told unless they stay undone.
    fn forget(&mut self) -> Result<Stale, RealmError> {
        let players: BTreeSet<u64> = self.enrolled.keys().copied().collect();
        players.into_iter().for_each(|id| self.reset_player(id));
        for id in Vec::from_iter(self.realm.entities()) {
            for (player, _) in Vec::from_iter(self.realm.forced(id)) {
                self.force(player, id, None)?;
            }
        }
        for space in Vec::from_iter(self.realm.spaces()) {
            let atlas = self.realm.space(space)?.atlas().cloned();
            let mut doors = atlas.iter().flat_map(|atlas| atlas.doors());
            doors.try_for_each(|door| self.set_door(space, &door.name, door.open))?;
        }
        let entities = self.realm.entities().filter(|id| !RESERVED_IDS.contains(id)).collect();
        Ok(Stale { entities, spaces: self.added_spaces.keys().copied().collect() })
    }
}
