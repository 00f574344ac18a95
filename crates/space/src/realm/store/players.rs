//! A realm's players, indexed by eye and by team.

use std::collections::BTreeSet;

use foldhash::HashMap;

use crate::realm::{Player, Spectated};

#[derive(Debug)]
struct PlayerRecord {
    settings: Player,
    /// In seconds. `None` is as far as each space looks.
    look_ahead: Option<f64>,
}

#[derive(Debug, Default)]
pub(crate) struct Players {
    records: HashMap<u64, PlayerRecord>,
    /// For each entity's id, the players who see through it. The entity need not exist.
    by_eye: HashMap<u64, Vec<u64>>,
    /// For each team, the players who share its vision.
    by_team_vision: HashMap<u32, BTreeSet<u64>>,
    /// For each team, its players who do not spectate.
    by_team: HashMap<u32, BTreeSet<u64>>,
    spectators: BTreeSet<u64>,
}

impl Players {
    #[inline]
    pub(crate) fn get(&self, id: u64) -> Option<&Player> {
        self.records.get(&id).map(|record| &record.settings)
    }

    /// In order, so that the changes which follow from it are too.
    pub(crate) fn ids(&self) -> Vec<u64> {
        let mut ids = Vec::from_iter(self.records.keys().copied());
        ids.sort_unstable();
        ids
    }

    #[inline]
    pub(crate) fn with_eye(&self, eye: u64) -> &[u64] {
        self.by_eye.get(&eye).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn with_team_vision(&self, team: u32) -> impl Iterator<Item = u64> {
        self.by_team_vision.get(&team).into_iter().flatten().copied()
    }

    pub(crate) fn spectators(&self) -> impl Iterator<Item = u64> {
        self.spectators.iter().copied()
    }

    #[inline]
    pub(crate) fn is_spectator(&self, id: u64) -> bool {
        self.spectators.contains(&id)
    }

    /// The players whose views one gets, in order. Spectators who follow each other in a ring have none.
    pub(crate) fn sources(&self, mut id: u64) -> Vec<u64> {
        for _ in 0..=self.spectators.len() {
            match self.get(id).map(|player| player.spectates) {
                Some(None) => return vec![id],
                Some(Some(Spectated::Team(team))) => {
                    return self.by_team.get(&team).into_iter().flatten().copied().collect();
                }
                Some(Some(Spectated::Player(next))) if next != id => id = next,
                _ => break,
            }
        }
        Vec::new()
    }

    pub(crate) fn look_ahead(&self, id: u64) -> Option<f64> {
        self.records.get(&id)?.look_ahead
    }

    pub(crate) fn set_look_ahead(&mut self, id: u64, seconds: f64) {
        if let Some(record) = self.records.get_mut(&id) {
            record.look_ahead = Some(seconds);
        }
    }

    /// The longest look-ahead of the players who see through an entity. Without a limit from all
    /// of them, it is `f64::MAX`.
    pub(crate) fn look_ahead_of_eye(&self, eye: u64) -> f64 {
        let each = self.with_eye(eye).iter().map(|&id| self.look_ahead(id).unwrap_or(f64::MAX));
        each.reduce(f64::max).unwrap_or(f64::MAX)
    }

    /// Adds or changes a player, and returns its old settings.
    pub(crate) fn insert(&mut self, id: u64, settings: Player) -> Option<Player> {
        let look_ahead = self.look_ahead(id);
        let old = self.remove(id);
        if let Some(team) = settings.vision_team() {
            self.by_team_vision.entry(team).or_default().insert(id);
        }
        if settings.spectates.is_some() {
            self.spectators.insert(id);
        } else if let Some(team) = settings.team {
            self.by_team.entry(team).or_default().insert(id);
        }
        for &eye in &settings.eyes {
            let players = self.by_eye.entry(eye).or_default();
            if !players.contains(&id) {
                players.push(id);
            }
        }
        self.records.insert(id, PlayerRecord { settings, look_ahead });
        old
    }

    pub(crate) fn remove(&mut self, id: u64) -> Option<Player> {
        let old = self.records.remove(&id)?.settings;
        if let Some(players) = old.vision_team().and_then(|it| self.by_team_vision.get_mut(&it)) {
            players.remove(&id);
        }
        self.spectators.remove(&id);
        if let Some(players) = old.team.and_then(|team| self.by_team.get_mut(&team)) {
            players.remove(&id);
        }
        for eye in &old.eyes {
            if let Some(players) = self.by_eye.get_mut(eye) {
                players.retain(|&player| player != id);
                if players.is_empty() {
                    self.by_eye.remove(eye);
                }
            }
        }
        Some(old)
    }
}
