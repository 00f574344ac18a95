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
    pub(super) fn admit(&mut self, realm: &Realm, player: u64, avatar: u64, to: Point) -> Timing {
        let (Ok(at), Ok(settings), Ok(stance)) =
            (realm.position(avatar), realm.entity_settings(avatar), realm.stance(avatar))
        else {
            return Timing::Now;
        };
        let step =
            self.0.entry(player).or_insert(Step { start: at.into(), waiting: VecDeque::new() });
        let cuts_corner = |&number: &u32| {
            realm
                .space(number)
                .is_ok_and(|it| it.can_walk_in_stance(step.start, to, stance) == Ok(false))
                && realm.can_walk(number, avatar, to) == Ok(true)
        };
        let has_moved = at != step.start.into();
        if step.waiting.is_empty() && !(has_moved && settings.present_in().iter().any(cuts_corner))
        {
            Timing::Now
        } else if step.waiting.len() < MAX_WAITING {
            step.waiting.push_back(to);
            Timing::Later
        } else {
            Timing::Never
        }
    }

    pub(super) fn forget(&mut self, player: u64) {
        self.0.remove(&player);
    }

    /// Ends every step, and returns the moves that waited, each with its player.
    pub(super) fn finish(&mut self) -> Vec<(u64, Point)> {
        let steps = std::mem::take(&mut self.0).into_iter();
        steps
            .flat_map(|(player, step)| step.waiting.into_iter().map(move |to| (player, to)))
            .collect()
    }
}
