//! The policies that cut the plane into equal cells, and take no notice of walls.

use glam::DVec2;
use purview_atlas::Atlas;
use purview_mesh::{Hexagons, Squares};

use crate::TileChannel;
use crate::policy::{Outlook, Pair, Policy, Pose, Verdict};

/// The subscriber's square and the eight round it, each as wide as the space's radius. A subscriber
/// with a larger radius takes as many more rings as it needs.
pub(crate) struct Square(Squares);

/// The hexagons that the circle of the radius touches.
pub(crate) struct Hex(Hexagons);

/// Keeps a radius of nothing from making cells of no size.
const SMALLEST: f64 = 1e-9;

fn channel(cell: DVec2) -> TileChannel {
    let [column, row] = cell.round().to_array().map(|index| u64::from(index as i64 as u32));
    TileChannel(row << 32 | column)
}

/// All the whole-numbered points within `rings` of one.
fn around(middle: DVec2, rings: f64) -> impl Iterator<Item = DVec2> {
    let offsets = move || (-rings as i32..=rings as i32).map(f64::from);
    offsets().flat_map(move |y| offsets().map(move |x| middle + DVec2::new(x, y)))
}

impl Square {
    pub(crate) fn new(radius: f64) -> Self {
        Self(Squares { side: radius.max(SMALLEST) })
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

    fn is_symmetric(&self) -> bool {
        true
    }

    fn survey(&self, subscriber: &Pose, outlook: &mut Outlook) {
        outlook.hold_within(subscriber.radius);
    }

    #[inline]
    fn judge(&self, pair: &Pair<'_>, (): &mut ()) -> Verdict {
        let poses = [pair.subscriber, pair.publisher];
        let [here, there] = poses.map(|pose| self.0.cell(pose.spot.at));
        let room = |pose: &Pose| {
            let from_middle = pose.spot.at / self.0.side - self.0.cell(pose.spot.at) - 0.5;
            (0.5 - from_middle.abs().max_element()) * self.0.side
        };
        let is_near = (here - there).abs().max_element() <= self.rings(pair.subscriber);
        Verdict::new(is_near).with_slack(room(poses[0]).min(room(poses[1])) * 0.99)
    }

    fn tile_channel(&self, publisher: &Pose) -> TileChannel {
        channel(self.0.cell(publisher.spot.at))
    }

    fn area(&self, subscriber: &Pose) -> Vec<TileChannel> {
        around(self.0.cell(subscriber.spot.at), self.rings(subscriber)).map(channel).collect()
    }
}

impl Hex {
    pub(crate) fn new(atlas: &Atlas) -> Self {
        Self(Hexagons::like_tiles_of(atlas.mesh()))
    }

    /// Every centre lies on a grid of this step, and every other point of that grid is one.
    fn step(&self) -> DVec2 {
        DVec2::new(3_f64.sqrt() / 2.0, 1.5) * self.0.side
    }
}

impl Policy for Hex {
    type Memo = ();

    fn range(&self, subscriber: &Pose) -> f64 {
        subscriber.radius + 2.0 * self.0.side
    }

    fn survey(&self, subscriber: &Pose, outlook: &mut Outlook) {
        outlook.hold_within(subscriber.radius);
        outlook.hold_none_beyond(self.range(subscriber));
    }

    #[inline]
    fn judge(&self, &Pair { subscriber, publisher, .. }: &Pair<'_>, (): &mut ()) -> Verdict {
        let centre = self.0.centre(publisher.spot.at);
        Verdict::new(self.0.distance(subscriber.spot.at, centre) <= subscriber.radius)
    }

    fn tile_channel(&self, publisher: &Pose) -> TileChannel {
        channel(self.0.centre(publisher.spot.at) / self.step())
    }

    fn area(&self, subscriber: &Pose) -> Vec<TileChannel> {
        let (at, step) = (subscriber.spot.at, self.step());
        let near = around((at / step).round(), (self.range(subscriber) / step.x).ceil());
        let centres = near.filter(|cell| cell.element_sum() % 2.0 == 0.0);
        let touched = centres.filter(|&cell| self.0.distance(at, cell * step) <= subscriber.radius);
        touched.map(channel).collect()
    }
}
