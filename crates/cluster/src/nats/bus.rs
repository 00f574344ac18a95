//! One node's link to its cluster, which a background task keeps up.

use std::fmt;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use tokio::sync::{mpsc, oneshot};
use tokio::task::JoinHandle;
use tokio::time::{sleep, sleep_until, timeout};

use super::broker::{Broker, BrokerError};
use super::membership::Membership;
use super::multiplexer::Multiplexer;
use super::shared::{Command, CommandReceiver, Shared, Traffic};
use crate::logic::{Event, NodeId};

const RETRY_PAUSE: Duration = Duration::from_millis(250);

/// Nodes that start together race to make the bucket, so the first join is tried this many times.
const FIRST_JOIN_ATTEMPTS: u32 = 4;

/// The time allowed for giving up the leases.
const LEAVE_TIMEOUT: Duration = Duration::from_secs(1);

/// Holds a node's lease, finds or becomes the lead, and carries messages between the lead and its nodes.
pub struct Bus {
    shared: Arc<Shared>,
    events: mpsc::UnboundedReceiver<Event>,
    /// Dropping this stops the task.
    stop: oneshot::Sender<()>,
    task: JoinHandle<()>,
}

impl Bus {
    /// Joins as a node that clients reach at `url`. Once this has succeeded, every failure is retried.
    pub async fn join(broker: Broker, url: String, fingerprint: u64) -> Result<Self, BrokerError> {
        let (event_sender, events) = mpsc::unbounded_channel();
        let (command_sender, commands) = mpsc::unbounded_channel();
        let shared = Arc::new(Shared {
            client: broker.connect().await?,
            broker,
            url,
            fingerprint,
            events: event_sender,
            commands: command_sender,
            status: Mutex::default(),
        });
        let membership = first_join(&shared).await?;
        Ok(Self::start(shared, membership, events, commands))
    }

    /// This is not async, so that the task is compiled and optimised with this crate, and not with
    /// the caller of [`Bus::join`].
    fn start(
        shared: Arc<Shared>,
        membership: Membership,
        events: mpsc::UnboundedReceiver<Event>,
        commands: CommandReceiver,
    ) -> Self {
        let (stop, stopped) = oneshot::channel();
        let task = tokio::spawn(run(shared.clone(), membership, commands, stopped));
        Self { shared, events, stop, task }
    }

    /// Waits for at least one event, and appends all that have come. Cancelling the wait loses nothing.
    pub async fn receive(&mut self, events: &mut Vec<Event>) {
        self.events.recv_many(events, usize::MAX).await;
    }

    /// Takes an event if one is waiting.
    pub fn try_receive(&mut self) -> Option<Event> {
        self.events.try_recv().ok()
    }

    /// Whether this node still has its lease under this id. It must check before it acts as an owner.
    pub fn has_lease(&self, own_id: NodeId) -> bool {
        self.shared.status().lease.is_some_and(|(id, until)| id == own_id && Instant::now() < until)
    }

    /// Sends a message to the lead, or from it. It is dropped if `own_id` is out of date.
    pub fn send(&self, own_id: NodeId, to: NodeId, message: Vec<u8>) {
        self.shared.command(own_id, Command::Send(to, message));
    }

    /// On the lead, ends another node's lease.
    pub fn expel(&self, node: NodeId) {
        self.shared.status().expelled.insert(node);
    }

    /// On the lead, sets the checkpoint that the next renewal of its lease stores.
    pub fn set_checkpoint(&self, checkpoint: Vec<u8>) {
        self.shared.status().checkpoint = checkpoint;
    }

    /// The traffic since this bus first joined.
    pub fn traffic(&self) -> Traffic {
        self.shared.status().traffic
    }

    /// Gives up this node's leases, so that the others need not wait for them to expire.
    pub async fn leave(self) {
        drop(self.stop);
        _ = timeout(LEAVE_TIMEOUT, self.task).await;
    }
}

impl fmt::Debug for Bus {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Bus({:?})", self.shared.broker)
    }
}

/// The background task. It renews the lease and carries messages, and joins again if either fails.
async fn run(
    shared: Arc<Shared>,
    mut membership: Membership,
    mut commands: CommandReceiver,
    mut stopped: oneshot::Receiver<()>,
) {
    loop {
        shared.emit(Event::Joined(membership.id));
        let multiplexer = Multiplexer::new(&shared, membership.id);
        let why = tokio::select! {
            biased;
            _ = &mut stopped => return membership.leave().await,
            () = wait_for_expiry(&shared) => "it was not renewed in time".into(),
            why = membership.keep_alive() => why,
            Err(why) = multiplexer.run(&mut commands) => why.to_string(),
        };
        tracing::warn!(why, "this node has lost its lease");
        shared.status().lease = None;
        shared.emit(Event::LeaseLost);
        membership = tokio::select! {
            _ = &mut stopped => return,
            next = rejoin(&shared) => next,
        };
    }
}

async fn wait_for_expiry(shared: &Shared) {
    loop {
        // The lease is read again after each sleep, since a renewal may have extended it.
        let lease = shared.status().lease;
        match lease {
            Some((_, until)) if Instant::now() < until => sleep_until(until.into()).await,
            _ => return,
        }
    }
}

async fn first_join(shared: &Arc<Shared>) -> Result<Membership, BrokerError> {
    for _ in 1..FIRST_JOIN_ATTEMPTS {
        match Membership::join(shared.clone()).await {
            Err(BrokerError::Store(_)) => sleep(RETRY_PAUSE).await,
            result => return result,
        }
    }
    Membership::join(shared.clone()).await
}

/// Tries until it succeeds, and logs an error only when it differs from the last.
async fn rejoin(shared: &Arc<Shared>) -> Membership {
    let mut last_error = String::new();
    loop {
        sleep(RETRY_PAUSE).await;
        let error = match Membership::join(shared.clone()).await {
            Ok(membership) => return membership,
            Err(error) => error.to_string(),
        };
        if error != last_error {
            tracing::warn!(error, "cannot join the cluster yet");
            last_error = error;
        }
    }
}
