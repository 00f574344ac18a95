//! The table of feeds, and how one is opened and closed.

use foldhash::HashMap;
use purview_protocol::{Goodbye, Replicator};

use super::access::grant;
use super::memories;
use crate::game::Game;

/// A player with more bytes of messages than this waiting is disconnected.
pub(super) const MAX_BACKLOG_BYTES: usize = 1 << 20;

/// Makes the frames of every connected player.
#[derive(Debug)]
pub struct Feeds {
    pub(super) by_player: HashMap<u64, Feed>,
    /// Connections that are to be closed once they have had this tick's frame.
    pub(super) goodbyes: Vec<(u64, Goodbye)>,
    budget: usize,
}

/// One player's stream of frames.
#[derive(Debug)]
pub(super) struct Feed {
    pub(super) connection: u64,
    pub(super) replicator: Replicator,
    /// The replicator has yet to be told what the player holds.
    pub(super) is_new: bool,
    /// The last tick at which the player was offered a frame.
    pub(super) last_served: u64,
    /// A move has been refused since the player's last frame.
    pub(super) move_was_refused: bool,
}

impl Feeds {
    /// Makes a table with no feeds. A frame gets at most `budget` bytes of enters and updates.
    pub fn new(budget: usize) -> Self {
        Self { by_player: HashMap::default(), goodbyes: Vec::new(), budget }
    }

    /// The players who have a feed, in no particular order.
    pub fn players(&self) -> impl ExactSizeIterator<Item = u64> {
        self.by_player.keys().copied()
    }

    /// The connection that a player's frames go to.
    pub fn connection(&self, player: u64) -> Option<u64> {
        self.by_player.get(&player).map(|feed| feed.connection)
    }

    /// Starts a feed in a version of the protocol. All that its player holds enters at the tick after
    /// `tick`.
    pub fn open(&mut self, player: u64, connection: u64, version: u64, tick: u64) {
        let feed = Feed {
            connection,
            replicator: Replicator::new(self.budget).version(version),
            is_new: true,
            last_served: tick,
            move_was_refused: false,
        };
        self.by_player.insert(player, feed);
    }

    /// Ends a player's feed.
    pub fn close(&mut self, player: u64) {
        self.by_player.remove(&player);
    }

    /// Makes a frame that brings a player fully up to this tick, whatever the budget. Both nodes of a
    /// handover send one.
    pub fn catch_up(&mut self, player: u64, game: &Game, tick: u64) -> Option<Vec<u8>> {
        let feed = self.by_player.get_mut(&player)?;
        if feed.is_new {
            feed.enter_all_held(player, game);
        } else if std::mem::take(&mut feed.move_was_refused) {
            feed.replicator.refuse_move();
        }
        feed.replicator.frame_in_full(tick, &game.channels)
    }

    /// Takes the connections that should now be closed, because they were kicked or are too slow.
    pub fn take_goodbyes(&mut self) -> Vec<(u64, Goodbye)> {
        std::mem::take(&mut self.goodbyes)
    }
}

impl Feed {
    fn enter_all_held(&mut self, player: u64, game: &Game) {
        self.is_new = false;
        for (entity, access) in game.realm.held(player) {
            grant(&mut self.replicator, entity.index() as u32, access, game.precision);
        }
        memories::send_all(&mut self.replicator, &game.realm, player);
    }
}
