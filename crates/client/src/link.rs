//! A connection that dials again when it is lost, and follows a cluster from node to node.

use std::fmt;
use std::hash::{BuildHasher, RandomState};
use std::time::Duration;

use futures_util::future::BoxFuture;
use futures_util::{SinkExt, StreamExt};
use purview_protocol::{Farewell, Hello, Notice, Request, Welcome};
use tokio::task::JoinHandle;
use tokio::time::{Interval, MissedTickBehavior, interval, sleep, timeout};
use tokio_websockets::{Message, Payload};

use crate::ClientError;
use crate::dial::{Socket, dial, read, resume, trusted};

/// The server pings this often, so a few of these with nothing heard mean that it has gone.
const PING_PERIOD: Duration = Duration::from_secs(5);
const MISSED_PINGS: u32 = 4;

/// The wait before dialling again doubles from the first of these to the second.
const PAUSES: [Duration; 2] = [Duration::from_millis(50), Duration::from_secs(1)];

pub(crate) struct Link {
    url: String,
    peers: Vec<String>,
    /// The connection that a handover will switch to.
    standby: Option<JoinHandle<Result<Socket, ClientError>>>,
    is_switching: bool,
    pub(crate) hello: Hello,
    watchdog: Interval,
    silent_periods: u32,
    state: State,
    pub(crate) welcome: Welcome,
    pub(crate) reconnects: bool,
    pub(crate) bytes_received: u64,
}

enum State {
    Open(Box<Socket>),
    /// Kept here, so that cancelling a wait does not start it afresh.
    Dialling(BoxFuture<'static, Result<(Socket, Welcome), ClientError>>),
    Closed,
}

impl Link {
    pub(crate) async fn open(url: &str, mut hello: Hello) -> Result<Self, ClientError> {
        let (socket, welcome) = dial(url, &hello).await?;
        hello.player = Some(welcome.player);
        let (state, bytes_received) =
            (State::Open(socket.into()), framed_length(&Notice::Welcome(welcome).encode()));
        let mut watchdog = interval(PING_PERIOD);
        watchdog.set_missed_tick_behavior(MissedTickBehavior::Delay);
        Ok(Self {
            url: url.into(),
            peers: Vec::new(),
            standby: None,
            is_switching: false,
            hello,
            watchdog,
            silent_periods: 0,
            state,
            welcome,
            reconnects: true,
            bytes_received,
        })
    }

    pub(crate) fn is_open(&self) -> bool {
        matches!(self.state, State::Open(_))
    }

    /// A fault is left for [`Link::receive`] to find, which may have a goodbye to explain it.
    pub(crate) async fn send(&mut self, request: &Request) -> bool {
        let State::Open(socket) = &mut self.state else { return false };
        let sending = socket.send(Message::binary(request.encode()));
        let outcome = timeout(PING_PERIOD * MISSED_PINGS, sending).await;
        if outcome.is_err() {
            self.silent_periods = MISSED_PINGS;
        }
        matches!(outcome, Ok(Ok(())))
    }

    /// The next message, or `None` if the connection has just been lost and is being dialled again.
    pub(crate) async fn receive(&mut self) -> Result<Option<(Notice, Payload)>, ClientError> {
        match self.listen().await {
            Ok(message) => Ok(Some(message)),
            Err(error) if self.reconnects && may_pass(&error) => {
                let others = self.peers.iter().filter(|&url| *url != self.url);
                let urls = others.chain([&self.url]).cloned().collect();
                self.close(error);
                self.state = State::Dialling(Box::pin(redial(urls, self.hello.clone())));
                Ok(None)
            }
            Err(error) => Err(self.close(error)),
        }
    }

    async fn listen(&mut self) -> Result<(Notice, Payload), ClientError> {
        loop {
            if self.is_switching {
                let opened = self.standby.as_mut().ok_or(ClientError::Closed)?.await;
                (self.standby, self.is_switching) = (None, false);
                let new = State::Open(opened.map_err(ClientError::socket)??.into());
                if let State::Open(mut old) = std::mem::replace(&mut self.state, new) {
                    // Dropping it could reset it, and lose the last requests that it carried.
                    tokio::spawn(timeout(PING_PERIOD, async move { old.close().await }));
                }
                return Ok((Notice::Switch, Payload::from("")));
            }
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
                State::Dialling(dialling) => {
                    let (socket, welcome) = dialling.await?;
                    (self.state, self.welcome) = (State::Open(socket.into()), welcome);
                    self.silent_periods = 0;
                    continue;
                }
            };
            self.silent_periods = 0;
            let Some((notice, bytes)) = read(message)? else { continue };
            self.bytes_received += framed_length(&bytes);
            match notice {
                Notice::Peers(urls) => {
                    let urls = urls.into_iter().map(|url| trusted(&self.url, url));
                    self.peers = urls.collect::<Result<_, _>>()?;
                }
                Notice::Prepare(url, ticket) => {
                    let opening = tokio::spawn(resume(trusted(&self.url, url)?, ticket));
                    self.standby.replace(opening).inspect(JoinHandle::abort);
                }
                Notice::Switch => self.is_switching = true,
                notice => return Ok((notice, bytes)),
            }
        }
    }

    pub(crate) fn close(&mut self, error: impl Into<ClientError>) -> ClientError {
        (self.state, self.is_switching) = (State::Closed, false);
        self.standby.take().inspect(JoinHandle::abort);
        error.into()
    }
}

fn may_pass(error: &ClientError) -> bool {
    match error {
        ClientError::Goodbye(goodbye) => {
            matches!(
                goodbye.reason,
                Farewell::ShuttingDown | Farewell::TooSlow | Farewell::TimedOut | Farewell::Full
            )
        }
        other => {
            matches!(other, ClientError::Socket(_) | ClientError::TimedOut | ClientError::Closed)
        }
    }
}

async fn redial(urls: Vec<String>, hello: Hello) -> Result<(Socket, Welcome), ClientError> {
    let random = || RandomState::new().hash_one(()) as usize;
    let mut pause = PAUSES[0];
    for url in urls.iter().cycle().skip(random() % urls.len()) {
        // Those who were cut off together should not all come back together.
        sleep(pause / 2 + pause * (random() % 1000) as u32 / 2000).await;
        match dial(url, &hello).await {
            Err(error) if may_pass(&error) => pause = (pause * 2).min(PAUSES[1]),
            outcome => return outcome,
        }
    }
    Err(ClientError::Closed)
}

fn framed_length(payload: &[u8]) -> u64 {
    let header = match payload.len() {
        ..126 => 2,
        126..65536 => 4,
        _ => 10,
    };
    payload.len() as u64 + header
}

impl fmt::Debug for Link {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Link({:?}, open: {})", self.url, self.is_open())
    }
}
