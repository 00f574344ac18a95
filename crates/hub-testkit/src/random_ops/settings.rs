//! Random settings of entities and players.

use purview_protocol::{EntitySettings, PlayerSettings, Relevance, Stance};
use rand::seq::IteratorRandom;

use super::{ENTITY_COUNT, PLAYER_COUNT, RandomOps};
use crate::model::Model;
use crate::world::TALL;

impl RandomOps {
    /// A stance whose eye and body are each clearly above a level's low walls, or clearly below.
    pub fn stance(&mut self) -> Stance {
        let mut height = || [None, Some(0.3), Some(TALL)][self.below(3) as usize];
        let mut stance = Stance::default();
        (stance.eye_height, stance.body_height) = (height(), height());
        stance.eye_radius(if self.chance(0.3) { 0.1 } else { 0.0 })
    }

    pub(super) fn radius(&mut self) -> Option<f64> {
        self.maybe_distance(0.3)
    }

    pub(super) fn entity_settings(&mut self, model: &Model, id: u64) -> Box<EntitySettings> {
        let parents = model.entities.keys().copied().filter(|&other| !model.descends(other, id));
        let mut spaces = if self.chance(0.85) { vec![0] } else { Vec::new() };
        spaces.extend(model.spaces.keys().filter(|_| self.chance(0.4)));
        let relevance = match self.below(12) {
            0 => Relevance::Always,
            1 => Relevance::OwnerOnly,
            _ => Relevance::Seen,
        };
        Box::new(EntitySettings {
            class: self.below(2) as u32,
            spaces,
            relevance,
            owner: self.maybe_below(0.2, PLAYER_COUNT),
            team: self.maybe_below(0.6, 2).map(|team| team as u32),
            parent: parents.choose(&mut self.random).filter(|_| self.chance(0.2)),
            watches: self.chance(0.2),
            radius: self.radius(),
            ..EntitySettings::default()
        })
    }

    pub(super) fn player_settings(&mut self) -> Box<PlayerSettings> {
        Box::new(PlayerSettings {
            eyes: (0..1 + self.below(2)).map(|_| self.below(ENTITY_COUNT)).collect(),
            team: self.maybe_below(0.7, 2).map(|team| team as u32),
            team_vision: self.chance(0.4),
            classes: self.maybe_below(0.2, 2).map(|class| vec![(class as u32, self.below(16))]),
            channels: if self.chance(0.5) { vec!["chat".into()] } else { Vec::new() },
        })
    }
}
