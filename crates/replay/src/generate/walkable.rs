//! What generated entities need to know about the world that they walk in.

use glam::{DVec2, DVec3};
use rand_pcg::Pcg64Mcg as Random;

use super::rounding::Rounding;

/// Where entities may stand and step, with every door open. Positions have the height last, and on
/// a flat map it is 0.
pub(super) trait WalkableArea {
    /// A place to stand.
    type Spot: Copy;

    fn position(&self, spot: Self::Spot) -> DVec3;

    fn rounding(&self) -> Rounding;

    /// The items and the spawn points.
    fn markers(&self) -> Vec<DVec3>;

    /// Any spot, with each piece of ground as likely as its area.
    fn random_spot(&self, random: &mut Random) -> Self::Spot;

    /// A spot a few steps from another.
    fn random_spot_near(&self, spot: Self::Spot, random: &mut Random) -> Self::Spot;

    /// A measure of how much can be seen from a spot, which is small indoors.
    fn openness(&self, spot: Self::Spot) -> f64;

    /// Whether some walk leads from a spot to a goal.
    fn leads_to(&self, spot: Self::Spot, goal: DVec3) -> bool;

    /// The waypoints of a walk to a goal, if there is one.
    fn route(&self, from: Self::Spot, goal: DVec3) -> Option<Vec<DVec2>>;

    /// Where a straight step ends, unless something is in the way. It may end short on a slope.
    fn step(&self, from: Self::Spot, to: DVec2) -> Option<Self::Spot>;
}
