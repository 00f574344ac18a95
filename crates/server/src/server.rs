//! The server: it listens, accepts connections, and runs the tick loop beside them.

use std::net::SocketAddr;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;
use std::{fmt, io};

use purview_cluster::logic::Member;
use purview_cluster::nats::Bus;
use purview_hub::Hub;
use purview_space::Atlas;
use purview_space::realm::Realm;
use tokio::net::{TcpListener, TcpSocket, TcpStream};
use tokio::sync::{mpsc, oneshot, watch};

use crate::config::Config;
use crate::connection;
use crate::error::ServerError;
use crate::metrics::Metrics;
use crate::shared::Shared;
use crate::ticking::{Ticker, run_clustered, run_standalone};

/// This many commands may wait while a tick runs. Beyond that, sockets are not read.
const COMMAND_QUEUE_LENGTH: usize = 1 << 15;

/// This many connections may wait to be accepted, as when every client reconnects at once.
const LISTEN_BACKLOG: u32 = 1 << 14;

/// A node that is stopping has this long to hand its players over.
const DRAIN_TIMEOUT: Duration = Duration::from_secs(10);

const TOO_MANY_CONNECTIONS: &[u8] =
    b"HTTP/1.1 503 Too Many Connections\r\nconnection: close\r\n\r\n";

/// A server that is listening, and has yet to run.
pub struct Server {
    listener: TcpListener,
    address: SocketAddr,
    config: Config,
    metrics: Arc<Metrics>,
    ticker: Ticker,
    mode: Mode,
}

enum Mode {
    Standalone(Box<Hub>),
    Clustered(Box<Member>, Bus),
}

impl Server {
    /// Checks the config, starts listening, and joins any cluster. With no atlas, space 0 is 3D and
    /// has no walls.
    pub async fn bind(atlas: Option<Atlas>, config: Config) -> Result<Self, ServerError> {
        if config.secret.is_none() && !config.listen.ip().is_loopback() {
            return Err(ServerError::NotLoopback(config.listen));
        }
        let (address, listener) =
            listen(config.listen).map_err(|cause| ServerError::Listen(config.listen, cause))?;
        config.check()?;
        let mode = match &config.cluster {
            None => Mode::Standalone(Hub::new(atlas, config.hub_config())?.into()),
            Some(cluster) => {
                let url = cluster.advertise.clone().unwrap_or_else(|| url_of(&config, address));
                let fingerprint = config.fingerprint(atlas.as_ref());
                let member =
                    Member::new(atlas, config.hub_config(), cluster.balancer(), url.clone())?;
                cluster.check_url(config.listen)?;
                let bus = Bus::join(cluster.broker.clone(), url, fingerprint).await?;
                Mode::Clustered(member.into(), bus)
            }
        };
        let metrics = Arc::new(Metrics::new());
        let ticker = Ticker::new(&config, metrics.clone());
        Ok(Self { listener, address, config, metrics, ticker, mode })
    }

    /// The address that the server listens on.
    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// The URL that clients on this machine connect to.
    pub fn url(&self) -> String {
        url_of(&self.config, self.address)
    }

    /// The URL that a browser on this machine opens to see the world.
    pub fn viewer_url(&self) -> String {
        self.url().replacen("ws", "http", 1) + "/"
    }

    /// Calls `watcher` after each tick, with the game's time and the world. The tick loop waits for it.
    /// A node of a cluster shows only its own part of the world.
    pub fn watch(&mut self, watcher: impl FnMut(Duration, &Realm) + Send + 'static) {
        self.ticker.watcher = Some(Box::new(watcher));
    }

    /// Serves until `stop` completes, then says goodbye to every client. A node of a cluster first hands
    /// its players to the others.
    pub async fn run(self, stop: impl Future<Output = ()>) {
        let Self { listener, config, metrics, ticker, mode, .. } = self;
        let (commands, inbox) = mpsc::channel(COMMAND_QUEUE_LENGTH);
        let stopping = watch::Sender::new(false);
        let shared = Arc::new(Shared { config, metrics, commands, stopping });

        let is_clustered = matches!(mode, Mode::Clustered(..));
        let (request_drain, drain_requested) = oneshot::channel();
        let (report_drained, drained) = oneshot::channel();
        let tick_loop = tokio::task::spawn_blocking(move || match mode {
            Mode::Standalone(hub) => run_standalone(ticker, *hub, inbox),
            Mode::Clustered(member, bus) => {
                run_clustered(ticker, *member, bus, inbox, drain_requested, report_drained);
            }
        });
        let stop_and_drain = async {
            stop.await;
            if is_clustered && request_drain.send(()).is_ok() {
                _ = tokio::time::timeout(DRAIN_TIMEOUT, drained).await;
            }
        };
        accept_until(stop_and_drain, listener, &shared).await;

        shared.stopping.send_replace(true);
        drop(shared);
        if let Err(failure) = tick_loop.await {
            std::panic::resume_unwind(failure.into_panic());
        }
    }
}

impl fmt::Debug for Server {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Server({})", self.url())
    }
}

fn url_of(config: &Config, address: SocketAddr) -> String {
    format!("{}://{address}", if config.tls.is_some() { "wss" } else { "ws" })
}

fn listen(address: SocketAddr) -> io::Result<(SocketAddr, TcpListener)> {
    let socket = if address.is_ipv4() { TcpSocket::new_v4()? } else { TcpSocket::new_v6()? };
    // This lets a restarted server have its port at once. On Windows it would let another steal it.
    socket.set_reuseaddr(cfg!(unix))?;
    socket.bind(address)?;
    Ok((socket.local_addr()?, socket.listen(LISTEN_BACKLOG)?))
}

/// Accepts connections until `stop` completes or the tick loop has died.
async fn accept_until(stop: impl Future<Output = ()>, listener: TcpListener, shared: &Arc<Shared>) {
    let mut stop = pin!(stop);
    for id in 0.. {
        let accepted = tokio::select! {
            accepted = listener.accept() => accepted,
            () = &mut stop => return,
            () = shared.commands.closed() => return,
        };
        match accepted {
            Ok((stream, peer)) => spawn_connection(stream, peer, id, shared.clone()),
            Err(error) => {
                // Most likely no file descriptor is left, and trying again at once would spin.
                tracing::warn!(%error, "could not accept a connection");
                tokio::time::sleep(Duration::from_millis(100)).await;
            }
        }
    }
}

fn spawn_connection(stream: TcpStream, peer: SocketAddr, id: u64, shared: Arc<Shared>) {
    // Each open socket holds a reference. The limit leaves room for every client to reconnect before
    // its old socket is found to be dead.
    if Arc::strong_count(&shared) > 2 * shared.config.limits.connections + 256 {
        _ = socket2::SockRef::from(&stream).send(TOO_MANY_CONNECTIONS);
    } else {
        tokio::spawn(async move { connection::serve(stream, peer, id, &shared).await });
    }
}
