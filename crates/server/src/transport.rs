//! The byte stream under a WebSocket: TCP, with or without TLS.

use std::io::{self, IoSlice};
use std::pin::Pin;
use std::task::{Context, Poll, ready};

use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};
use tokio::net::TcpStream;

use crate::tls::Tls;

trait Duplex: AsyncRead + AsyncWrite + Send + Unpin {}
impl<T: AsyncRead + AsyncWrite + Send + Unpin> Duplex for T {}

/// An accepted connection, with a limit on how much may be read from it.
pub(crate) struct Transport {
    stream: Box<dyn Duplex>,
    /// How many more bytes may be read. It stops a message that is made of endless empty fragments.
    pub(crate) read_quota: usize,
}

impl Transport {
    pub(crate) async fn accept(stream: TcpStream, tls: Option<&Tls>) -> io::Result<Self> {
        stream.set_nodelay(true)?;
        // The kernel would otherwise keep megabytes of stale frames for a slow client.
        #[cfg(target_os = "linux")]
        socket2::SockRef::from(&stream).set_tcp_notsent_lowat(16 << 10)?;
        // Elsewhere the only limit counts what is in flight too. This one allows 10 Mbit/s at 100 ms.
        #[cfg(not(target_os = "linux"))]
        socket2::SockRef::from(&stream).set_send_buffer_size(128 << 10)?;
        let stream: Box<dyn Duplex> = match tls {
            Some(tls) => Box::new(tls.acceptor().accept(stream).await?),
            None => Box::new(stream),
        };
        Ok(Self { stream, read_quota: usize::MAX })
    }
}

impl AsyncRead for Transport {
    fn poll_read(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        buffer: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        if self.read_quota == 0 {
            return Poll::Ready(Err(io::ErrorKind::QuotaExceeded.into()));
        }
        let before = buffer.filled().len();
        ready!(Pin::new(&mut self.stream).poll_read(cx, buffer))?;
        self.read_quota = self.read_quota.saturating_sub(buffer.filled().len() - before);
        Poll::Ready(Ok(()))
    }
}

impl AsyncWrite for Transport {
    fn poll_write(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        bytes: &[u8],
    ) -> Poll<io::Result<usize>> {
        Pin::new(&mut self.stream).poll_write(cx, bytes)
    }

    fn poll_write_vectored(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        slices: &[IoSlice<'_>],
    ) -> Poll<io::Result<usize>> {
        // Joining a header to a small frame is cheaper than having the kernel gather them.
        let mut joined = [0; 1024];
        let mut length = 0;
        for slice in slices {
            let Some(room) = joined.get_mut(length..length + slice.len()) else {
                return Pin::new(&mut self.stream).poll_write_vectored(cx, slices);
            };
            room.copy_from_slice(slice);
            length += slice.len();
        }
        self.poll_write(cx, &joined[..length])
    }

    fn is_write_vectored(&self) -> bool {
        true
    }

    fn poll_flush(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_flush(cx)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_shutdown(cx)
    }
}
