//! The connection under both kinds of client. It reconnects when it is lost, and follows handovers
//! between the nodes of a cluster.

use std::fmt;
use std::hash::{BuildHasher, RandomState};
use std::time::Duration;

use futures_util::future::BoxFuture;
use futures_util::{SinkExt, StreamExt};
use purview_protocol::{DisconnectReason, FIRST_VERSION, Hello, Notice, Request, Stance, Welcome};
use tokio::task::JoinHandle;
use tokio::time::{Interval, MissedTickBehavior, interval, sleep, timeout};
use tokio_websockets::{Message, Payload};

use crate::ClientError;
use crate::connect::{Socket, connect, decode, refuse_downgrade, resume};

/// How often the server pings.
const PING_PERIOD: Duration = Duration::from_secs(5);

/// The server is taken to be gone after this many periods of silence.
const MISSED_PINGS: u32 = 4;

/// The wait before each attempt to reconnect doubles from the minimum to the maximum.
const MIN_BACKOFF: Duration = Duration::from_millis(50);
const MAX_BACKOFF: Duration = Duration::from_secs(1);

pub(crate) struct Connection {
    url: String,
    /// The URLs of the nodes of the cluster, any of which will take a reconnection.
    peers: Vec<String>,
    /// The connection that a handover will switch to.
    standby: Option<JoinHandle<Result<Socket, ClientError>>>,
    /// The server has ordered the switch, but the standby connection is not in use yet.
    is_switching: bool,
    pub(crate) hello: Hello,
    /// The last stance that was asked for. Each new socket must ask for it again.
    pub(crate) stance: Option<Stance>,
    /// The socket is new, and has yet to ask for the stance.
    must_send_stance: bool,
    /// Fires once in each ping period, to count the silent ones.
    watchdog: Interval,
    silent_periods: u32,
    state: State,
    pub(crate) welcome: Welcome,
    pub(crate) reconnects: bool,
    pub(crate) bytes_received: u64,
}

enum State {
    Open(Box<Socket>),
    /// The attempt is stored here, so that cancelling a wait does not restart it.
    Reconnecting(BoxFuture<'static, Result<(Socket, Welcome), ClientError>>),
    Closed,
}

impl Connection {
    pub(crate) async fn open(url: &str, mut hello: Hello) -> Result<Self, ClientError> {
        let (socket, welcome) = connect(url, &hello).await?;
        hello.player = Some(welcome.player);
        let mut watchdog = interval(PING_PERIOD);
        watchdog.set_missed_tick_behavior(MissedTickBehavior::Delay);
        Ok(Self {
            url: url.into(),
            peers: Vec::new(),
            standby: None,
            is_switching: false,
            hello,
            stance: None,
            must_send_stance: false,
            watchdog,
            silent_periods: 0,
            state: State::Open(socket.into()),
            welcome,
            reconnects: true,
            bytes_received: framed_length(&Notice::Welcome(welcome).encode()),
        })
    }

    pub(crate) fn is_open(&self) -> bool {
        matches!(self.state, State::Open(_))
    }

    /// Returns whether the request was sent. A failure is left for [`Connection::receive`] to
    /// report, because the server's goodbye may be waiting there with the reason.
    pub(crate) async fn send(&mut self, request: &Request) -> bool {
        let State::Open(socket) = &mut self.state else { return false };
        // A server of version 1 would end the connection for good.
        if self.welcome.version == FIRST_VERSION && !request.is_in_first_version() {
            return false;
        }
        let sending = socket.send(Message::binary(request.encode()));
        let outcome = timeout(PING_PERIOD * MISSED_PINGS, sending).await;
        if outcome.is_err() {
            self.silent_periods = MISSED_PINGS;
        }
        matches!(outcome, Ok(Ok(())))
    }

    /// The next message, or `None` if the connection has just been lost and is being made again.
    pub(crate) async fn receive(&mut self) -> Result<Option<(Notice, Payload)>, ClientError> {
        match self.next_notice().await {
            Ok(message) => Ok(Some(message)),
            Err(error) if self.reconnects && is_transient(&error) => {
                let others = self.peers.iter().filter(|&url| *url != self.url);
                let urls = others.chain([&self.url]).cloned().collect();
                self.close(error);
                self.state = State::Reconnecting(Box::pin(reconnect(urls, self.hello.clone())));
                Ok(None)
            }
            Err(error) => Err(self.close(error)),
        }
    }

