//! The game's state, and the changes to it that keep the realm, channels and journal in agreement.

use std::collections::BTreeMap;

use foldhash::HashMap;
use purview_protocol::{Channel, Op, Point, Precision, RESERVED_IDS, Request, SpaceSettings};
use purview_space::realm::{EntitySettings, Player, Realm, RealmError};
use purview_space::{Atlas, Interest, PolicyKind, Space, SpaceError};

use super::journal::{Journal, JournalEntry};
use super::pending::Pending;
use crate::config::{HubConfig, HubLimits};

/// The world as the authority has described it: a realm, and a channel for each entity.
#[derive(Debug)]
pub struct Game {
    /// The entities, the players and who holds what. Spawn and move entities through the game's own
    /// methods, which update their channels too.
    pub realm: Realm,
    /// The state that each entity's holders are sent, by entity index.
    pub channels: Vec<Channel>,
    /// What players are to be told at the next tick, in order.
    pub pending: Vec<Pending>,
    pub(crate) precision: Precision,
    /// The players that the authority has set, each with the named channels that it listens to.
    pub(crate) configured_players: HashMap<u64, Vec<String>>,
    /// The players whose settings have been reset since the last tick.
    pub(crate) reset_players: Vec<u64>,
    pub(super) journal: Option<Journal>,
    pub(super) limits: HubLimits,
    /// The settings of every space but 0.
    pub(super) added_spaces: BTreeMap<u32, SpaceSettings>,
    /// For each class, the op that last defined it.
    pub(super) classes: BTreeMap<u32, Op>,
    /// The default for new spaces. Its look-ahead is the longest that any player may have.
    interest: Interest,
    /// The look-ahead that a new player starts with.
    min_look_ahead: f64,
    maps: BTreeMap<String, Atlas>,
}

impl Game {
    /// Makes a game with no entities, whose space 0 is on this map.
    pub fn new(atlas: Option<Atlas>, config: &HubConfig) -> Result<Self, RealmError> {
        Self::in_realm(Realm::default(), atlas, config)
    }

    /// Makes a game for the lead of a cluster. It keeps a [`Journal`] of its changes, and does not
    /// work out who holds what.
    pub fn with_journal(atlas: Option<Atlas>, config: &HubConfig) -> Result<Self, RealmError> {
        let mut game = Self::in_realm(Realm::passive(), atlas, config)?;
        game.journal = Some(Journal::default());
        Ok(game)
    }

    fn in_realm(
        mut realm: Realm,
        atlas: Option<Atlas>,
        config: &HubConfig,
    ) -> Result<Self, RealmError> {
        // A throwaway space checks the look-ahead, since the real ones get `max_look_ahead`.
        let min_look_ahead = config.interest.look_ahead;
        Space::without_map(Interest::radius(1.0).look_ahead(min_look_ahead))?;
        let interest = config.interest.look_ahead(config.max_look_ahead.max(min_look_ahead));

        let mut maps = config.maps.clone();
        if let Some(atlas) = &atlas {
            maps.insert("main".into(), atlas.clone());
        }
        realm.add_space(0, new_space(atlas, interest)?)?;
        Ok(Self {
            realm,
            channels: Vec::new(),
            pending: Vec::new(),
            precision: config.precision(),
            configured_players: HashMap::default(),
            reset_players: Vec::new(),
            journal: None,
            limits: config.limits,
            added_spaces: BTreeMap::new(),
            classes: BTreeMap::new(),
            interest,
            min_look_ahead,
            maps,
        })
    }

    /// Spawns an entity for each item on the map of space 0, with the first of the reserved ids.
    pub(crate) fn spawn_map_items(&mut self) -> Result<(), RealmError> {
        let Some(atlas) = self.realm.space(0)?.atlas().cloned() else { return Ok(()) };
        for (id, item) in RESERVED_IDS.zip(atlas.items()) {
            let mut settings = EntitySettings::default();
            settings.max_speed = Some(0.0);
            self.spawn(id, [item.at[0], item.at[1], 0.0], settings)?.set_name(&item.name);
        }
        Ok(())
    }

    /// The ops that would give another game these classes, spaces and doors.
    pub fn rules(&self) -> Vec<Op> {
        let mut ops: Vec<Op> = self.classes.values().cloned().collect();
        for (&number, settings) in &self.added_spaces {
            ops.push(Op::AddSpace(number, settings.clone().into()));
        }
        for number in self.realm.spaces() {
            let Ok(space) = self.realm.space(number) else { continue };
            let Some(atlas) = space.atlas() else { continue };
            for door in atlas.doors() {
                let open = space.is_door_open(&door.name) == Ok(true);
                ops.push(Op::SetDoor { space: number, name: door.name.clone(), open });
            }
        }
        ops
    }

    /// The journal, if the game was made [with one](Game::with_journal).
    pub fn journal(&self) -> Option<&Journal> {
        self.journal.as_ref()
    }

    /// Makes the journal forget the changes so far, once they have been passed on.
    pub fn clear_journal(&mut self) {
        if let Some(journal) = &mut self.journal {
            journal.clear();
        }
    }

