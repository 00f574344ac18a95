use std::net::SocketAddr;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;
use std::{fmt, io};

use purview_cluster::Bus;
use purview_space::Atlas;
use purview_space::realm::Realm;
use tokio::net::{TcpListener, TcpSocket, TcpStream};
use tokio::sync::{mpsc, oneshot, watch};

use crate::metrics::Metrics;
use crate::ticking::{Command, Ticker, run_alone, run_clustered};
use crate::{Config, Hub, Member, ServerError, cluster, connection};

/// Commands that may wait while a tick runs. Past this, sockets are not read.
const WAITING_COMMANDS: usize = 1 << 15;

/// Connections that may wait to be accepted, as when everyone reconnects at once.
const WAITING_CONNECTIONS: u32 = 1 << 14;

/// A node that is stopping has this long to hand its players over.
const DRAINING_TIME: Duration = Duration::from_secs(10);

const TOO_MANY: &[u8] = b"HTTP/1.1 503 Too Many Connections\r\nconnection: close\r\n\r\n";

/// A server that is listening, and has yet to run.
pub struct Server {
    listener: TcpListener,
    address: SocketAddr,
    config: Config,
    metrics: Arc<Metrics>,
    ticker: Ticker,
    world: World,
}

enum World {
    Own(Box<Hub>),
    Shared(Box<Member>, Bus),
}

/// What every connection uses.
pub(crate) struct Shared {
    pub(crate) config: Config,
    pub(crate) metrics: Arc<Metrics>,
    pub(crate) commands: mpsc::Sender<(u64, Command)>,
    pub(crate) stopping: watch::Sender<bool>,
}

impl Server {
    /// Checks the config, starts listening and joins any cluster. With no atlas, space 0 is 3D and has no walls.
    pub async fn bind(atlas: Option<Atlas>, config: Config) -> Result<Self, ServerError> {
        if config.secret.is_none() && !config.listen.ip().is_loopback() {
            return Err(ServerError::NotLoopback(config.listen));
        }
        let (address, listener) =
            listen(config.listen).map_err(|cause| ServerError::Listen(config.listen, cause))?;
        let world = match &config.cluster {
            None => World::Own(Hub::new(atlas, config.clone())?.into()),
            Some(cluster) => {
                let url = cluster.advertise.clone().unwrap_or_else(|| url_of(&config, address));
                let fingerprint = cluster::fingerprint(atlas.as_ref(), &config);
                let member = Member::new(atlas, config.clone(), url.clone())?;
                World::Shared(
                    member.into(),
                    Bus::join(cluster.broker.clone(), url, fingerprint).await?,
                )
            }
        };
        let metrics = Arc::new(Metrics::new());
        let ticker = Ticker::new(&config, metrics.clone());
        Ok(Self { listener, address, config, metrics, ticker, world })
    }

    /// Where it listens.
    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// What clients on this machine connect to.
    pub fn url(&self) -> String {
        url_of(&self.config, self.address)
    }

    /// What a browser on this machine opens to see the world.
    pub fn viewer_url(&self) -> String {
        self.url().replacen("ws", "http", 1) + "/"
    }

    /// Shows the world to `watcher` after each tick, with the game's time. The tick waits for it.
    /// A node of a cluster shows only its own part.
    pub fn watch(&mut self, watcher: impl FnMut(Duration, &Realm) + Send + 'static) {
        self.ticker.watcher = Some(Box::new(watcher));
    }

    /// Serves until `stop` completes, then says goodbye to every client. A node of a cluster first hands
    /// its players to the others.
    pub async fn run(self, stop: impl Future<Output = ()>) {
        let Self { listener, config, metrics, ticker, world, .. } = self;
        let (commands, inbox) = mpsc::channel(WAITING_COMMANDS);
        let shared =
            Arc::new(Shared { config, metrics, commands, stopping: watch::Sender::new(false) });
        let ((drain, draining), (drained, is_drained)) = (oneshot::channel(), oneshot::channel());
        let drains = matches!(world, World::Shared(..));
        let ticker = tokio::task::spawn_blocking(move || match world {
            World::Own(hub) => run_alone(ticker, *hub, inbox),
            World::Shared(member, bus) => {
                run_clustered(ticker, *member, bus, inbox, draining, drained)
            }
        });
        let mut stop = pin!(async {
            stop.await;
            if drains && drain.send(()).is_ok() {
                _ = tokio::time::timeout(DRAINING_TIME, is_drained).await;
            }
        });
        for id in 0.. {
            let accepted = tokio::select! {
                accepted = listener.accept() => accepted,
                () = &mut stop => break,
                () = shared.commands.closed() => break,
            };
            match accepted {
                Ok((stream, peer)) => admit(stream, peer, id, shared.clone()),
                Err(error) => {
                    // Most likely no file descriptor is left, and trying at once would spin.
                    tracing::warn!(%error, "could not accept a connection");
                    tokio::time::sleep(Duration::from_millis(100)).await;
                }
            }
        }
        drop(listener);
        shared.stopping.send_replace(true);
        drop(shared);
        if let Err(failure) = ticker.await {
            std::panic::resume_unwind(failure.into_panic());
        }
    }
}

fn url_of(config: &Config, address: SocketAddr) -> String {
    format!("{}://{address}", if config.tls.is_some() { "wss" } else { "ws" })
}

fn admit(stream: TcpStream, peer: SocketAddr, id: u64, shared: Arc<Shared>) {
    // There is room for every client to dial again before its old socket is found to be dead.
    if Arc::strong_count(&shared) > 2 * shared.config.limits.connections + 256 {
        _ = socket2::SockRef::from(&stream).send(TOO_MANY);
    } else {
        tokio::spawn(async move { connection::serve(stream, peer, id, &shared).await });
    }
}

fn listen(address: SocketAddr) -> io::Result<(SocketAddr, TcpListener)> {
    let socket = if address.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() }?;
    // Lets a restarted server have its port at once. On Windows it would let another steal it.
    socket.set_reuseaddr(cfg!(unix))?;
    socket.bind(address)?;
    Ok((socket.local_addr()?, socket.listen(WAITING_CONNECTIONS)?))
}

impl fmt::Debug for Server {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Server({})", self.url())
    }
}
