//! One node's place in the cluster, kept up by a task of its own.

use std::collections::BTreeSet;
use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use async_nats::Client;
use bytes::Bytes;
use serde::{Deserialize, Serialize};
use tokio::sync::{mpsc, oneshot};
use tokio::task::JoinHandle;
use tokio::time::{sleep, sleep_until, timeout};

use crate::courier::{Courier, Errand};
use crate::lease::Tenancy;
use crate::{Broker, BrokerError};

const REJOIN_PAUSE: Duration = Duration::from_millis(250);
const FIRST_TRIES: u32 = 4;
const PARTING_TIME: Duration = Duration::from_secs(1);

/// One life of one node. A node whose lease runs out comes back under another id, so nothing that it
/// said before can count.
#[derive(
    Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct NodeId(pub u64);

/// What the lead keeps in the store.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Leader {
    /// Its id.
    pub id: NodeId,
    /// Where its clients connect.
    pub url: String,
    /// A digest of all that nodes must agree on.
    pub fingerprint: u64,
    /// Who owns what. A new lead is given the last that its node saw.
    pub record: Vec<u8>,
}

/// What a node hears.
#[derive(Debug)]
pub enum Event {
    /// It has a lease, under this id.
    Joined(NodeId),
    /// There is a new lead, which may be itself. Nothing more comes from the old one.
    Lead(Leader),
    /// Messages from one node come once each, and in order.
    Message(NodeId, Bytes),
    /// For the lead: this node's lease has run out.
    Lost(NodeId),
    /// Its own lease has run out, so it must forget all that it had.
    Lapsed,
}

/// What has gone through NATS, in bytes.
#[derive(Debug, Clone, Copy, Default)]
pub struct Traffic {
    /// To other nodes.
    pub sent: u64,
    /// The part of that which was sent again.
    pub resent: u64,
    /// From other nodes.
    pub received: u64,
}

/// What the bus and its task share.
#[derive(Debug, Default)]
pub(crate) struct Status {
    /// Its id, and until when no other node can have taken its place.
    pub(crate) lease: Option<(NodeId, Instant)>,
    pub(crate) record: Vec<u8>,
    pub(crate) followers: BTreeSet<NodeId>,
    pub(crate) expelled: BTreeSet<NodeId>,
    pub(crate) traffic: Traffic,
}

pub(crate) struct Post {
    pub(crate) broker: Broker,
    pub(crate) client: Client,
    pub(crate) url: String,
    pub(crate) fingerprint: u64,
    pub(crate) events: mpsc::UnboundedSender<Event>,
    pub(crate) errands: mpsc::UnboundedSender<(NodeId, Errand)>,
    status: Mutex<Status>,
}

/// Holds a lease, follows or becomes the lead, and carries messages between the two.
pub struct Bus {
    post: Arc<Post>,
    events: mpsc::UnboundedReceiver<Event>,
    stop: oneshot::Sender<()>,
    task: JoinHandle<()>,
}

impl Bus {
    /// Joins as a node that clients reach at `url`. After this, every fault is retried.
    pub async fn join(broker: Broker, url: String, fingerprint: u64) -> Result<Self, BrokerError> {
        let (client, status) = (broker.connect().await?, Mutex::default());
        let ((events, heard), (errands, to_run)) =
            (mpsc::unbounded_channel(), mpsc::unbounded_channel());
        let post = Arc::new(Post { broker, client, url, fingerprint, events, errands, status });
        let mut tries = 1..FIRST_TRIES;
        let tenancy = loop {
            // Nodes that start together race to make the bucket.
            match Tenancy::begin(post.clone()).await {
                Err(BrokerError::Store(_)) if tries.next().is_some() => sleep(REJOIN_PAUSE).await,
                outcome => break outcome?,
            }
        };
        let (stop, stopped) = oneshot::channel();
        let task = tokio::spawn(post.clone().live(tenancy, to_run, stopped));
        Ok(Self { post, events: heard, stop, task })
    }

    /// Waits for some events. Cancelling the wait loses nothing.
    pub async fn hear(&mut self, events: &mut Vec<Event>) {
        self.events.recv_many(events, usize::MAX).await;
    }

    /// Takes an event if one is waiting.
    pub fn try_hear(&mut self) -> Option<Event> {
        self.events.try_recv().ok()
    }

    /// Whether the lease of this id is still good. A node asks before it acts as an owner.
    pub fn is_valid(&self, own: NodeId) -> bool {
        self.post.status().lease.is_some_and(|(id, until)| id == own && Instant::now() < until)
    }

    /// Sends a message to the lead, or from it.
    pub fn send(&self, own: NodeId, to: NodeId, message: Vec<u8>) {
        _ = self.post.errands.send((own, Errand::Send(to, message)));
    }

    /// For the lead: ends another node's lease.
    pub fn expel(&self, node: NodeId) {
        self.post.status().expelled.insert(node);
    }

    /// For the lead: sets what its next renewal stores.
    pub fn set_record(&self, record: Vec<u8>) {
        self.post.status().record = record;
    }

    /// Since it first joined.
    pub fn traffic(&self) -> Traffic {
        self.post.status().traffic
    }

    /// Gives up its leases, so that nobody has to wait for them.
    pub async fn leave(self) {
        drop(self.stop);
        _ = timeout(PARTING_TIME, self.task).await;
    }
}

impl Post {
    pub(crate) fn status(&self) -> MutexGuard<'_, Status> {
        self.status.lock().unwrap_or_else(PoisonError::into_inner)
    }

    async fn live(
        self: Arc<Self>,
        mut tenancy: Tenancy,
        mut errands: mpsc::UnboundedReceiver<(NodeId, Errand)>,
        mut stopped: oneshot::Receiver<()>,
    ) {
        loop {
            _ = self.events.send(Event::Joined(tenancy.id));
            let courier = Courier::new(&self, tenancy.id);
            let why = tokio::select! {
                biased;
                _ = &mut stopped => return tenancy.end().await,
                () = self.expiry() => "it was not renewed in time".into(),
                why = tenancy.keep() => why,
                Err(why) = courier.run(&mut errands) => why.to_string(),
            };
            tracing::warn!(why, "this node has lost its lease");
            self.status().lease = None;
            _ = self.events.send(Event::Lapsed);
            tenancy = tokio::select! {
                _ = &mut stopped => return,
                next = self.rejoin() => next,
            };
        }
    }

    async fn expiry(&self) {
        let until = || self.status().lease.map(|(_, until)| until);
        while let Some(until) = until().filter(|&until| Instant::now() < until) {
            sleep_until(until.into()).await;
        }
    }

    async fn rejoin(self: &Arc<Self>) -> Tenancy {
        let mut logged = String::new();
        loop {
            sleep(REJOIN_PAUSE).await;
            match Tenancy::begin(self.clone()).await.map_err(|error| error.to_string()) {
                Ok(tenancy) => return tenancy,
                Err(error) if error != logged => {
                    tracing::warn!(error, "cannot join the cluster yet");
                    logged = error;
                }
                Err(_) => {}
            }
        }
    }
}

impl fmt::Display for NodeId {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:016x}", self.0)
    }
}

impl fmt::Debug for Bus {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Bus({:?})", self.post.broker)
    }
}
