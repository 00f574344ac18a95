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

mod change;
mod cluster_support;
mod entities;
mod error;
mod hearing;
mod obstacles;
mod players;
mod poses;
mod probes;
mod rotation;
mod rules;
mod settings;
mod spaces;
mod store;

use std::time::Duration;

pub use change::{Access, Change, Handle};
pub use error::RealmError;
pub use hearing::Hearing;
pub use rotation::Rotation;
pub use settings::{Class, EntitySettings, Player, Relevance, Spectated, Tracking};
pub use store::Probe;

#[doc(hidden)]
pub use store::EntityCopy;

// The earlier name, which released programs use.
#[doc(hidden)]
pub use EntitySettings as Traits;

use rules::Rules;
use store::Store;

/// Spaces, entities and players. Every edit takes effect at the next [`Realm::tick`].
#[derive(Debug, Default)]
pub struct Realm {
    // Each public method edits the store, and then tells the rules what it changed.
    store: Store,
    rules: Rules,
}

impl Realm {
    /// Ends a step in every space, and returns what changed for each player. A parent enters before
    /// its children, and leaves after them.
    pub fn tick(&mut self, step: Duration) -> &[Change] {
        let probe_viewpoints = self.store.tick_spaces(step);
        self.rules.tick(&self.store);
        self.rules.judge_probes(&self.store, &probe_viewpoints);
        self.store.probes.clear();
        self.store.entities.free_despawned_slots();
        self.changes()
    }

    /// The changes of the last tick.
    pub fn changes(&self) -> &[Change] {
        self.rules.holdings().changes()
    }

    /// Says who may see each attribute of a class. Class 0 starts with all of them public.
    pub fn define_class(&mut self, number: u32, class: Class) {
        if self.store.classes.insert(number, class) != Some(class) {
            self.rules.class_changed(&self.store);
        }
    }

    /// Limits what is sent of a class to those who only hear it. With `None` they get all of it.
    ///
    /// A child is heard if its parent is, and is then held only if its own class has a limit too.
    pub fn set_hearing(&mut self, class: u32, hearing: Option<Hearing>) -> Result<(), RealmError> {
        if !self.has_class(class) {
            return Err(RealmError::UnknownClass(class));
        }
        let old = match hearing {
            Some(hearing) => self.store.hearing.insert(class, hearing.check()?),
            None => self.store.hearing.remove(&class),
        };
        if old != hearing {
            self.store.spaces.track_hearing();
            self.rules.class_changed(&self.store);
        }
        Ok(())
    }

    /// Whether entities may be of this class.
    pub fn has_class(&self, number: u32) -> bool {
        number == 0 || self.store.classes.contains_key(&number)
    }
}
