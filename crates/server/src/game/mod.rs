//! The world as the authority has described it: the realm, and a channel for each entity.

mod apply;
mod check;

use std::collections::BTreeMap;

use foldhash::HashMap;
use purview_protocol::{Channel, Op, Point, Precision, RESERVED_IDS, Source, SpaceSettings};
use purview_space::realm::{Handle, Player, Realm, RealmError, Traits};
use purview_space::{Atlas, Interest, PolicyKind, Space, SpaceError};

use crate::{Config, Limits};

/// Positions are sent to this share of the radius, so that a tick's walk fits in a byte an axis.
const PRECISION: f64 = 1.0 / 1024.0;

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
    /// With the look-ahead at its cap.
    interest: Interest,
    least_look_ahead: f64,
    limits: Limits,
    maps: BTreeMap<String, Atlas>,
    added_spaces: BTreeMap<u32, SpaceSettings>,
}

#[derive(Debug)]
pub(crate) enum Item {
    Message(Recipients, Source, Vec<u8>),
    /// Its holders keep it until here, so that they get the messages that came before.
    Despawned(Handle),
    Kick(u64, String),
}

#[derive(Debug)]
pub(crate) enum Recipients {
    Holders(Handle),
    Within { space: u32, at: Point, reach: f64 },
    Players(Vec<u64>),
}

impl Game {
    /// Makes space 0, and spawns its map's items.
    pub(crate) fn new(atlas: Option<Atlas>, config: &Config) -> Result<Self, RealmError> {
        // The look-ahead is checked here, since the cap takes its place.
        Space::without_map(Interest::radius(1.0).look_ahead(config.interest.look_ahead))?;
        let interest =
            config.interest.look_ahead(config.max_look_ahead.max(config.interest.look_ahead));
        let mut maps = config.maps.clone();
        maps.extend(atlas.clone().map(|atlas| ("main".into(), atlas)));
        let (realm, channels, enrolled, released, agenda, added_spaces) = Default::default();
        let (precision, least_look_ahead) =
            (Precision::at_most(interest.radius * PRECISION), config.interest.look_ahead);
        let mut game = Self {
            realm,
            channels,
            precision,
            enrolled,
            released,
            agenda,
            interest,
            least_look_ahead,
            limits: config.limits,
            maps,
            added_spaces,
        };
        game.realm.add_space(0, new_space(atlas.clone(), interest)?)?;
        for (id, item) in RESERVED_IDS.zip(atlas.iter().flat_map(Atlas::items)) {
            let mut traits = Traits::default();
            traits.max_speed = Some(0.0);
            game.spawn(id, [item.at[0], item.at[1], 0.0], traits)?.set_name(&item.name);
        }
        Ok(game)
    }

    /// Applies a batch whole, or gives the place of its first bad op and what is wrong with it.
    pub(crate) fn run(&mut self, ops: Vec<Op>) -> Result<(), (usize, String)> {
        check::batch(self, &ops)?;
        apply::batch(self, ops);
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
        Ok(&mut self.channels[index])
    }

    fn parent_index(&self, traits: &Traits) -> Result<Option<u32>, RealmError> {
        traits.parent.map(|id| Ok(self.realm.handle(id)?.index() as u32)).transpose()
    }

    #[inline]
    pub(crate) fn put(&mut self, id: u64, at: Point, jumps: bool) -> Result<(), RealmError> {
        let entity = if jumps { self.realm.teleport(id, at) } else { self.realm.move_to(id, at) }?;
        self.channels[entity.index()].publish(self.precision.quantise(at), jumps);
        Ok(())
    }

    pub(crate) fn despawn(&mut self, id: u64) -> Result<(), RealmError> {
        self.agenda.push(Item::Despawned(self.realm.handle(id)?));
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

fn convert(wire: &purview_protocol::Traits) -> Traits {
    use purview_protocol::Relevance as Wire;
    use purview_space::realm::Relevance;
    let mut traits = Traits::default();
    traits.relevance = match wire.relevance {
        Wire::Seen => Relevance::Seen,
        Wire::Always => Relevance::Always,
        Wire::OwnerOnly => Relevance::OwnerOnly,
    };
    (traits.class, traits.spaces, traits.watches) = (wire.class, wire.spaces.clone(), wire.watches);
    (traits.owner, traits.team, traits.parent) = (wire.owner, wire.team, wire.parent);
    (traits.radius, traits.max_speed, traits.body) = (wire.radius, wire.max_speed, wire.body);
    traits
}
