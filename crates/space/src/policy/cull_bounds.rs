//! What a policy can say of all of one subscriber's pairs at once.

use purview_atlas::{Atlas, TileId};

use super::tile_set::TileSet;
use super::{Policy, Pose};

/// Where a subscriber surely holds publishers, and where it surely does not.
#[derive(Debug, Default)]
pub struct Outlook {
    pub(crate) range: f32,
    pub(crate) sure_within: f32,
    /// How much of a publisher's margin adds to that.
    pub(crate) margin_share: f32,
    pub(crate) never_beyond: f32,
    pub(crate) tiles: TileSet,
    /// Nothing off those tiles is surely held.
    pub(crate) is_sure_only_on_tiles: bool,
    /// Nothing off those tiles is held.
    pub(crate) is_only_on_tiles: bool,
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
        policy.survey(&subscriber.foreseen(subscriber.foresight), self);
        self.margin_share *= subscriber.foresight;
    }
}
