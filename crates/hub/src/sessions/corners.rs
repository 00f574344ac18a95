//! Keeps an avatar's moves within one tick from cutting a corner.
//!
//! A step is taken to be one straight line. Two legal moves round a corner would make that line pass
//! through the wall, and the player would see inside. So the second move waits for the next tick.

use std::collections::{BTreeMap, VecDeque};

use purview_protocol::Point;
use purview_space::realm::Realm;

/// A player with this many moves waiting has further ones refused.
const MAX_WAITING: usize = 64;

/// For each player who has moved since the last tick, that step so far.
#[derive(Debug, Default)]
pub(super) struct Steps(BTreeMap<u64, Step>);

#[derive(Debug)]
struct Step {
    start: Point,
    waiting: VecDeque<Point>,
}

/// When a move is to be made.
pub(super) enum Timing {
    Now,
    Later,
    Never,
}

impl Steps {
    /// Takes a player's move, and keeps it if it has to wait.
    ///
    /// One that `is_too_far` to be made anyway is not tested, or the time of its refusal would tell of
    /// distant walls.
    pub(super) fn admit(
        &mut self,
        realm: &Realm,
        (player, avatar): (u64, u64),
        to: Point,
        is_too_far: bool,
    ) -> Timing {
        let (Ok(at), Ok(settings)) = (realm.position(avatar), realm.entity_settings(avatar)) else {
            return Timing::Now;
        };
        let step =
            self.0.entry(player).or_insert(Step { start: at.into(), waiting: VecDeque::new() });
        let cuts_corner = |&space: &u32| {
            realm.can_walk(space, avatar, step.start, to) == Ok(false)
                && realm.can_walk(space, avatar, at, to) == Ok(true)
        };
        let may_turn = at != step.start.into() && !is_too_far;
        if step.waiting.is_empty() && !(may_turn && settings.present_in().iter().any(cuts_corner)) {
            Timing::Now
        } else if step.waiting.len() < MAX_WAITING {
            step.waiting.push_back(to);
            Timing::Later
        } else {
            Timing::Never
        }
    }

    pub(super) fn has_begun(&self, player: u64) -> bool {
        self.0.contains_key(&player)
    }

    /// Drops a player's waiting moves. Its step goes on, since its avatar may outlast the connection.
    pub(super) fn drop_waiting(&mut self, player: u64) {
        if let Some(step) = self.0.get_mut(&player) {
            step.waiting.clear();
        }
    }

    /// Ends every step, and returns the moves that waited, each with its player.
    pub(super) fn finish(&mut self) -> Vec<(u64, Point)> {
        let steps = std::mem::take(&mut self.0).into_iter();
        steps
            .flat_map(|(player, step)| step.waiting.into_iter().map(move |to| (player, to)))
            .collect()
    }
}
