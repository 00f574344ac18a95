//! Game rules on top of spaces: players, teams, owners, parents and classes.
//!
//! A [`Space`](crate::Space) says who sees whom. A [`Realm`] has any number of spaces, and says
//! which entities each player holds, and which of their attributes. Entities and players go by the
//! game's own ids.
//!
//! ```
//! use purview_space::realm::{Change, Player, Realm, Traits};
//! use purview_space::{Interest, Space};
//!
//! let mut realm = Realm::default();
//! realm.add_space(0, Space::without_map(Interest::radius(30.0))?)?;
//! realm.spawn(7, [0.0, 0.0, 5.0], Traits::default())?;
//! realm.set_player(1, Player::with_eye(7));
//! let changes = realm.tick(std::time::Duration::from_millis(100));
//! assert!(matches!(changes, [Change::Enter { player: 1, entity, .. }] if entity.id() == 7));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod change;
mod directory;
mod entities;
mod error;
mod ledger;
mod players;
mod rules;
mod settings;
mod sight;
mod spaces;

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use foldhash::HashMap;

pub use change::{Access, Change, Handle};
pub use error::RealmError;
pub use settings::{Class, Player, Relevance, Traits};

use directory::Directory;
use entities::{Body, Site};
use players::Viewer;
use sight::Tally;
use spaces::Room;

/// What this many pairs need is read together, so that the waits for memory overlap.
const FETCHED_PAIRS: usize = 32;

/// Spaces, entities and players. Whatever is asked of it takes effect at the next [`Realm::tick`].
#[derive(Debug, Default)]
pub struct Realm {
    rooms: BTreeMap<u32, Room>,
    classes: HashMap<u32, Class>,
    /// By slot.
    bodies: Vec<Body>,
    sites: Vec<Site>,
    slots: Directory,
    free_slots: Vec<u32>,
    /// Their slots are freed once their last leaves have been reported.
    despawned: Vec<u32>,
    always_relevant: BTreeSet<u32>,
    /// For each player, the entities that it owns or has been shown.
    favoured: HashMap<u64, BTreeSet<u32>>,
    players: HashMap<u64, Viewer>,
    /// For each entity's id, the players who see through it.
    users: HashMap<u64, Vec<u64>>,
    /// What each team's watchers see, and the players who share it.
    teams: HashMap<u32, (Tally, BTreeSet<u64>)>,
    /// What must be looked at again: players with entities' slots, and players with everything.
    doubtful_pairs: Vec<(u64, u32)>,
    doubtful_players: BTreeSet<u64>,
    /// Leaves that are already certain, to open the next tick's changes.
    early_leaves: Vec<Change>,
    changes: Vec<Change>,
    is_ledger: bool,
}

impl Realm {
    /// Ends a step in every space, and gives what changed for each player. A parent enters before
    /// its children, and leaves after them.
    pub fn tick(&mut self, step: Duration) -> &[Change] {
        self.changes.clear();
        self.changes.append(&mut self.early_leaves);
        self.tick_spaces(step);
        if self.is_ledger {
            self.doubtful_players.clear();
            self.doubtful_pairs.clear();
        }
        for player in std::mem::take(&mut self.doubtful_players) {
            self.doubt_all_of(player);
        }
        let mut pairs = std::mem::take(&mut self.doubtful_pairs);
        for batch in pairs.chunks(FETCHED_PAIRS) {
            batch.iter().for_each(|&(player, slot)| self.fetch(player, slot));
            batch.iter().for_each(|&(player, slot)| self.review(player, slot));
        }
        pairs.clear();
        self.doubtful_pairs = pairs;
        self.free_slots.append(&mut self.despawned);
        &self.changes
    }

    /// The changes of the last tick.
    pub fn changes(&self) -> &[Change] {
        &self.changes
    }

    /// Says who may see each attribute of a class. Class 0 starts with all of them public.
    pub fn define_class(&mut self, number: u32, class: Class) {
        if self.classes.insert(number, class) != Some(class) {
            self.doubtful_players.extend(self.players.keys());
        }
    }

    /// Whether entities may be of this class.
    pub fn has_class(&self, number: u32) -> bool {
        number == 0 || self.classes.contains_key(&number)
    }
}
