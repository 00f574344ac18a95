//! Makes and sends one frame for each player, in parallel.

use purview_protocol::{DisconnectReason, Goodbye};
use rayon::prelude::*;

use super::state::{Feed, Feeds, MAX_BACKLOG_BYTES};
use crate::game::Game;
use crate::output::FrameSink;

/// A player who holds more entities than this is in a crowd, and is served after all who are not.
const CROWD_SIZE: usize = 256;

/// However late the ticks are, a player in a crowd gets a frame at least once in this many.
const MAX_WAIT_TICKS: u64 = 4;

/// The totals of what one tick sent.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Delivery {
    /// The number of connected players.
    pub players: usize,
    /// The number of entities held, summed over those players.
    pub pairs: usize,
    /// The total size of their frames.
    pub bytes: usize,
    /// The enters and updates that had to wait. A player who got no frame counts all that it holds.
    pub deferred: usize,
}

impl Delivery {
    fn plus(self, other: Self) -> Self {
        Self {
            players: self.players + other.players,
            pairs: self.pairs + other.pairs,
            bytes: self.bytes + other.bytes,
            deferred: self.deferred + other.deferred,
        }
    }
}

impl Feeds {
    /// Sends this tick's frames. [`Feeds::route`] comes before it, and [`Feeds::take_goodbyes`] after.
    pub fn deliver(&mut self, game: &Game, tick: u64, sink: &impl FrameSink) -> Delivery {
        let (mut crowded, uncrowded): (Vec<_>, Vec<_>) =
            self.by_player.iter_mut().partition(|(_, feed)| feed.is_in_crowd());
        let serve = |(&player, feed): (&u64, &mut Feed)| feed.serve(player, tick, game, sink);
        let to_uncrowded = uncrowded
            .into_par_iter()
            .with_min_len(64)
            .map(serve)
            .reduce(Delivery::default, Delivery::plus);
        // `par_bridge` hands out players in order, so those who have waited longest go first.
        crowded.sort_unstable_by_key(|(_, feed)| feed.last_served);
        let to_crowded =
            crowded.into_iter().par_bridge().map(serve).reduce(Delivery::default, Delivery::plus);

        for feed in self.by_player.values() {
            if feed.replicator.backlog() > MAX_BACKLOG_BYTES {
                let goodbye =
                    Goodbye::new(DisconnectReason::TooSlow, "over 1 MiB of messages is waiting");
                self.goodbyes.push((feed.connection, goodbye));
            }
        }
        to_uncrowded.plus(to_crowded)
    }
}

impl Feed {
    fn is_in_crowd(&self) -> bool {
        self.replicator.subscriptions() > CROWD_SIZE
    }

    /// Sends the player its frame, unless its connection is full or it has to wait for the next tick.
    fn serve(&mut self, player: u64, tick: u64, game: &Game, sink: &impl FrameSink) -> Delivery {
        let pairs = self.replicator.subscriptions();
        let may_wait = self.is_in_crowd() && tick < self.last_served + MAX_WAIT_TICKS;
        if (may_wait && sink.is_out_of_time()) || !sink.has_room(self.connection) {
            return Delivery { players: 1, pairs, bytes: 0, deferred: pairs };
        }
        let bytes = self.send_frame(player, tick, game, sink);
        Delivery { players: 1, pairs, bytes, deferred: self.replicator.deferred() }
    }

    /// Returns the frame's size, which is 0 if there was no news.
    fn send_frame(&mut self, player: u64, tick: u64, game: &Game, sink: &impl FrameSink) -> usize {
        if std::mem::take(&mut self.move_was_refused) {
            self.replicator.refuse_move();
        }
        self.last_served = tick;
        // Even the player is looked up lazily, since few frames need to rank entities by distance.
        let eye_positions = std::iter::once(player)
            .flat_map(|player| game.realm.sources(player))
            .flat_map(|player| game.realm.player(player))
            .flat_map(|player| &player.eyes)
            .flat_map(|&eye| game.realm.handle(eye))
            .map(|eye| game.channels[eye.index()].position());
        let Some(frame) = self.replicator.frame(tick, &game.channels, eye_positions) else {
            return 0;
        };
        let bytes = frame.len();
        sink.send(self.connection, frame);
        bytes
    }
}
