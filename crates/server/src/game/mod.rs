//! The world as the authority has described it: the realm, and a channel for each entity.

mod apply;
mod check;
mod journal;
mod traits;

use std::collections::BTreeMap;

use foldhash::HashMap;
use purview_protocol::{
    Channel, Op, Point, Precision, RESERVED_IDS, Request, Source, SpaceSettings,
};
use purview_space::realm::{Player, Realm, RealmError, Traits};
use purview_space::{Atlas, Interest, PolicyKind, Space, SpaceError};

use serde::{Deserialize, Serialize};

pub(crate) use journal::{Entry, Journal};
pub(crate) use traits::{player_from_wire, traits_from_wire, traits_to_wire};

use crate::{Config, Limits};

#[derive(Debug)]
pub(crate) struct Game {
    pub(crate) realm: Realm,
    /// By entity index.
    pub(crate) channels: Vec<Channel>,
    pub(crate) precision: Precision,
    /// The players that the authority has set, each with its named channels.
    pub(crate) enrolled: HashMap<u64, Vec<String>>,
    /// Those whose settings have been forgotten since the last tick.
    pub(crate) released: Vec<u64>,
    /// What is to be done in order at the next tick.
    pub(crate) agenda: Vec<Item>,
    /// What has changed since it was last taken, if a cluster needs to know.
    pub(crate) journal: Option<Journal>,
    /// With the look-ahead at its cap.
    interest: Interest,
    least_look_ahead: f64,
    limits: Limits,
    maps: BTreeMap<String, Atlas>,
    added_spaces: BTreeMap<u32, SpaceSettings>,
    /// The op that last defined each.
    classes: BTreeMap<u32, Op>,
}

/// Entities are named by their indexes.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) enum Item {
    Message(Recipients, Source, Vec<u8>),
    /// Its holders keep it until here, so that they get the messages that came before.
    Despawned(u32),
    /// It has gone from this node of a cluster, but not from the world.
    Dropped(u32),
    Kick(u64, String),
    MoveRefused(u64),
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) enum Recipients {
    Holders(u32),
    Within { space: u32, at: Point, reach: f64 },
    Players(Vec<u64>),
}

impl Game {
    /// Makes space 0 in an empty realm.
    pub(crate) fn new(
        realm: Realm,
        atlas: Option<Atlas>,
        config: &Config,
    ) -> Result<Self, RealmError> {
        // The look-ahead is checked here, since the cap takes its place.
        Space::without_map(Interest::radius(1.0).look_ahead(config.interest.look_ahead))?;
        let interest =
            config.interest.look_ahead(config.max_look_ahead.max(config.interest.look_ahead));
        let mut maps = config.maps.clone();
        maps.extend(atlas.clone().map(|atlas| ("main".into(), atlas)));
        let (channels, enrolled, released, agenda, journal, added_spaces, classes) =
            Default::default();
        let (precision, least_look_ahead) = (config.precision(), config.interest.look_ahead);
        let mut game = Self {
            realm,
            channels,
            precision,
            enrolled,
            released,
            agenda,
            journal,
            classes,
            interest,
            least_look_ahead,
            limits: config.limits,
            maps,
            added_spaces,
        };
        game.realm.add_space(0, new_space(atlas, interest)?)?;
        Ok(game)
    }

    /// Spawns the items of space 0's map.
    pub(crate) fn furnish(mut self) -> Result<Self, RealmError> {
        let atlas = self.realm.space(0)?.atlas().cloned();
        for (id, item) in RESERVED_IDS.zip(atlas.iter().flat_map(Atlas::items)) {
            let mut traits = Traits::default();
            traits.max_speed = Some(0.0);
            self.spawn(id, [item.at[0], item.at[1], 0.0], traits)?.set_name(&item.name);
        }
        Ok(self)
    }

    /// Ops that make the classes, spaces and doors as they are here.
    pub(crate) fn rules(&self) -> Vec<Op> {
        let mut ops = Vec::from_iter(self.classes.values().cloned());
        ops.extend(
            self.added_spaces
                .iter()
                .map(|(&it, settings)| Op::AddSpace(it, settings.clone().into())),
        );
        for number in self.realm.spaces() {
            let Ok(space) = self.realm.space(number) else { continue };
            ops.extend(space.atlas().into_iter().flat_map(Atlas::doors).map(|door| {
                let open = space.is_door_open(&door.name) == Ok(true);
                Op::SetDoor { space: number, name: door.name.clone(), open }
            }));
        }
        ops
    }

