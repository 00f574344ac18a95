//! The game's state, and its spaces and rules.

use std::collections::{BTreeMap, BTreeSet};

use foldhash::HashMap;
use purview_protocol::{Channel, Hello, Op, Precision, Question, Request, SpaceSettings, Welcome};
use purview_space::realm::{Realm, RealmError};
use purview_space::{Atlas, Interest, PolicyKind, Space, SpaceError};

use super::journal::{Journal, JournalEntry};
use super::past::{Activity, PastState};
use super::pending::Pending;
use super::stance_table::Stances;
use crate::config::{HubConfig, HubLimits, Movement};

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
    /// The past states that the pending queue names, by number.
    pub past: BTreeMap<u32, PastState>,
    /// The unit of the positions in the channels.
    pub precision: Precision,
    /// The players that the authority has set, each with the named channels that it listens to.
    pub(crate) configured_players: HashMap<u64, Vec<String>>,
    /// The players whose settings have been reset since the last tick.
    pub(crate) reset_players: Vec<u64>,
    pub(super) stances: Stances,
    pub(super) journal: Option<Journal>,
    /// A game that is a copy has none, since the original has queued what the ops call for.
    pub(super) activity: Option<Activity>,
    pub(super) limits: HubLimits,
    /// The settings of every space but 0.
    pub(super) added_spaces: BTreeMap<u32, SpaceSettings>,
    /// For each class and each kind of op on a class, the last such op.
    pub(super) class_ops: BTreeMap<(u32, u8), Op>,
    /// The authority's questions since the last tick, each with its number.
    pub(crate) questions: Vec<(u64, Question)>,
    /// The default for new spaces. Its look-ahead is the longest that any player may have.
    interest: Interest,
    /// The look-ahead that a new player starts with.
    pub(super) min_look_ahead: f64,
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

    /// Makes a game for a node of a cluster, which copies a part of the lead's. The lead fills its
    /// pending queue and its past states.
    pub fn for_node(atlas: Option<Atlas>, config: &HubConfig) -> Result<Self, RealmError> {
        Ok(Self { activity: None, ..Self::new(atlas, config)? })
    }

    fn in_realm(
        mut realm: Realm,
        atlas: Option<Atlas>,
        config: &HubConfig,
    ) -> Result<Self, RealmError> {
        // A throwaway space checks the look-ahead, since the real ones get `max_look_ahead`.
        let min_look_ahead = config.interest.look_ahead;
        Space::without_map(Interest::radius(1.0).look_ahead(min_look_ahead))?;
        let mut interest = config.interest.look_ahead(config.max_look_ahead.max(min_look_ahead));
        let checks_walks = config.movement == Movement::Walk;
        if checks_walks {
            // A walk may climb while it runs at the top speed, so look-ahead must expect that.
            interest.max_vertical_speed.get_or_insert(interest.max_speed);
        }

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
            stances: Stances {
                checked_avatars: checks_walks.then(BTreeSet::new),
                ..Stances::default()
            },
            past: BTreeMap::new(),
            journal: None,
            activity: Some(Activity::default()),
            limits: config.limits,
            added_spaces: BTreeMap::new(),
            class_ops: BTreeMap::new(),
            questions: Vec::new(),
            interest,
            min_look_ahead,
            maps,
        })
    }

    /// The ops that would give another game these classes, spaces, doors and obstacles, once it has
    /// taken a step of this many seconds.
    pub fn rules(&self, step: f64) -> Vec<Op> {
        let mut ops: Vec<Op> = self.class_ops.values().cloned().collect();
        for (&number, settings) in &self.added_spaces {
            ops.push(Op::AddSpace(number, settings.clone().into()));
        }
        for space in self.realm.spaces() {
            ops.extend(self.obstacle_ops(space, step));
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

    /// Records a change to a class, a space or an obstacle. The op is built only if there is a journal.
    pub(super) fn record_rule(&mut self, op: impl FnOnce() -> Op) {
        if let Some(journal) = &mut self.journal {
            journal.record_rule(op());
        }
    }

    /// The first of a player's eyes that it owns.
    pub(crate) fn avatar(&self, player: u64) -> Option<u64> {
        let is_owned = |eye: &u64| {
            self.realm.entity_settings(*eye).is_ok_and(|settings| settings.owner == Some(player))
        };
        self.realm.player(player)?.eyes.iter().copied().find(is_owned)
    }

    /// Adds to a welcome the version that answers a hello, and what a client needs to know of space 0.
    pub fn complete_welcome(&self, mut welcome: Welcome, hello: &Hello) -> Welcome {
        welcome.version = hello.agreed_version();
        if let Ok(space) = self.realm.space(0)
            && space.atlas().is_some_and(Atlas::is_level)
        {
            welcome.is_on_level = true;
            welcome.max_vertical_speed = space.interest().max_vertical_speed;
        }
        welcome
    }

    /// Whether a request is an update to an entity that the player does not hold, or only watches as a
    /// spectator. Those are dropped.
    pub fn is_unheld_update(&self, player: u64, request: &Request) -> bool {
        matches!(request, Request::Update(entity, _) if !self.realm.holds(player, *entity) || self.realm.player(player).is_some_and(|it| it.spectates.is_some()))
    }

    /// Changes the policy of space 0, and keeps its doors and obstacles as they are.
    pub(crate) fn set_policy(&mut self, policy: PolicyKind) -> Result<(), RealmError> {
        let old = self.realm.space(0)?;
        let new = new_space(old.atlas().cloned(), old.interest().policy(policy))?;
        let obstacles = self.obstacle_ops(0, 0.0);
        self.realm.replace_space(0, new)?;
        obstacles.into_iter().try_for_each(|op| self.apply_obstacle_op(op))
    }

    /// Makes a space but does not add it. What the settings leave unset comes from the hub's config.
    pub(super) fn make_space(&self, settings: &SpaceSettings) -> Result<Space, String> {
        let (atlas, interest) = self.check_space(settings)?;
        new_space(atlas.cloned(), interest).map_err(|error| error.to_string())
    }

    /// The atlas and the interest that a space would have, if it can be made.
    pub(super) fn check_space(
        &self,
        settings: &SpaceSettings,
    ) -> Result<(Option<&Atlas>, Interest), String> {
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
        Space::check_new(atlas, interest).map_err(|error| error.to_string())?;
        Ok((atlas, interest))
    }
}

fn new_space(atlas: Option<Atlas>, interest: Interest) -> Result<Space, SpaceError> {
    match atlas {
        Some(atlas) => Space::new(atlas, interest),
        None => Space::without_map(interest),
    }
}
