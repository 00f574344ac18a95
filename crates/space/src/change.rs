//! What a tick of a space reports.

use crate::EntityId;

/// A subscriber starts or stops holding a publisher. For each pair, the two alternate.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Change {
    /// Send the subscriber the publisher's whole state, and its updates from now on.
    Enter {
        /// Who receives.
        subscriber: EntityId,
        /// Who is sent.
        publisher: EntityId,
    },
    /// Tell the subscriber to forget the publisher.
    Leave {
        /// Who received.
        subscriber: EntityId,
        /// Who was sent.
        publisher: EntityId,
        /// Why it left.
        reason: LeaveReason,
    },
}

/// Why a subscriber no longer holds a publisher.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum LeaveReason {
    /// The publisher is still in the space, and may enter again.
    OutOfView,
    /// The publisher was despawned.
    Destroyed,
    /// The subscriber was despawned, and the publisher was not.
    Unsubscribed,
}

impl Change {
    /// The subscriber of the pair.
    pub fn subscriber(self) -> EntityId {
        let (Self::Enter { subscriber, .. } | Self::Leave { subscriber, .. }) = self;
        subscriber
    }

    /// The publisher of the pair.
    pub fn publisher(self) -> EntityId {
        let (Self::Enter { publisher, .. } | Self::Leave { publisher, .. }) = self;
        publisher
    }
}
