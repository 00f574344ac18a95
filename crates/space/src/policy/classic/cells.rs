//! The policies that cut the plane into equal cells, and take no notice of walls.

use glam::DVec2;
use purview_atlas::Atlas;
use purview_mesh::{Hexagons, Squares};

use crate::TileChannel;
use crate::policy::{CullBounds, Pair, Policy, Pose, Verdict};

/// The subscriber's square and the eight around it, each as wide as the space's radius. A subscriber
/// with a larger radius takes as many more rings as it needs.
pub(crate) struct Square(Squares);

/// The hexagons that the circle of the radius touches.
pub(crate) struct Hex(Hexagons);

/// The smallest side of a square, so that a radius of 0 does not divide by 0.
const SMALLEST_SIDE: f64 = 1e-30;

fn channel(cell: DVec2) -> TileChannel {
    let [column, row] = cell.round().to_array().map(|index| u64::from(index as i64 as u32));
    TileChannel(row << 32 | column)
}

/// The cells within `rings` rings of the middle one.
fn around(middle: DVec2, rings: f64) -> impl Iterator<Item = DVec2> {
    let offsets = move || (-rings as i32..=rings as i32).map(f64::from);
    offsets().flat_map(move |y| offsets().map(move |x| middle + DVec2::new(x, y)))
}

impl Square {
    pub(crate) fn new(radius: f64) -> Self {
        Self(Squares { side: radius.max(SMALLEST_SIDE) })
    }

    fn rings(&self, subscriber: &Pose) -> f64 {
        (subscriber.radius / self.0.side).ceil()
    }
}

impl Policy for Square {
    type Memo = ();

    fn range(&self, subscriber: &Pose) -> f64 {
        (self.rings(subscriber) + 1.0) * self.0.side
    }

    fn range_added_by(&self, radius: f64) -> Option<f64> {
        Some((radius / self.0.side).ceil() * self.0.side)
    }

    fn is_symmetric(&self) -> bool {
        true
    }

    fn cull_bounds(&self, subscriber: &Pose, bounds: &mut CullBounds) {
        bounds.hold_within(subscriber.radius);
        bounds.hold_within_range_plus(0.0);
    }

    #[inline]
    fn judge(&self, pair: &Pair<'_>, (): &mut ()) -> Verdict {
        let poses = [pair.subscriber, pair.publisher];
        let [here, there] = poses.map(|pose| self.0.cell(pose.xy()));
        let to_border = |pose: &Pose| {
            let from_middle = pose.xy() / self.0.side - self.0.cell(pose.xy()) - 0.5;
            (0.5 - from_middle.abs().max_element()) * self.0.side
        };
        let is_near = (here - there).abs().max_element() <= self.rings(pair.subscriber);
        Verdict::new(is_near).with_slack(to_border(poses[0]).min(to_border(poses[1])) * 0.99)
    }

    fn tile_channel(&self, publisher: &Pose) -> TileChannel {
        channel(self.0.cell(publisher.xy()))
    }

    fn area(&self, subscriber: &Pose) -> Vec<TileChannel> {
        around(self.0.cell(subscriber.xy()), self.rings(subscriber)).map(channel).collect()
    }
}

impl Hex {
    pub(crate) fn new(atlas: &Atlas) -> Self {
        Self(Hexagons::like_tiles_of(atlas.mesh()))
    }

    /// The spacing of a rectangular grid in which every second point is a hexagon's centre.
    fn spacing(&self) -> DVec2 {
        DVec2::new(3_f64.sqrt() / 2.0, 1.5) * self.0.side
    }
}

impl Policy for Hex {
    type Memo = ();

    fn range(&self, subscriber: &Pose) -> f64 {
        subscriber.radius + 2.0 * self.0.side
    }

    fn range_added_by(&self, radius: f64) -> Option<f64> {
        Some(radius)
    }

    fn cull_bounds(&self, subscriber: &Pose, bounds: &mut CullBounds) {
        bounds.hold_within(subscriber.radius);
        bounds.hold_none_beyond(self.range(subscriber));
        bounds.hold_within_range_plus(0.0);
        bounds.hold_none_beyond_range_plus(2.0 * self.0.side);
    }

    #[inline]
    fn judge(&self, &Pair { subscriber, publisher, .. }: &Pair<'_>, (): &mut ()) -> Verdict {
        let centre = self.0.centre(publisher.xy());
        Verdict::new(self.0.distance(subscriber.xy(), centre) <= subscriber.radius)
    }

    fn tile_channel(&self, publisher: &Pose) -> TileChannel {
        channel(self.0.centre(publisher.xy()) / self.spacing())
    }

    fn area(&self, subscriber: &Pose) -> Vec<TileChannel> {
        let (at, spacing) = (subscriber.xy(), self.spacing());
        let near = around((at / spacing).round(), (self.range(subscriber) / spacing.x).ceil());
        let centres = near.filter(|cell| cell.element_sum() % 2.0 == 0.0);
        let touched =
            centres.filter(|&cell| self.0.distance(at, cell * spacing) <= subscriber.radius);
        touched.map(channel).collect()
    }
}
