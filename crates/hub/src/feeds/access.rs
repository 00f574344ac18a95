//! Tells a replicator how much of an entity its player may have.

use purview_protocol::{Perception, Precision, Replicator};
use purview_space::realm::Access;

/// Subscribes a player to the entity with this index, or changes its access.
#[inline]
pub(crate) fn grant(replicator: &mut Replicator, index: u32, access: Access, precision: Precision) {
    let perception = match access.perception {
        purview_space::Perception::Seen => Perception::Seen,
        purview_space::Perception::Heard => Perception::Heard,
        _ => Perception::Quiet,
    };
    // Both units are powers of two.
    let coarseness =
        access.position_unit().map_or(0, |unit| (unit / precision.unit()).log2().round() as u8);
    replicator.enter_perceived(index, (access.attributes, access.owns), perception, coarseness);
}

/// Has a player told nothing more of an entity, if it holds that.
pub(super) fn make_quiet(replicator: &mut Replicator, index: u32) {
    if replicator.is_subscribed(index) {
        replicator.enter_perceived(index, (0, false), Perception::Quiet, 0);
    }
}
