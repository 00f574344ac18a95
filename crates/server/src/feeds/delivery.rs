//! One frame for each player.

use purview_protocol::{Farewell, Goodbye};
use rayon::prelude::*;

use super::{BACKLOG_BYTES, Feed, Feeds};
use crate::game::Game;

/// A player who holds more than this is in a crowd, and is served after all who are not.
const CROWD: usize = 256;

/// However late the tick, a player in a crowd gets a frame at least once in this many.
const LONGEST_WAIT: u64 = 4;

/// Where frames go. It is called from several threads at once.
pub trait Outlet: Sync {
    /// Whether a connection can take a frame. One that cannot gets the newest state when it can.
    fn has_room(&self, connection: u64) -> bool;

    /// Sends a frame, which must not be dropped.
    fn send(&self, connection: u64, frame: Vec<u8>);

    /// Whether the players in crowds who are left should wait for the next tick.
    fn is_out_of_time(&self) -> bool {
        false
    }
}

/// What one tick sent.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Delivery {
    /// The players who are connected.
    pub players: usize,
    /// The entities that they hold, summed.
    pub pairs: usize,
    /// The size of their frames.
    pub bytes: usize,
    /// The enters and updates that had to wait. All count for a player who got no frame.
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
    pub(crate) fn deliver(&mut self, game: &Game, tick: u64, outlet: &impl Outlet) -> Delivery {
        let (few, mut crowd): (Vec<_>, Vec<_>) =
            self.by_player.iter_mut().partition(|(_, it)| it.replicator.subscriptions() <= CROWD);
        let serve = |(&player, feed): (&u64, &mut Feed)| {
            let may_wait =
                feed.replicator.subscriptions() > CROWD && tick < feed.last_served + LONGEST_WAIT;
            let goes = !(may_wait && outlet.is_out_of_time()) && outlet.has_room(feed.connection);
            let pairs = feed.replicator.subscriptions();
            let bytes = if goes { feed.send_frame(player, tick, game, outlet) } else { 0 };
            Delivery {
                players: 1,
                pairs,
                bytes,
                deferred: if goes { feed.replicator.deferred() } else { pairs },
            }
        };
        let delivery = few
            .into_par_iter()
            .with_min_len(64)
            .map(serve)
            .reduce(Delivery::default, Delivery::plus);
        crowd.sort_unstable_by_key(|(_, feed)| feed.last_served);
        let delivery = crowd
            .into_iter()
            .par_bridge()
            .map(serve)
            .reduce(Delivery::default, Delivery::plus)
            .plus(delivery);

        let swamped = self.by_player.values().filter(|it| it.replicator.backlog() > BACKLOG_BYTES);
        let too_slow = || Goodbye::new(Farewell::TooSlow, "over 1 MiB of messages is waiting");
        self.dismissals.extend(swamped.map(|feed| (feed.connection, too_slow())));
        delivery
    }
}

impl Feed {
    /// Gives the frame's size.
    fn send_frame(&mut self, player: u64, tick: u64, game: &Game, outlet: &impl Outlet) -> usize {
        if std::mem::take(&mut self.was_refused) {
            self.replicator.refuse_move();
        }
        self.last_served = tick;
        let eyes =
            std::iter::once(player).flat_map(|it| game.realm.player(it)).flat_map(|it| &it.eyes);
        let eyes = eyes
            .flat_map(|&eye| game.realm.handle(eye))
            .map(|eye| game.channels[eye.index()].position());
        let Some(frame) = self.replicator.frame(tick, &game.channels, eyes) else { return 0 };
        let bytes = frame.len();
        outlet.send(self.connection, frame);
        bytes
    }
}
