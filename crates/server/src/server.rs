use std::io;
use std::net::SocketAddr;
use std::pin::pin;
use std::time::Duration;

use purview_space::Atlas;
use purview_space::realm::RealmError;
use tokio::net::{TcpListener, TcpSocket};
use tokio::sync::{mpsc, watch};

use crate::{Config, Hub, connection, ticker};

/// Commands that may wait while a tick runs. Past this, sockets are not read.
const WAITING_COMMANDS: usize = 1 << 16;

/// Connections that may wait to be accepted, as when everyone reconnects at once.
const WAITING_CONNECTIONS: u32 = 4096;

/// Why a server could not start.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ServerError {
    /// The interest settings are bad.
    #[error(transparent)]
    Interest(#[from] RealmError),
    /// The tick rate is out of range.
    #[error("the tick rate should be from 0.1 to 1000, not {0}")]
    BadTickRate(f64),
    /// The budget is too small for anything to fit.
    #[error("the budget should be at least 16 bytes, not {0}")]
    BadBudget(usize),
    /// Anyone who can connect can join, so only this machine may.
    #[error(
        "cannot listen on {0}: clients are not authenticated, so only a loopback address is allowed"
    )]
    NotLoopback(SocketAddr),
    /// The address could not be bound.
    #[error("cannot listen on {0}: {1}")]
    Listen(SocketAddr, io::Error),
}

/// A server that is listening, and has yet to run.
#[derive(Debug)]
pub struct Server {
    listener: TcpListener,
    address: SocketAddr,
    hub: Hub,
    period: Duration,
}

impl Server {
    /// Checks the config and starts listening. With no atlas, space 0 is 3D and has no walls.
    pub async fn bind(atlas: Option<Atlas>, config: Config) -> Result<Self, ServerError> {
        if !config.listen.ip().is_loopback() {
            return Err(ServerError::NotLoopback(config.listen));
        }
        let hub = Hub::new(atlas, config.clone())?;
        let (address, listener) =
            listen(config.listen).map_err(|cause| ServerError::Listen(config.listen, cause))?;
        let period = Duration::from_secs_f64(config.tick_rate.recip());
        Ok(Self { listener, address, hub, period })
    }

    /// Where it listens.
    pub fn address(&self) -> SocketAddr {
        self.address
    }

    /// Serves until `stop` completes, then says goodbye to every client.
    pub async fn run(self, stop: impl Future<Output = ()>) {
        let (commands, inbox) = mpsc::channel(WAITING_COMMANDS);
        let (stopping, _) = watch::channel(());
        let ticker = tokio::task::spawn_blocking(move || ticker::run(self.hub, inbox, self.period));
        let mut stop = pin!(stop);
        for id in 0.. {
            let accepted = tokio::select! {
                accepted = self.listener.accept() => accepted,
                () = &mut stop => break,
            };
            match accepted {
                Ok((stream, _)) => {
                    _ = tokio::spawn(connection::serve(
                        stream,
                        id,
                        commands.clone(),
                        stopping.subscribe(),
                    ))
                }
                Err(error) => {
                    // Most likely no file descriptor is left, and trying at once would spin.
                    tracing::warn!(%error, "could not accept a connection");
                    tokio::time::sleep(Duration::from_millis(100)).await;
                }
            }
        }
        stopping.send_replace(());
        drop(commands);
        if let Err(failure) = ticker.await {
            tracing::error!(%failure, "the tick loop failed");
        }
    }
}

fn listen(address: SocketAddr) -> io::Result<(SocketAddr, TcpListener)> {
    let socket = if address.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() }?;
    // Lets a restarted server have its port at once. On Windows it would let another steal it.
    socket.set_reuseaddr(cfg!(unix))?;
    socket.bind(address)?;
    Ok((socket.local_addr()?, socket.listen(WAITING_CONNECTIONS)?))
}
