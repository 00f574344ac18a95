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
        /// Why.
        reason: LeaveReason,
    },
}

/// Why a subscriber no longer holds a publisher.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum LeaveReason {
    /// It is still in the space, and may enter again.
    OutOfView,
    /// The publisher was despawned.
    Destroyed,
    /// The subscriber was despawned, and the publisher was not.
    Unsubscribed,
}

impl Change {
    /// Who receives.
    pub fn subscriber(self) -> EntityId {
        let (Self::Enter { subscriber, .. } | Self::Leave { subscriber, .. }) = self;
        subscriber
    }

    /// Who is sent.
    pub fn publisher(self) -> EntityId {
        let (Self::Enter { publisher, .. } | Self::Leave { publisher, .. }) = self;
        publisher
    }
}