    /// Handles the notices about peers and handovers, and returns the next that the caller needs.
    async fn next_notice(&mut self) -> Result<(Notice, Payload), ClientError> {
        loop {
            if self.is_switching {
                let opened = self.standby.as_mut().ok_or(ClientError::Closed)?.await;
                self.standby = None;
                self.is_switching = false;
                self.must_send_stance = true;
                let new = State::Open(opened.map_err(ClientError::socket)??.into());
                if let State::Open(mut old) = std::mem::replace(&mut self.state, new) {
                    // Dropping the old socket could reset it, and lose its last requests.
                    tokio::spawn(timeout(PING_PERIOD, async move { old.close().await }));
                }
                return Ok((Notice::Switch, Payload::from("")));
            }
            self.repeat_stance().await;
            let message = match &mut self.state {
                State::Closed => return Err(ClientError::Closed),
                State::Open(socket) => tokio::select! {
                    biased;
                    message = socket.next() => message,
                    _ = self.watchdog.tick() => {
                        self.silent_periods += 1;
                        if self.silent_periods > MISSED_PINGS {
                            return Err(ClientError::TimedOut);
                        }
                        continue;
                    }
                },
                State::Reconnecting(reconnecting) => {
                    let (socket, welcome) = reconnecting.await?;
                    self.state = State::Open(socket.into());
                    self.welcome = welcome;
                    self.must_send_stance = true;
                    self.silent_periods = 0;
                    continue;
                }
            };
            self.silent_periods = 0;
            let Some((notice, bytes)) = decode(message)? else { continue };
            self.bytes_received += framed_length(&bytes);
            match notice {
                Notice::Peers(urls) => {
                    let urls = urls.into_iter().map(|url| refuse_downgrade(&self.url, url));
                    self.peers = urls.collect::<Result<_, _>>()?;
                }
                Notice::Prepare(url, ticket) => {
                    let opening = tokio::spawn(resume(refuse_downgrade(&self.url, url)?, ticket));
                    self.cancel_standby();
                    self.standby = Some(opening);
                }
                Notice::Switch => self.is_switching = true,
                notice => return Ok((notice, bytes)),
            }
        }
    }

    /// Asks for the stance on a new socket. If this is cancelled, it is safe to send again.
    async fn repeat_stance(&mut self) {
        if self.must_send_stance
            && let Some(stance) = self.stance
        {
            self.send(&Request::SetStance(stance)).await;
        }
        self.must_send_stance = false;
    }

    /// Drops the socket, and returns the error for the caller to pass on.
    pub(crate) fn close(&mut self, error: impl Into<ClientError>) -> ClientError {
        self.state = State::Closed;
        self.is_switching = false;
        self.cancel_standby();
        error.into()
    }

    fn cancel_standby(&mut self) {
        if let Some(standby) = self.standby.take() {
            standby.abort();
        }
    }
}

/// Whether reconnecting could help.
fn is_transient(error: &ClientError) -> bool {
    match error {
        ClientError::Goodbye(goodbye) => {
            matches!(
                goodbye.reason,
                DisconnectReason::ShuttingDown
                    | DisconnectReason::TooSlow
                    | DisconnectReason::TimedOut
                    | DisconnectReason::Full
            )
        }
        other => {
            matches!(other, ClientError::Socket(_) | ClientError::TimedOut | ClientError::Closed)
        }
    }
}

/// Tries each URL in turn, from a random one, until it connects or meets a permanent error.
async fn reconnect(urls: Vec<String>, hello: Hello) -> Result<(Socket, Welcome), ClientError> {
    let random = || RandomState::new().hash_one(()) as usize;
    let mut backoff = MIN_BACKOFF;
    for url in urls.iter().cycle().skip(random() % urls.len()) {
        // The jitter keeps clients that were disconnected together from all returning at once.
        sleep(backoff / 2 + backoff * (random() % 1000) as u32 / 2000).await;
        match connect(url, &hello).await {
            Err(error) if is_transient(&error) => backoff = (backoff * 2).min(MAX_BACKOFF),
            outcome => return outcome,
        }
    }
    Err(ClientError::Closed)
}

/// A message's size with its WebSocket header.
fn framed_length(payload: &[u8]) -> u64 {
    let header = match payload.len() {
        ..126 => 2,
        126..65536 => 4,
        _ => 10,
    };
    payload.len() as u64 + header
}

impl fmt::Debug for Connection {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Connection({:?}, open: {})", self.url, self.is_open())
    }
}