    #[inline]
    fn note(&mut self, index: usize, change: impl FnOnce(&mut Entry)) {
        if let Some(journal) = &mut self.journal {
            change(journal.entry(index));
        }
    }

    /// Whether a request is an update for an entity that its player does not hold, and so is dropped.
    pub(crate) fn is_stray(&self, player: Option<u64>, request: &Request) -> bool {
        matches!((player, request), (Some(player), Request::Update(id, _)) if !self.realm.holds(player, *id))
    }

    /// Applies a batch whole, or gives the place of its first bad op and what is wrong with it.
    pub(crate) fn run(&mut self, ops: Vec<Op>) -> Result<(), (usize, String)> {
        check::batch(self, &ops)?;
        self.apply_all(ops);
        Ok(())
    }

    pub(crate) fn spawn(
        &mut self,
        id: u64,
        at: Point,
        traits: Traits,
    ) -> Result<&mut Channel, RealmError> {
        let mut channel = Channel::new(id, traits.class, self.precision.quantise(at));
        channel.parent = self.parent_index(&traits)?;
        let index = self.realm.spawn(id, at, traits)?.index();
        self.channels.resize_with(self.channels.len().max(index + 1), Channel::default);
        self.channels[index] = channel;
        self.note(index, |entry| *entry = Entry::born(id, at));
        Ok(&mut self.channels[index])
    }

    fn parent_index(&self, traits: &Traits) -> Result<Option<u32>, RealmError> {
        traits.parent.map(|id| Ok(self.realm.handle(id)?.index() as u32)).transpose()
    }

    #[inline]
    pub(crate) fn put(&mut self, id: u64, at: Point, jumps: bool) -> Result<(), RealmError> {
        let entity = if jumps { self.realm.teleport(id, at) } else { self.realm.move_to(id, at) }?;
        // A lead sends no frames, so its channels need no positions.
        if let Some(journal) = &mut self.journal {
            let entry = journal.entry(entity.index());
            (entry.at, entry.jumped) = (at, entry.jumped | jumps);
        } else {
            self.channels[entity.index()].publish(self.precision.quantise(at), jumps);
        }
        Ok(())
    }

    pub(crate) fn despawn(&mut self, id: u64) -> Result<(), RealmError> {
        self.agenda.push(Item::Despawned(self.realm.handle(id)?.index() as u32));
        let mut family = Vec::from_iter(self.journal.is_some().then_some(id));
        while let Some(member) = family.pop() {
            family.extend(self.realm.children(member));
            self.note(self.realm.handle(member)?.index(), |entry| entry.is_alive = false);
        }
        self.realm.despawn(id)
    }

    pub(crate) fn set_player(&mut self, id: u64, player: Player) {
        let is_new = self.realm.player(id).is_none();
        self.realm.set_player(id, player);
        if is_new {
            self.realm.set_look_ahead(id, self.least_look_ahead);
        }
    }

    /// Changes the policy of space 0.
    pub(crate) fn set_policy(&mut self, policy: PolicyKind) -> Result<(), RealmError> {
        let old = self.realm.space(0)?;
        let mut new = new_space(old.atlas().cloned(), old.interest().policy(policy))?;
        for door in old.atlas().into_iter().flat_map(Atlas::doors) {
            new.set_door(&door.name, old.is_door_open(&door.name)?)?;
        }
        self.realm.replace_space(0, new)
    }

    /// What the settings leave unset is as in space 0.
    fn make_space(&self, settings: &SpaceSettings) -> Result<Space, String> {
        let find = |name: &String| {
            self.maps.get(name).cloned().ok_or_else(|| format!("there is no map {name:?}"))
        };
        let mut interest = self.interest;
        interest.radius = settings.radius.unwrap_or(interest.radius);
        interest.max_speed = settings.max_speed.unwrap_or(interest.max_speed);
        interest.reach = settings.reach.unwrap_or(interest.reach);
        interest.linger = settings.linger.unwrap_or(interest.linger);
        new_space(settings.map.as_ref().map(find).transpose()?, interest)
            .map_err(|error| error.to_string())
    }
}

fn new_space(atlas: Option<Atlas>, interest: Interest) -> Result<Space, SpaceError> {
    atlas.map_or_else(|| Space::without_map(interest), |atlas| Space::new(atlas, interest))
}
