//! What a policy can say of all of one subscriber's pairs at once.

use glam::Vec3;
use purview_atlas::{Atlas, TileId};

use super::tile_set::TileSet;
use super::{Policy, Pose};
use crate::links::{PADDING, Sketch};

/// Where a subscriber surely holds publishers, and where it surely does not.
#[derive(Debug, Default)]
pub struct Outlook {
    range: f32,
    sure_within: f32,
    /// 1 if a publisher's margin adds to that, and 0 if not.
    margin_share: f32,
    never_beyond: f32,
    tiles: TileSet,
    /// Nothing off those tiles is surely held.
    is_sure_only_on_tiles: bool,
    /// Nothing off those tiles is held.
    is_only_on_tiles: bool,
}

/// What is known of a pair without judging it, as bits.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Glance(pub(crate) u8);

impl Glance {
    pub(crate) const OWED: u8 = 1;
    pub(crate) const RULED_OUT: u8 = 2;
    /// Their regions are surely apart, so the matcher will tell when they meet again.
    pub(crate) const APART: u8 = 4;

    #[inline(always)]
    pub(crate) fn has(self, any: u8) -> bool {
        self.0 & any != 0
    }
}

impl Outlook {
    /// Publishers no further away than this are held, unless they are off the chosen tiles.
    #[inline]
    pub fn hold_within(&mut self, distance: f64) {
        self.sure_within = distance as f32;
    }

    /// Publishers further away than this, plus their margins, are not held.
    #[inline]
    pub fn hold_none_beyond(&mut self, distance: f64) {
        self.never_beyond = distance as f32;
    }

    /// Publishers on any other tiles are not held.
    #[inline]
    pub fn hold_only_on(&mut self, tiles: impl IntoIterator<Item = TileId>) {
        let chosen = self.only_tiles();
        tiles.into_iter().for_each(|tile| chosen.add(tile));
    }

    #[inline]
    pub(crate) fn only_tiles(&mut self) -> &mut TileSet {
        self.is_only_on_tiles = true;
        self.sure_tiles()
    }

    /// Limits [`Outlook::hold_within`] to some tiles, and leaves the others in doubt.
    #[inline]
    pub(crate) fn sure_tiles(&mut self) -> &mut TileSet {
        self.is_sure_only_on_tiles = true;
        &mut self.tiles
    }

    /// Adds each publisher's margin to [`Outlook::hold_within`].
    #[inline]
    pub(crate) fn count_margins(&mut self) {
        self.margin_share = 1.0;
    }

    #[inline]
    pub(crate) fn survey(
        &mut self,
        subscriber: &Pose,
        atlas: Option<&Atlas>,
        policy: &impl Policy,
    ) {
        self.tiles.reset(atlas.map_or(0, |atlas| atlas.tiles().len()));
        self.range = (policy.range(subscriber) as f32).max(0.0);
        (self.sure_within, self.margin_share, self.never_beyond) = (-1.0, 0.0, f32::INFINITY);
        (self.is_sure_only_on_tiles, self.is_only_on_tiles) = (false, false);
        policy.survey(subscriber, self);
    }

    #[inline]
    pub(crate) fn eye(&self, subscriber: &Sketch) -> Eye<'_> {
        let blur = (subscriber.at.abs().max_element() + self.range) * SLOP;
        Eye {
            at: subscriber.at,
            sure_within: self.sure_within - blur,
            never_beyond: self.never_beyond + blur,
            apart_beyond: self.range + blur,
            outlook: self,
        }
    }
}

/// The share of a length by which `f32` and the matcher's padding could mislead, and then some.
const SLOP: f32 = 8.0 * PADDING;

/// An outlook from where its subscriber stands, with room left for rounding.
pub(crate) struct Eye<'a> {
    at: Vec3,
    sure_within: f32,
    never_beyond: f32,
    apart_beyond: f32,
    outlook: &'a Outlook,
}

impl Eye<'_> {
    #[inline(always)]
    pub(crate) fn glance(&self, publisher: &Sketch) -> Glance {
        let (outlook, offset) = (self.outlook, publisher.at - self.at);
        let (distance, is_off_tiles) = (offset.length(), !outlook.tiles.has(publisher.tile));
        let sure_within = self.sure_within + publisher.margin * outlook.margin_share;
        let spread = publisher.spread * (1.0 + SLOP);
        let owed = (distance * (1.0 + SLOP) <= sure_within)
            & !(is_off_tiles & outlook.is_sure_only_on_tiles);
        let ruled_out =
            (distance > self.never_beyond + spread) | (is_off_tiles & outlook.is_only_on_tiles);
        let apart = offset.abs().max_element() > self.apart_beyond + spread;
        Glance(
            u8::from(owed) * Glance::OWED
                + u8::from(ruled_out) * Glance::RULED_OUT
                + u8::from(apart) * Glance::APART,
        )
    }
}
