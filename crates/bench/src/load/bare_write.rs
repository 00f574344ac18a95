//! The least that serving a client can cost: one write to its socket in each tick.

use std::io::{self, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::time::Duration;

use cpu_time::ThreadTime;
use tokio::io::AsyncReadExt;

const ROUNDS: usize = 20;

/// The microseconds of CPU time that one write takes, with readers waiting as the players do.
pub(super) async fn write_micros(sockets: usize, bytes: usize) -> io::Result<f64> {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?;
    let mut writers = Vec::new();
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
        for writer in &writers {
            writer.set_nodelay(true)?;
        }
        let message = vec![0; bytes];
        let mut spent = Duration::ZERO;
        for _ in 0..ROUNDS {
            std::thread::sleep(Duration::from_millis(50));
            let started = ThreadTime::try_now()?;
            for writer in &mut writers {
                writer.write_all(&message)?;
            }
            spent += started.try_elapsed()?;
        }
        Ok(spent.as_secs_f64() * 1e6 / (ROUNDS * sockets) as f64)
    };
    tokio::task::spawn_blocking(write).await?
}
