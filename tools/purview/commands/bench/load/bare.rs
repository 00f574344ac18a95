//! The floor under a client's tick: one write to a socket, and nothing else.

use std::io::{self, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::time::Duration;

use tokio::io::AsyncReadExt;

const ROUNDS: usize = 20;

/// The microseconds of CPU time that one write takes, with readers waiting as the players do.
pub(super) async fn write_micros(sockets: usize, bytes: usize) -> io::Result<f64> {
    let (listener, mut writers) = (TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?, Vec::new());
    for _ in 0..sockets {
        let reader = TcpStream::connect(listener.local_addr()?)?;
        writers.push(listener.accept()?.0);
        reader.set_nonblocking(true)?;
        let mut reader = tokio::net::TcpStream::from_std(reader)?;
        tokio::spawn(async move {
            let mut buffer = vec![0; bytes + 1];
            while reader.read(&mut buffer).await.is_ok_and(|read| read > 0) {}
        });
    }
    let write = move || {
        writers.iter().try_for_each(|writer| writer.set_nodelay(true))?;
        let (message, mut spent) = (vec![0; bytes], Duration::ZERO);
        for _ in 0..ROUNDS {
            std::thread::sleep(Duration::from_millis(50));
            let started = thread_time();
            writers.iter_mut().try_for_each(|writer| writer.write_all(&message))?;
            spent += thread_time() - started;
        }
        Ok(spent.as_secs_f64() * 1e6 / (ROUNDS * sockets) as f64)
    };
    tokio::task::spawn_blocking(write).await?
}

#[cfg(unix)]
fn thread_time() -> Duration {
    Duration::try_from(rustix::time::clock_gettime(rustix::time::ClockId::ThreadCPUTime))
        .unwrap_or_default()
}

#[cfg(not(unix))]
fn thread_time() -> Duration {
    std::time::UNIX_EPOCH.elapsed().unwrap_or_default()
}
