//! A realm of walkers in groups, with either a space for each group or one for all.

use std::time::{Duration, Instant};

use glam::Vec2;
use purview_atlas::Atlas;
use purview_space::realm::{EntitySettings, Player, Realm};
use purview_space::{Interest, Space};

use crate::BenchError;
use crate::city::RADIUS;
use crate::walkers::to_point;

pub(super) const STEP: Duration = Duration::from_millis(100);

pub(super) struct World {
    pub(super) realm: Realm,
    atlas: Atlas,
    player_count: u64,
}

impl World {
    /// A world with an empty space 0, as a server has.
    pub(super) fn new(atlas: &Atlas) -> Result<Self, BenchError> {
        let mut world = Self { realm: Realm::default(), atlas: atlas.clone(), player_count: 0 };
        world.add_space(0)?;
        Ok(world)
    }

    pub(super) fn add_space(&mut self, number: u32) -> Result<(), BenchError> {
        let space = Space::new(self.atlas.clone(), Interest::radius(RADIUS.into()))?;
        Ok(self.realm.add_space(number, space)?)
    }

    /// Adds players to a space. Each has the next id, and an avatar with the same.
    pub(super) fn add_players(&mut self, space: u32, places: &[Vec2]) -> Result<(), BenchError> {
        for &at in places {
            let id = self.player_count;
            self.realm.spawn(id, to_point(at), in_space(space))?;
            self.realm.set_player(id, Player::with_eye(id));
            self.player_count += 1;
        }
        Ok(())
    }

    /// Moves the first players to these places, and ticks. Returns the milliseconds that both took.
    pub(super) fn step(&mut self, places: &[Vec2]) -> Result<f64, BenchError> {
        let started = Instant::now();
        for (id, &at) in (0..).zip(places) {
            self.realm.move_to(id, to_point(at))?;
        }
        self.realm.tick(STEP);
        Ok(started.elapsed().as_secs_f64() * 1e3)
    }

    /// How many entities the players hold in all, besides their own avatars.
    pub(super) fn held_pairs(&self) -> usize {
        (0..self.player_count).map(|id| self.realm.held(id).len().saturating_sub(1)).sum()
    }
}

pub(super) fn in_space(space: u32) -> EntitySettings {
    let mut settings = EntitySettings::default();
    settings.spaces = vec![space];
    settings
}
