//! What the lead knows of each node.

use std::collections::VecDeque;
use std::ops::{BitAnd, BitOr, BitOrAssign, Index, IndexMut, Sub};
use std::time::Duration;

use foldhash::HashMap;
use purview_cluster::NodeId;
use purview_space::realm::Player;

use crate::cluster::wire::{Down, Order};

/// A node that is this far behind is sent no more players, and one that is this far is expelled.
const SLOW_LAG: Duration = Duration::from_millis(500);
const HOPELESS_LAG: Duration = Duration::from_secs(10);

/// A load is a mean over about this many seconds.
const MEMORY: f64 = 2.0;

/// A set of nodes, by their places among the [`Outposts`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Nodes(u64);

impl Nodes {
    pub(super) const LIMIT: usize = u64::BITS as usize;
    pub(super) const NONE: Self = Self(0);

    #[inline]
    pub(super) fn one(place: usize) -> Self {
        Self(1 << place)
    }

    #[inline]
    pub(super) fn has(self, place: usize) -> bool {
        self.0 >> place & 1 == 1
    }

    #[inline]
    pub(super) fn iter(mut self) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let place = (self.0 != 0).then(|| self.0.trailing_zeros() as usize)?;
            self.0 &= self.0 - 1;
            Some(place)
        })
    }
}

impl BitOr for Nodes {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for Nodes {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

impl BitAnd for Nodes {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for Nodes {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

#[derive(Debug, Default)]
pub(super) struct Outpost {
    pub(super) id: NodeId,
    pub(super) url: String,
    pub(super) outbox: Vec<Down>,
    pub(super) is_draining: bool,
    pub(super) has_had_an_order: bool,
    /// The players that it has been told of, each with its look-ahead.
    pub(super) profiles: HashMap<u64, (Player, f64)>,
    /// The steps of the orders that it has yet to carry out.
    unfinished: VecDeque<Duration>,
    /// The cores that it has kept busy lately, and for how many players.
    pub(super) load: f64,
    pub(super) players: f64,
}

impl Outpost {
    pub(super) fn new(id: NodeId, url: String) -> Self {
        Self { id, url, ..Self::default() }
    }

    pub(super) fn order(&mut self, order: Order) {
        self.unfinished.push_back(order.step);
        self.outbox.push(Down::Tick(order.into()));
        self.has_had_an_order = true;
    }

    pub(super) fn done(&mut self, players: usize, seconds: f64) {
        let Some(step) = self.unfinished.pop_front().map(|step| step.as_secs_f64()) else { return };
        let weight = (step / MEMORY).min(1.0);
        // One slow tick, such as the first, says little of the next.
        self.load += weight * ((seconds / step).min(2.0 * self.load + 1.0) - self.load);
        self.players += weight * (players as f64 - self.players);
    }

    /// It is not behind for the order that it is working on.
    fn lag(&self) -> Duration {
        self.unfinished.iter().skip(1).sum()
    }

    pub(super) fn takes_players(&self) -> bool {
        !self.is_draining && self.lag() < SLOW_LAG
    }

    pub(super) fn is_hopeless(&self) -> bool {
        self.lag() > HOPELESS_LAG && self.unfinished.len() > 3
    }
}

/// Each keeps its place for as long as it is there.
#[derive(Debug, Default)]
pub(super) struct Outposts(Vec<Option<Outpost>>);

impl Outposts {
    pub(super) fn add(&mut self, outpost: Outpost) -> Option<usize> {
        let place = self.0.iter().position(Option::is_none).unwrap_or(self.0.len());
        self.0.resize_with(self.0.len().max(place + 1).min(Nodes::LIMIT), || None);
        *self.0.get_mut(place)? = Some(outpost);
        Some(place)
    }

    pub(super) fn remove(&mut self, place: usize) {
        self.0[place] = None;
    }

    /// No place is this high.
    pub(super) fn places(&self) -> usize {
        self.0.len()
    }

    #[inline]
    pub(super) fn place(&self, id: NodeId) -> Option<usize> {
        self.iter().find_map(|(place, outpost)| (outpost.id == id).then_some(place))
    }

    pub(super) fn all(&self) -> Nodes {
        self.iter().fold(Nodes::NONE, |all, (place, _)| all | Nodes::one(place))
    }

    pub(super) fn urls(&self) -> Vec<String> {
        self.iter().filter(|(_, it)| !it.is_draining).map(|(_, it)| it.url.clone()).collect()
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (usize, &Outpost)> {
        self.0.iter().enumerate().filter_map(|(place, it)| Some((place, it.as_ref()?)))
    }

    pub(super) fn iter_mut(&mut self) -> impl Iterator<Item = (usize, &mut Outpost)> {
        self.0.iter_mut().enumerate().filter_map(|(place, it)| Some((place, it.as_mut()?)))
    }
}

impl Index<usize> for Outposts {
    type Output = Outpost;

    fn index(&self, place: usize) -> &Outpost {
        self.0[place].as_ref().expect("nothing names a node that has gone")
    }
}

impl IndexMut<usize> for Outposts {
    fn index_mut(&mut self, place: usize) -> &mut Outpost {
        self.0[place].as_mut().expect("nothing names a node that has gone")
    }
}