    /// Edits an entity's entry in the journal, if there is a journal.
    #[inline]
    pub(super) fn record(&mut self, index: usize, edit: impl FnOnce(&mut JournalEntry)) {
        if let Some(journal) = &mut self.journal {
            edit(journal.entry_mut(index));
        }
    }

    /// Whether a request is an update to an entity that the player does not hold. Those are dropped.
    pub fn is_unheld_update(&self, player: u64, request: &Request) -> bool {
        matches!(request, Request::Update(entity, _) if !self.realm.holds(player, *entity))
    }

    /// Spawns an entity, and returns its channel for a name and attributes to be set on.
    pub fn spawn(
        &mut self,
        id: u64,
        at: Point,
        settings: EntitySettings,
    ) -> Result<&mut Channel, RealmError> {
        let mut channel = Channel::new(id, settings.class, self.precision.quantise(at));
        channel.parent = self.parent_index(&settings)?;
        let index = self.realm.spawn(id, at, settings)?.index();
        if index >= self.channels.len() {
            self.channels.resize_with(index + 1, Channel::default);
        }
        self.channels[index] = channel;
        self.record(index, |entry| *entry = JournalEntry::spawned(id, at));
        Ok(&mut self.channels[index])
    }

    /// Moves an entity in a straight line, or teleports it if `is_jump`.
    #[inline]
    pub fn set_position(&mut self, id: u64, at: Point, is_jump: bool) -> Result<(), RealmError> {
        let entity =
            if is_jump { self.realm.teleport(id, at)? } else { self.realm.move_to(id, at)? };
        // A game with a journal makes no frames, so its channels need no positions.
        if let Some(journal) = &mut self.journal {
            let entry = journal.entry_mut(entity.index());
            entry.at = at;
            entry.jumped |= is_jump;
        } else {
            self.channels[entity.index()].publish(self.precision.quantise(at), is_jump);
        }
        Ok(())
    }

    /// Replaces an entity's settings.
    pub fn set_settings(&mut self, id: u64, settings: EntitySettings) -> Result<(), RealmError> {
        let index = self.realm.handle(id)?.index();
        let parent = self.parent_index(&settings)?;
        if let Some(journal) = &mut self.journal {
            journal.record_settings(index, self.realm.entity_settings(id)?, &settings);
        }
        self.realm.set_entity_settings(id, settings)?;
        self.channels[index].parent = parent;
        Ok(())
    }

    fn parent_index(&self, settings: &EntitySettings) -> Result<Option<u32>, RealmError> {
        let Some(parent) = settings.parent else { return Ok(None) };
        Ok(Some(self.realm.handle(parent)?.index() as u32))
    }

    /// Despawns an entity and its descendants.
    pub(crate) fn despawn(&mut self, id: u64) -> Result<(), RealmError> {
        self.pending.push(Pending::Despawned(self.realm.handle(id)?.index() as u32));
        if let Some(journal) = &mut self.journal {
            let mut stack = vec![id];
            while let Some(next) = stack.pop() {
                stack.extend(self.realm.children(next));
                journal.entry_mut(self.realm.handle(next)?.index()).is_alive = false;
            }
        }
        self.realm.despawn(id)
    }

    pub(crate) fn set_player(&mut self, id: u64, player: Player) {
        let is_new = self.realm.player(id).is_none();
        self.realm.set_player(id, player);
        if is_new {
            self.realm.set_look_ahead(id, self.min_look_ahead);
        }
    }

    /// Changes the policy of space 0, and keeps its doors as they are.
    pub(crate) fn set_policy(&mut self, policy: PolicyKind) -> Result<(), RealmError> {
        let old = self.realm.space(0)?;
        let mut new = new_space(old.atlas().cloned(), old.interest().policy(policy))?;
        if let Some(atlas) = old.atlas() {
            for door in atlas.doors() {
                new.set_door(&door.name, old.is_door_open(&door.name)?)?;
            }
        }
        self.realm.replace_space(0, new)
    }

    /// Makes a space but does not add it. What the settings leave unset comes from the hub's config.
    pub(super) fn make_space(&self, settings: &SpaceSettings) -> Result<Space, String> {
        let atlas = match &settings.map {
            Some(name) => {
                Some(self.maps.get(name).ok_or_else(|| format!("there is no map {name:?}"))?)
            }
            None => None,
        };
        let mut interest = self.interest;
        interest.radius = settings.radius.unwrap_or(interest.radius);
        interest.max_speed = settings.max_speed.unwrap_or(interest.max_speed);
        interest.reach = settings.reach.unwrap_or(interest.reach);
        interest.linger = settings.linger.unwrap_or(interest.linger);
        new_space(atlas.cloned(), interest).map_err(|error| error.to_string())
    }
}

fn new_space(atlas: Option<Atlas>, interest: Interest) -> Result<Space, SpaceError> {
    match atlas {
        Some(atlas) => Space::new(atlas, interest),
        None => Space::without_map(interest),
    }
}
