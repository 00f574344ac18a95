//! Keeps a node in its cluster. Every node has a lease of its own, and whichever holds the key `lead`
//! is the lead.

use std::sync::Arc;
use std::time::{Duration, Instant};

use async_nats::jetstream::kv::Store;
use futures_util::future::{join, join_all};
use tokio::time::{MissedTickBehavior, interval};

use super::broker::BrokerError;
use super::lease::{Lease, read_holder};
use super::shared::{Command, Shared};
use crate::logic::{LeadInfo, NodeId};

const LEAD_KEY: &str = "lead";
const RENEWAL_PERIOD: Duration = Duration::from_millis(250);

/// A node relies on only this share of a lease, in case the broker's clock runs faster than its own.
const TRUSTED_SHARE: f64 = 0.9;

/// A larger checkpoint might not fit in a message. It is left out, and a new lead starts without one.
const MAX_CHECKPOINT_BYTES: usize = 256 << 10;

/// A node's time in the cluster under one id, from joining until it loses a lease.
pub(super) struct Membership {
    pub(super) id: NodeId,
    shared: Arc<Shared>,
    store: Store,
    lease_length: Duration,
    own_lease: Lease,
    /// The lease on the key `lead`, if this node is the lead.
    lead_lease: Option<Lease>,
    /// The lead that the multiplexer was last told to follow.
    followed: Option<NodeId>,
}

fn node_key(node: NodeId) -> String {
    format!("node.{node}")
}

impl Membership {
    /// Takes a lease under a new id, unless the lead's fingerprint differs from this node's.
    pub(super) async fn join(shared: Arc<Shared>) -> Result<Self, BrokerError> {
        let (store, lease_length) = shared.broker.open_bucket(&shared.client).await?;
        if let Some((lead, _)) = read_holder(&store, LEAD_KEY).await?
            && lead.fingerprint != shared.fingerprint
        {
            return Err(BrokerError::Mismatch(lead.url));
        }
        let id = NodeId(getrandom::u64().map_err(BrokerError::store)?);
        let value = LeadInfo { id, ..LeadInfo::default() };
        let own_lease = Lease::acquire(&store, node_key(id), &value).await?;
        let membership =
            Self { id, shared, store, lease_length, own_lease, lead_lease: None, followed: None };

        let mut status = membership.shared.status();
        status.followers.clear();
        status.expelled.clear();
        status.checkpoint.clear();
        status.lease = Some((id, membership.expires_at()));
        drop(status);
        Ok(membership)
    }

    /// Renews the leases and watches the other nodes. It returns, with the reason, only on failure.
    pub(super) async fn keep_alive(&mut self) -> String {
        let mut renewals = interval(RENEWAL_PERIOD);
        renewals.set_missed_tick_behavior(MissedTickBehavior::Delay);
        loop {
            renewals.tick().await;
            if !self.renew_leases().await {
                return "its key has gone from the store".into();
            }
            self.publish_expiry();
            if self.lead_lease.is_some() {
                self.check_followers().await;
            } else if let Err(mismatch @ BrokerError::Mismatch(_)) = self.find_lead().await {
                return mismatch.to_string();
            }
        }
    }

    /// Gives up the leases.
    pub(super) async fn leave(self) {
        self.shared.status().lease = None;
        if let Some(lease) = self.lead_lease {
            lease.release(&self.store, self.id).await;
        }
        self.own_lease.release(&self.store, self.id).await;
    }

    /// Renews both leases at once. It returns false if either is known to be lost.
    async fn renew_leases(&mut self) -> bool {
        let lead_value = self.lead_info();
        let own_value = LeadInfo { checkpoint: Vec::new(), ..lead_value.clone() };
        let renew_lead = async {
            match &mut self.lead_lease {
                Some(lease) => lease.renew(&self.store, &lead_value).await,
                None => true,
            }
        };
        let (has_own, has_lead) =
            join(self.own_lease.renew(&self.store, &own_value), renew_lead).await;
        has_own && has_lead
    }

    /// Follows the lead, or becomes the lead if there is none.
    async fn find_lead(&mut self) -> Result<(), BrokerError> {
        let lead = match read_holder(&self.store, LEAD_KEY).await? {
            Some((lead, _)) if lead.fingerprint != self.shared.fingerprint => {
                return Err(BrokerError::Mismatch(lead.url));
            }
            // This node's write of the key succeeded, but the reply was lost. To be safe, date it
            // from before the previous renewal.
            Some((lead, revision)) if lead.id == self.id => {
                let renewed_at = self.own_lease.renewed_at - self.lease_length / 2;
                self.lead_lease = Some(Lease { key: LEAD_KEY.into(), revision, renewed_at });
                lead
            }
            Some((lead, _)) => lead,
            None => {
                let lead = self.lead_info();
                self.lead_lease = Some(Lease::acquire(&self.store, LEAD_KEY.into(), &lead).await?);
                lead
            }
        };
        self.publish_expiry();
        self.shared.status().checkpoint.clone_from(&lead.checkpoint);
        if self.followed != Some(lead.id) {
            self.followed = Some(lead.id);
            self.shared.command(self.id, Command::Follow(lead));
        }
        Ok(())
    }

    /// Deletes the keys of expelled nodes, and forgets every node whose key has gone.
    async fn check_followers(&self) {
        let check = async |node: NodeId| {
            if self.shared.status().expelled.contains(&node) {
                _ = self.store.delete(node_key(node)).await;
            }
            if matches!(read_holder(&self.store, &node_key(node)).await, Ok(None)) {
                self.shared.command(self.id, Command::Forget(node));
            }
        };
        let followers = self.shared.status().followers.clone();
        join_all(followers.into_iter().map(check)).await;
    }

    /// What this node stores under the key `lead`.
    fn lead_info(&self) -> LeadInfo {
        let status = self.shared.status();
        let fits = status.checkpoint.len() < MAX_CHECKPOINT_BYTES;
        LeadInfo {
            id: self.id,
            url: self.shared.url.clone(),
            fingerprint: self.shared.fingerprint,
            checkpoint: if fits { status.checkpoint.clone() } else { Vec::new() },
        }
    }

    /// When the earlier of this node's leases can no longer be relied on.
    fn expires_at(&self) -> Instant {
        let lead_lease = self.lead_lease.as_ref().unwrap_or(&self.own_lease);
        let renewed_at = self.own_lease.renewed_at.min(lead_lease.renewed_at);
        renewed_at + self.lease_length.mul_f64(TRUSTED_SHARE)
    }

    /// Tells the bus when the lease now expires. A lease that has already expired stays so.
    fn publish_expiry(&self) {
        let mut status = self.shared.status();
        let is_valid = status.lease.is_some_and(|(_, until)| Instant::now() < until);
        status.lease = is_valid.then(|| (self.id, self.expires_at()));
    }
}
