//! The array of changes that a tick gives.

use purview_space::{Change, EntityId, LeaveReason, Perception, Space};

use crate::entity_table::{EntityTable, PurviewEntity};

/// What has changed for a pair. Enters and leaves alternate. Ignore any kind that you do not know.
#[repr(C)]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PurviewChangeKind {
    /// Send the subscriber the publisher's whole state, and its updates from now on.
    Enter = 0,
    /// Tell the subscriber to forget the publisher.
    Leave = 1,
    /// Only with `quiet_linger`: the publisher stays held, but send nothing more of it.
    Quiet = 2,
    /// Only with `quiet_linger`: bring a quiet publisher up to date, and send its updates again.
    Resume = 3,
}

/// Why a subscriber no longer holds a publisher.
#[repr(C)]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PurviewLeaveReason {
    /// The change is no leave.
    None = 0,
    /// The publisher is still in the space, and may enter again.
    OutOfView = 1,
    /// The publisher was despawned.
    Destroyed = 2,
    /// The subscriber was despawned, and the publisher was not.
    Unsubscribed = 3,
}

/// A change to what one subscriber holds. A leave may name an entity that has been despawned.
#[repr(C)]
#[derive(Debug, Clone, Copy)]
pub struct PurviewChange {
    /// Who receives.
    pub subscriber: PurviewEntity,
    /// Who is sent.
    pub publisher: PurviewEntity,
    /// The `user_data` that the subscriber was spawned with.
    pub subscriber_data: u64,
    /// The `user_data` that the publisher was spawned with.
    pub publisher_data: u64,
    /// What has changed.
    pub kind: PurviewChangeKind,
    /// For a leave, why.
    pub reason: PurviewLeaveReason,
}

/// The changes of one tick. They are valid until the space next ticks, or is destroyed.
#[repr(C)]
#[derive(Debug, Clone, Copy)]
#[allow(missing_docs)]
pub struct PurviewChanges {
    pub items: *const PurviewChange,
    pub count: usize,
}

/// Replaces `changes` with those of the space's last tick.
pub(crate) fn translate(space: &Space, entities: &EntityTable, changes: &mut Vec<PurviewChange>) {
    let change = |subscriber: EntityId, publisher: EntityId, (kind, reason)| {
        let (subscriber, publisher) = (entities.row(subscriber), entities.row(publisher));
        PurviewChange {
            subscriber: subscriber.handle,
            publisher: publisher.handle,
            subscriber_data: subscriber.user_data,
            publisher_data: publisher.user_data,
            kind,
            reason,
        }
    };
    changes.clear();
    changes.extend(
        space.changes().iter().map(|&it| change(it.subscriber(), it.publisher(), kind(it))),
    );
    for it in space.perception_changes() {
        let kind = match (it.old, it.new) {
            (_, Some(Perception::Quiet)) => PurviewChangeKind::Quiet,
            (Some(Perception::Quiet), Some(_)) => PurviewChangeKind::Resume,
            _ => continue,
        };
        changes.push(change(it.subscriber, it.publisher, (kind, PurviewLeaveReason::None)));
    }
}

fn kind(change: Change) -> (PurviewChangeKind, PurviewLeaveReason) {
    let reason = match change {
        Change::Enter { .. } => return (PurviewChangeKind::Enter, PurviewLeaveReason::None),
        Change::Leave { reason: LeaveReason::Destroyed, .. } => PurviewLeaveReason::Destroyed,
        Change::Leave { reason: LeaveReason::Unsubscribed, .. } => PurviewLeaveReason::Unsubscribed,
        Change::Leave { .. } => PurviewLeaveReason::OutOfView,
    };
    (PurviewChangeKind::Leave, reason)
}
