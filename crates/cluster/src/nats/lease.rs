//! A lease: a key in the bucket that expires unless its holder renews it, by compare-and-set.

use std::time::Instant;

use async_nats::jetstream::kv::{Operation, Store};
use bytes::Bytes;

use super::broker::BrokerError;
use crate::logic::{LeadInfo, NodeId};

/// A key that this node holds. Its value is a [`LeadInfo`] that names the holder.
pub(super) struct Lease {
    pub(super) key: String,
    pub(super) revision: u64,
    /// When the last successful write began. The key cannot expire sooner than a lease's length later.
    pub(super) renewed_at: Instant,
}

/// Returns a key's holder and revision, or `None` if nobody holds it.
pub(super) async fn read_holder(
    store: &Store,
    key: &str,
) -> Result<Option<(LeadInfo, u64)>, BrokerError> {
    match store.entry(key).await.map_err(BrokerError::store)? {
        Some(entry) if entry.operation == Operation::Put => {
            Ok(Some((postcard::from_bytes(&entry.value).unwrap_or_default(), entry.revision)))
        }
        _ => Ok(None),
    }
}

impl Lease {
    /// Creates the key, or fails if another node holds it.
    pub(super) async fn acquire(
        store: &Store,
        key: String,
        value: &LeadInfo,
    ) -> Result<Self, BrokerError> {
        let renewed_at = Instant::now();
        let revision = store.create(&key, encode(value)).await.map_err(BrokerError::store)?;
        Ok(Self { key, revision, renewed_at })
    }

    /// Tries to renew the lease. It returns false only if the lease is known to be lost.
    pub(super) async fn renew(&mut self, store: &Store, value: &LeadInfo) -> bool {
        let began = Instant::now();
        if let Ok(revision) = store.update(&self.key, encode(value), self.revision).await {
            self.revision = revision;
            self.renewed_at = began;
            return true;
        }
        // The write may have been made, and only its answer lost.
        match read_holder(store, &self.key).await {
            Ok(Some((holder, revision))) if holder.id == value.id => {
                self.revision = revision;
                true
            }
            Ok(_) => false,
            Err(_) => true,
        }
    }

    /// Deletes the key, if this node still holds it.
    pub(super) async fn release(self, store: &Store, own_id: NodeId) {
        // The revision is read again, since a renewal that was cancelled may have changed it.
        if let Ok(Some((holder, revision))) = read_holder(store, &self.key).await
            && holder.id == own_id
        {
            _ = store.delete_expect_revision(self.key, Some(revision)).await;
        }
    }
}

fn encode(value: &LeadInfo) -> Bytes {
    postcard::to_stdvec(value).expect("numbers and lists serialise").into()
}
