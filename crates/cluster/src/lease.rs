//! Leases are keys that the bucket forgets unless they are renewed, each by compare-and-set. Every
//! node has one of its own, and whoever holds the key `lead` is the lead.

use std::sync::Arc;
use std::time::{Duration, Instant};

use async_nats::jetstream::kv::{Operation, Store};
use bytes::Bytes;
use futures_util::future::{join, join_all};
use tokio::time::{MissedTickBehavior, interval};

use crate::bus::Post;
use crate::courier::Errand;
use crate::{BrokerError, Leader, NodeId};

const LEAD: &str = "lead";
const RENEWAL_PERIOD: Duration = Duration::from_millis(250);

/// A node counts on only this share of a lease, in case the broker's clock runs faster.
const TRUSTED_SHARE: f64 = 0.9;

/// A record any longer might not fit in a message, and a new lead can do without.
const RECORD_BYTES: usize = 256 << 10;

/// One life of a node.
pub(crate) struct Tenancy {
    pub(crate) id: NodeId,
    post: Arc<Post>,
    store: Store,
    lease: Duration,
    own: Claim,
    lead: Option<Claim>,
    followed: Option<NodeId>,
}

struct Claim {
    key: String,
    revision: u64,
    /// When the last write that succeeded was begun.
    renewed: Instant,
}

fn key_of(node: NodeId) -> String {
    format!("node.{node}")
}

/// Gives the value and its revision, if the key is there.
async fn read(store: &Store, key: &str) -> Result<Option<(Leader, u64)>, BrokerError> {
    let entry = store.entry(key).await.map_err(BrokerError::store)?;
    let entry = entry.filter(|entry| entry.operation == Operation::Put);
    Ok(entry.map(|it| (postcard::from_bytes(&it.value).unwrap_or_default(), it.revision)))
}

fn encode(value: &Leader) -> Bytes {
    postcard::to_stdvec(value).expect("numbers and lists serialise").into()
}

impl Claim {
    async fn stake(store: &Store, key: String, value: &Leader) -> Result<Self, BrokerError> {
        let renewed = Instant::now();
        let revision = store.create(&key, encode(value)).await.map_err(BrokerError::store)?;
        Ok(Self { key, revision, renewed })
    }

    /// Says whether it may still be held.
    async fn renew(&mut self, store: &Store, value: &Leader) -> bool {
        let began = Instant::now();
        if let Ok(revision) = store.update(&self.key, encode(value), self.revision).await {
            (self.revision, self.renewed) = (revision, began);
            return true;
        }
        // The write may have been made, and only its answer lost.
        match read(store, &self.key).await {
            Ok(Some((holder, revision))) if holder.id == value.id => self.revision = revision,
            Ok(_) => return false,
            Err(_) => {}
        }
        true
    }
}

impl Tenancy {
    pub(crate) async fn begin(post: Arc<Post>) -> Result<Self, BrokerError> {
        let (store, lease) = post.broker.bucket(&post.client).await?;
        let lead = read(&store, LEAD).await?;
        if let Some((lead, _)) = lead.filter(|it| it.0.fingerprint != post.fingerprint) {
            return Err(BrokerError::Mismatch(lead.url));
        }
        let id = NodeId(getrandom::u64().map_err(BrokerError::store)?);
        let own = Claim::stake(&store, key_of(id), &Leader { id, ..Leader::default() }).await?;
        let tenancy = Self { id, post, store, lease, own, lead: None, followed: None };
        let mut status = tenancy.post.status();
        (status.followers, status.expelled, status.record) = Default::default();
        status.lease = Some((id, tenancy.good_until()));
        drop(status);
        Ok(tenancy)
    }

    fn good_until(&self) -> Instant {
        let lead = self.lead.as_ref().unwrap_or(&self.own);
        self.own.renewed.min(lead.renewed) + self.lease.mul_f64(TRUSTED_SHARE)
    }

    fn as_leader(&self) -> Leader {
        let Post { url, fingerprint, .. } = &*self.post;
        let record = Some(self.post.status().record.clone()).filter(|it| it.len() < RECORD_BYTES);
        let record = record.unwrap_or_default();
        Leader { id: self.id, url: url.clone(), fingerprint: *fingerprint, record }
    }

    /// Lengthens or shortens the lease. One that has run out stays so.
    fn publish_lease(&self) {
        let mut status = self.post.status();
        let is_good = status.lease.is_some_and(|(_, until)| Instant::now() < until);
        status.lease = is_good.then(|| (self.id, self.good_until()));
    }

    /// Renews until it cannot, and says why.
    pub(crate) async fn keep(&mut self) -> String {
        let mut renewals = interval(RENEWAL_PERIOD);
        renewals.set_missed_tick_behavior(MissedTickBehavior::Delay);
        loop {
            renewals.tick().await;
            let leader = self.as_leader();
            let (card, store) = (Leader { record: Vec::new(), ..leader.clone() }, &self.store);
            let lead = join_all(self.lead.iter_mut().map(|it| it.renew(store, &leader)));
            let (is_member, is_lead) = join(self.own.renew(store, &card), lead).await;
            if !is_member || is_lead.contains(&false) {
                return "its key has gone from the store".into();
            }
            self.publish_lease();
            if self.lead.is_some() {
                self.call_the_roll().await;
            } else if let Err(mismatch @ BrokerError::Mismatch(_)) = self.find_lead().await {
                return mismatch.to_string();
            }
        }
    }

    async fn find_lead(&mut self) -> Result<(), BrokerError> {
        let leader = match read(&self.store, LEAD).await? {
            Some((leader, _)) if leader.fingerprint != self.post.fingerprint => {
                return Err(BrokerError::Mismatch(leader.url));
            }
            // Its own claim, whose answer was lost. That was made after its last renewal but one.
            Some((leader, revision)) if leader.id == self.id => {
                let renewed = self.own.renewed - self.lease / 2;
                self.lead = Some(Claim { key: LEAD.into(), revision, renewed });
                leader
            }
            Some((leader, _)) => leader,
            None => {
                let leader = self.as_leader();
                self.lead = Some(Claim::stake(&self.store, LEAD.into(), &leader).await?);
                leader
            }
        };
        self.publish_lease();
        self.post.status().record.clone_from(&leader.record);
        if self.followed.replace(leader.id) != Some(leader.id) {
            _ = self.post.errands.send((self.id, Errand::Follow(leader)));
        }
        Ok(())
    }

    async fn call_the_roll(&self) {
        let check = async |node: NodeId| {
            if self.post.status().expelled.contains(&node) {
                _ = self.store.delete(key_of(node)).await;
            }
            if matches!(read(&self.store, &key_of(node)).await, Ok(None)) {
                _ = self.post.errands.send((self.id, Errand::Forget(node)));
            }
        };
        let followers = self.post.status().followers.clone();
        join_all(followers.into_iter().map(check)).await;
    }

    pub(crate) async fn end(self) {
        self.post.status().lease = None;
        for Claim { key, .. } in self.lead.into_iter().chain([self.own]) {
            // A renewal that was cut short may have changed the revision.
            if let Ok(Some((holder, revision))) = read(&self.store, &key).await
                && holder.id == self.id
            {
                _ = self.store.delete_expect_revision(key, Some(revision)).await;
            }
        }
    }
}
