//! Applies a batch that has been checked.

use std::collections::BTreeSet;
use std::error::Error;

use purview_protocol::{Audience, Op, PlayerSettings, Point, RESERVED_IDS, Source, SpaceSettings};
use purview_space::realm::{Class, Player, RealmError, Traits};

use super::{Game, Item, Recipients, convert};

/// What the authority made before a resync, and has not named again.
#[derive(Default)]
struct Stale {
    entities: BTreeSet<u64>,
    spaces: BTreeSet<u32>,
}

pub(super) fn batch(game: &mut Game, ops: Vec<Op>) {
    let mut stale = Stale::default();
    for op in ops {
        if let Err(error) = game.apply(op, &mut stale) {
            tracing::error!(%error, "an op that passed its check failed; please report this");
        }
    }
    // One may already have gone with its parent.
    stale.entities.into_iter().for_each(|id| _ = game.despawn(id));
    stale.spaces.into_iter().for_each(|space| _ = game.remove_space(space));
}

impl Game {
    #[inline]
    fn apply(&mut self, op: Op, stale: &mut Stale) -> Result<(), Box<dyn Error>> {
        match op {
            Op::Move(entity, at) => self.put(entity, at, false)?,
            Op::Teleport(entity, at) => self.put(entity, at, true)?,
            Op::Spawn { entity, at, traits, attributes } => {
                self.renew(
                    entity,
                    at,
                    convert(&traits),
                    &attributes,
                    stale.entities.remove(&entity),
                )?;
            }
            Op::Despawn(entity) => self.despawn(entity)?,
            Op::SetAttribute(entity, number, value) => {
                self.channels[self.realm.handle(entity)?.index()]
                    .set_attribute(number, value.as_deref());
            }
            Op::SetTraits(entity, traits) => self.set_traits(entity, convert(&traits))?,
            Op::SetRadius(entity, radius) => {
                let mut traits = self.realm.traits(entity)?.clone();
                traits.radius = radius;
                self.realm.set_traits(entity, traits)?;
            }
            Op::SetDoor { space, name, open } => self.realm.set_door(space, &name, open)?,
            Op::SetPlayer(id, settings) => self.enrol(id, *settings),
            Op::ResetPlayer(id) => self.reset_player(id),
            Op::Kick(player, reason) => self.agenda.push(Item::Kick(player, reason)),
            Op::Force { player, entity, shown } => self.realm.force(player, entity, shown)?,
            Op::DefineClass { class, team_only, owner_only } => {
                self.realm.define_class(class, Class { team_only, owner_only })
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

    fn set_traits(&mut self, id: u64, traits: Traits) -> Result<(), RealmError> {
        let parent = self.parent_index(&traits)?;
        self.realm.set_traits(id, traits)?;
        self.channels[self.realm.handle(id)?.index()].parent = parent;
        Ok(())
    }

    fn enrol(&mut self, id: u64, settings: PlayerSettings) {
        let mut player = Player::default();
        (player.eyes, player.classes) = (settings.eyes, settings.classes);
        (player.team, player.team_vision) = (settings.team, settings.team_vision);
        self.set_player(id, player);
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
        self.added_spaces.insert(number, settings);
        Ok(())
    }

    fn remove_space(&mut self, number: u32) -> Result<(), RealmError> {
        self.added_spaces.remove(&number);
        self.realm.remove_space(number)
    }

    fn emit(&mut self, audience: Audience, payload: Vec<u8>) -> Result<(), RealmError> {
        let (recipients, source) = match audience {
            Audience::Entity(id) => {
                (Recipients::Holders(self.realm.handle(id)?), Source::Entity(id))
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
            self.realm
                .forced_for(id)
                .into_iter()
                .try_for_each(|player| self.realm.force(player, id, None))?;
        }
        for space in Vec::from_iter(self.realm.spaces()) {
            let atlas = self.realm.space(space)?.atlas().cloned();
            let mut doors = atlas.iter().flat_map(|atlas| atlas.doors());
            doors.try_for_each(|door| self.realm.set_door(space, &door.name, door.open))?;
        }
        let entities = self.realm.entities().filter(|id| !RESERVED_IDS.contains(id)).collect();
        Ok(Stale { entities, spaces: self.added_spaces.keys().copied().collect() })
    }
}
