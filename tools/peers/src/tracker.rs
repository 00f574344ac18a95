//! The job that is timed: turning each frame into the pairs that entered and left.

use purview_matcher::{Change, Extent, Matcher, RegionError, Regions};

use crate::aabb::Aabb;
use crate::workload::Frame;

/// Follows which pairs overlap from one frame to the next.
pub trait Tracker<const N: usize>: Send {
    /// Takes the next frame, and sums up its events. `last` is `None` at the first tick.
    fn tick(&mut self, frame: &Frame<N>, last: Option<&Frame<N>>) -> Digest;
}

/// The number of enters and of leaves, and a checksum of them that does not depend on their order.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Digest {
    enters: u64,
    leaves: u64,
    checksum: u64,
}

impl Digest {
    /// Adds an event. Grazes are left out, since only Purview reports them.
    #[inline]
    pub fn add(&mut self, subscription: u32, update: u32, change: Change) {
        if change == Change::Graze {
            return;
        }
        let is_leave = change == Change::Leave;
        let key = u64::from(subscription) << 32 | u64::from(update) << 1 | u64::from(is_leave);
        let mixed = key.wrapping_mul(0x9E37_79B9_7F4A_7C15);
        self.checksum = self.checksum.wrapping_add(mixed ^ mixed >> 29);
        self.enters += u64::from(!is_leave);
        self.leaves += u64::from(is_leave);
    }
}

impl<const N: usize> Tracker<N> for Matcher<N> {
    fn tick(&mut self, frame: &Frame<N>, _: Option<&Frame<N>>) -> Digest {
        load_frame(self, frame);
        // The events come in nested lists, which a fold walks faster than a `for` loop does.
        Matcher::tick(self).fold(Digest::default(), |mut digest, event| {
            digest.add(event.subscription, event.update, event.change);
            digest
        })
    }
}

/// Gives a matcher the boxes of a frame.
pub fn load_frame<const N: usize>(matcher: &mut Matcher<N>, frame: &Frame<N>) {
    load_boxes(matcher.subscriptions(), &frame.subscriptions, frame.moved).expect("ids are valid");
    load_boxes(matcher.updates(), &frame.updates, frame.moved).expect("ids are valid");
}

fn load_boxes<const N: usize>(
    regions: &mut Regions<N>,
    boxes: &[Aabb<N>],
    moved: usize,
) -> Result<(), RegionError> {
    if regions.is_empty() {
        for (id, aabb) in (0..).zip(boxes) {
            regions.place(id, to_extent(aabb))?;
        }
    } else if moved < boxes.len() {
        for (id, aabb) in (0..).zip(&boxes[..moved]) {
            regions.move_to(id, to_extent(aabb))?;
        }
    } else {
        regions.move_all(|id| to_extent(&boxes[id as usize]));
    }
    Ok(())
}

#[inline]
fn to_extent<const N: usize>(aabb: &Aabb<N>) -> Extent<N> {
    Extent::new(aabb.low, aabb.high).expect("the boxes are valid")
}
