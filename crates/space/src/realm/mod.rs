//! Game rules on top of spaces: players, teams, owners, parents and classes.
//!
//! A [`Space`](crate::Space) says who sees whom. A [`Realm`] has any number of spaces, and says
//! which entities each player holds, and which of their attributes. Entities and players go by the
//! game's own ids.
//!
//! ```
//! use purview_space::realm::{Change, EntitySettings, Player, Realm};
//! use purview_space::{Interest, Space};
//!
//! let mut realm = Realm::default();
//! realm.add_space(0, Space::without_map(Interest::radius(30.0))?)?;
//! realm.spawn(7, [0.0, 0.0, 5.0], EntitySettings::default())?;
//! realm.set_player(1, Player::with_eye(7));
//! let changes = realm.tick(std::time::Duration::from_millis(100));
//! assert!(matches!(changes, [Change::Enter { player: 1, entity, .. }] if entity.id() == 7));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod attribute_rule;
mod change;
mod classes;
mod cluster_support;
mod entities;
mod error;
mod hearing;
mod memory;
mod obstacles;
mod players;
mod probes;
mod remembering;
mod rules;
mod settings;
mod spaces;
mod store;
mod tracked;

use std::time::Duration;

pub use attribute_rule::AttributeRule;
pub use change::{Access, Change, Handle};
pub use error::RealmError;
pub use hearing::Hearing;
pub use memory::Memory;
pub use settings::{Class, EntitySettings, Player, Relevance, Spectated, Tracking};
pub use store::Probe;
pub use tracked::Tracked;

#[doc(hidden)]
pub use store::EntityCopy;

// The earlier name, which released programs use.
#[doc(hidden)]
pub use EntitySettings as Traits;

use memory::Memories;
use rules::Rules;
use store::Store;

/// Spaces, entities and players. Every edit takes effect at the next [`Realm::tick`].
#[derive(Debug, Default)]
pub struct Realm {
    // Each public method edits the store, and then tells the rules what it changed.
    store: Store,
    rules: Rules,
    memories: Memories,
}

impl Realm {
    /// Ends a step in every space, and returns what changed for each player. A parent enters before
    /// its children, and leaves after them.
    pub fn tick(&mut self, step: Duration) -> &[Change] {
        self.memories.begin_tick(&mut self.store);
        let probe_viewpoints = self.store.tick_spaces(step);
        self.rules.tick(&self.store);
        self.rules.judge_probes(&self.store, &probe_viewpoints);
        self.memories.end_tick(&mut self.store, &self.rules);
        self.store.probes.clear();
        self.store.entities.free_despawned_slots();
        self.changes()
    }

    /// The changes of the last tick.
    pub fn changes(&self) -> &[Change] {
        self.rules.holdings().changes()
    }

    /// What began (true) or ceased (false) to be so of the [tracked](EntitySettings::tracking) entities at the
    /// last tick. All that began also ceases, even when an entity is despawned or no longer tracked.
    ///
    /// A tracked eye sees an entity that is in its sight or lingers there, unless that has a stealth which
    /// it does not detect. It never sees a child. It has no look-ahead, unless it is a player's eye or a watcher.
    pub fn tracked_changes(&self) -> &[(Tracked, bool)] {
        self.rules.tracker().changes()
    }

    /// All that was so of the tracked entities at the last tick.
    pub fn tracked(&self) -> impl Iterator<Item = Tracked> {
        self.rules.tracker().all()
    }
}
