//! What each player has been told, and is to be.

mod delivery;
mod routing;

use foldhash::HashMap;
use purview_protocol::{Goodbye, Replicator};
use purview_space::realm::Realm;

pub use delivery::{Delivery, Outlet};

use crate::game::Game;

/// A player with more than this queued is disconnected.
const BACKLOG_BYTES: usize = 1 << 20;

#[derive(Debug)]
pub(crate) struct Feeds {
    by_player: HashMap<u64, Feed>,
    budget: usize,
    /// Connections that go once they have had their frames.
    pub(crate) dismissals: Vec<(u64, Goodbye)>,
}

#[derive(Debug)]
struct Feed {
    connection: u64,
    replicator: Replicator,
    /// It has yet to be given what its player holds.
    is_new: bool,
    /// The last tick at which it could take a frame.
    last_served: u64,
    was_refused: bool,
}

impl Feeds {
    pub(crate) fn new(budget: usize) -> Self {
        Self { by_player: HashMap::default(), budget, dismissals: Vec::new() }
    }

    pub(crate) fn players(&self) -> impl ExactSizeIterator<Item = u64> {
        self.by_player.keys().copied()
    }

    pub(crate) fn connection(&self, player: u64) -> Option<u64> {
        self.by_player.get(&player).map(|feed| feed.connection)
    }

    /// Starts a feed, with all that its player holds at the next tick.
    pub(crate) fn open(&mut self, player: u64, connection: u64, tick: u64) {
        let replicator = Replicator::new(self.budget);
        let feed =
            Feed { connection, replicator, is_new: true, last_served: tick, was_refused: false };
        self.by_player.insert(player, feed);
    }

    pub(crate) fn close(&mut self, player: u64) {
        self.by_player.remove(&player);
    }

    /// Gives a frame that brings a player wholly up to this tick, as each side of a handover must.
    pub(crate) fn catch_up(&mut self, player: u64, game: &Game, tick: u64) -> Option<Vec<u8>> {
        let feed = self.by_player.get_mut(&player)?;
        if feed.is_new {
            feed.begin(player, &game.realm);
        } else if std::mem::take(&mut feed.was_refused) {
            feed.replicator.refuse_move();
        }
        feed.replicator.frame_in_full(tick, &game.channels)
    }
}

impl Feed {
    fn begin(&mut self, player: u64, realm: &Realm) {
        self.is_new = false;
        for (entity, access) in realm.held(player) {
            self.replicator.enter(entity.index() as u32, access.attributes, access.owns);
        }
    }
}
