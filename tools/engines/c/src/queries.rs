//! Asks a space where its entities are, and who holds whom.

use std::mem::MaybeUninit;

use purview_space::{EntityId, Position, Space};

use crate::arguments::{Buffer, Out, PurviewVec3, not_null};
use crate::entity_table::PurviewEntity;
use crate::space::PurviewSpace;
use crate::status::PurviewStatus;

/// Gives where an entity was last put.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_position(
    space: PurviewSpace,
    entity: PurviewEntity,
    position: Option<&mut MaybeUninit<PurviewVec3>>,
) -> PurviewStatus {
    space.call(|state| {
        let Position { x, y, z, .. } = state.space.position(state.entities.id(entity)?)?;
        not_null(position, "position")?.write(PurviewVec3 { x, y, z });
        Ok(())
    })
}

/// Gives whether the subscriber held the publisher at the last tick.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_holds(
    space: PurviewSpace,
    subscriber: PurviewEntity,
    publisher: PurviewEntity,
    holds: Option<&mut MaybeUninit<bool>>,
) -> PurviewStatus {
    space.call(|state| {
        let answer = state.space.holds(state.living(subscriber)?, state.living(publisher)?);
        not_null(holds, "holds")?.write(answer);
        Ok(())
    })
}

/// Lists the publishers that a subscriber holds. If they do not fit, the status is
/// `PURVIEW_STATUS_FULL`, and `count` is still set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_space_held(
    space: PurviewSpace,
    subscriber: PurviewEntity,
    buffer: *mut PurviewEntity,
    capacity: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> PurviewStatus {
    // SAFETY: The header asks for valid pointers.
    unsafe { list(space, subscriber, Space::held, buffer, capacity, count) }
}

/// Lists the subscribers that hold a publisher, as `purview_space_held` does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn purview_space_holders(
    space: PurviewSpace,
    publisher: PurviewEntity,
    buffer: *mut PurviewEntity,
    capacity: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> PurviewStatus {
    // SAFETY: The header asks for valid pointers.
    unsafe { list(space, publisher, Space::holders, buffer, capacity, count) }
}

unsafe fn list(
    space: PurviewSpace,
    entity: PurviewEntity,
    query: fn(&Space, EntityId) -> &[EntityId],
    buffer: *mut PurviewEntity,
    capacity: usize,
    count: Out<'_, usize>,
) -> PurviewStatus {
    space.call(|state| {
        // SAFETY: The caller promises what `Buffer` asks.
        let buffer = unsafe { Buffer::new(buffer, capacity, count) }?;
        let ids = query(&state.space, state.living(entity)?);
        buffer.fill(ids.iter().map(|&id| state.entities.row(id).handle))
    })
}

/// Gives whether nothing opaque lies on the line between two points. On a level, pass the height
/// of an eye, and not of feet.
#[unsafe(no_mangle)]
pub extern "C" fn purview_space_can_see(
    space: PurviewSpace,
    from: PurviewVec3,
    to: PurviewVec3,
    can_see: Option<&mut MaybeUninit<bool>>,
) -> PurviewStatus {
    space.call(|state| {
        not_null(can_see, "can_see")?.write(state.space.can_see(from, to)?);
        Ok(())
    })
}
