//! What a policy can say about all of one subscriber's pairs at once.

use purview_atlas::TileId;

use crate::tile_set::TileSet;

/// Where a subscriber certainly holds publishers, and where it certainly does not. Only the
/// publishers in between are judged one by one.
#[derive(Debug, Default)]
pub struct CullBounds {
    /// Publishers within this distance are relevant, as far as `tile_rule` allows.
    pub(crate) inner: f32,
    /// The share of each publisher's margin that is added to `inner`.
    pub(crate) margin_share: f32,
    /// Publishers beyond this distance, plus their margins, are not relevant.
    pub(crate) outer: f32,
    /// What `inner` is for a publisher with a range, less that range.
    pub(crate) inner_past_range: f32,
    /// What `outer` is for a publisher with a range, less what the policy says that range adds.
    pub(crate) outer_past_range: f32,
    pub(crate) tile_rule: TileRule,
    pub(crate) tiles: TileSet,
}

/// What it means for a publisher to be on none of the [`CullBounds::tiles`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum TileRule {
    /// Nothing: distance alone counts.
    #[default]
    Ignore,
    /// It may be hidden, so it must be judged. The geometry chooses the tiles.
    JudgeOthers,
    /// It is not relevant. The policy chooses the tiles.
    RejectOthers,
}

impl CullBounds {
    /// Publishers no further away than this are held, unless they are off the chosen tiles.
    #[inline]
    pub fn hold_within(&mut self, distance: f64) {
        self.inner = distance as f32;
    }

    /// Publishers further away than this, plus their margins, are not held.
    #[inline]
    pub fn hold_none_beyond(&mut self, distance: f64) {
        self.outer = distance as f32;
    }

    /// Publishers on any other tiles are not held.
    #[inline]
    pub fn hold_only_on(&mut self, tiles: impl IntoIterator<Item = TileId>) {
        let chosen = self.hold_only_on_tiles();
        for tile in tiles {
            chosen.add(tile);
        }
    }

    /// Like [`CullBounds::hold_only_on`], for a caller that fills the set itself.
    #[inline]
    pub(crate) fn hold_only_on_tiles(&mut self) -> &mut TileSet {
        self.tile_rule = TileRule::RejectOthers;
        &mut self.tiles
    }

    /// Publishers within this distance, plus their margins, are held where nothing can hide them.
    #[inline]
    pub(crate) fn hold_unobstructed_within(&mut self, distance: f64) {
        self.hold_within(distance);
        self.margin_share = 1.0;
        self.tile_rule = TileRule::JudgeOthers;
    }

    /// Publishers with a range are held within it plus this distance, unless something can hide them.
    #[inline]
    pub(crate) fn hold_within_range_plus(&mut self, distance: f64) {
        self.inner_past_range = distance as f32;
    }

    /// Publishers with a range are not held beyond this distance, plus their margins and
    /// [what their ranges add](super::Policy::range_added_by).
    #[inline]
    pub(crate) fn hold_none_beyond_range_plus(&mut self, distance: f64) {
        self.outer_past_range = distance as f32;
    }

    /// Goes back to bounds that decide nothing.
    #[inline]
    pub(crate) fn reset(&mut self, tile_count: usize) {
        self.inner = -1.0;
        self.margin_share = 0.0;
        self.outer = f32::INFINITY;
        self.inner_past_range = f32::NEG_INFINITY;
        self.outer_past_range = f32::INFINITY;
        self.tile_rule = TileRule::Ignore;
        self.tiles.reset(tile_count);
    }
}
