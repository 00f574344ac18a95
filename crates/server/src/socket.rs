//! One WebSocket, which its connection's task reads and the tick loop writes.
//!
//! Waking a task for each frame would cost as much as the write. So the tick loop writes whatever the
//! socket takes at once, and the task is woken only to write the rest.

use std::fmt::Display;
use std::io::ErrorKind;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::task::{Context, Poll, Waker, ready};

use futures_util::{SinkExt, StreamExt};
use purview_protocol::{DisconnectReason, Goodbye, Notice};
use tokio::io::AsyncWriteExt;
use tokio_websockets::{CloseCode, Error, Limits, Message, ServerBuilder, WebSocketStream};

use crate::transport::Transport;

/// A connection with more than this waiting is closed. Only the authority's queue can grow so long.
const MAX_QUEUED_BYTES: usize = 64 << 20;

/// How a connection ends.
pub(crate) enum Disconnect {
    /// The server ends it, and tells the client why.
    Goodbye(Goodbye),
    /// The client or the tick loop has gone, so there is nothing to say.
    Closed,
}

impl Disconnect {
    pub(crate) fn goodbye(reason: DisconnectReason, detail: impl Display) -> Self {
        Self::Goodbye(Goodbye::new(reason, detail))
    }

    fn from_read_error(error: Error) -> Self {
        match error {
            Error::PayloadTooLong { max_len, .. } => {
                let detail = format!("a message may have at most {max_len} bytes");
                Self::goodbye(DisconnectReason::OverLimit, detail)
            }
            Error::Io(error) if error.kind() == ErrorKind::QuotaExceeded => {
                Self::goodbye(DisconnectReason::OverLimit, "a message came in too many fragments")
            }
            Error::Io(_) => Self::Closed,
            other => Self::goodbye(DisconnectReason::BadMessage, other),
        }
    }
}

/// A WebSocket that several threads may use. It holds `None` once it has been closed.
pub(crate) struct Socket(Mutex<Option<OpenSocket>>);

struct OpenSocket {
    stream: WebSocketStream<Transport>,
    /// Wakes the connection's task.
    waker: Waker,
    max_message_bytes: usize,
    /// The bytes that have been queued since the queue was last empty.
    queued_bytes: usize,
    /// The queue has been empty at some time since the last ping.
    has_emptied: bool,
    /// A read has failed, after which the WebSocket library sends no more messages.
    read_failed: bool,
    /// The goodbye that the task is to close the connection with.
    goodbye: Option<Goodbye>,
}

impl Socket {
    pub(crate) fn new(transport: Transport, max_message_bytes: usize) -> Self {
        let socket = Self(Mutex::new(Some(OpenSocket {
            stream: ServerBuilder::new().serve(transport),
            waker: Waker::noop().clone(),
            max_message_bytes,
            queued_bytes: 0,
            has_emptied: true,
            read_failed: false,
            goodbye: None,
        })));
        socket.set_max_message_bytes(max_message_bytes);
        socket
    }

    fn lock(&self) -> MutexGuard<'_, Option<OpenSocket>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Runs `action`, unless the socket is closed or about to be.
    fn if_open<T>(&self, action: impl FnOnce(&mut OpenSocket) -> T) -> Option<T> {
        self.lock().as_mut().filter(|open| open.goodbye.is_none() && !open.read_failed).map(action)
    }

    pub(crate) fn set_max_message_bytes(&self, bytes: usize) {
        self.if_open(|open| {
            *open.stream.limits_mut() = Limits::default().max_payload_len(Some(bytes));
            open.max_message_bytes = bytes;
            open.reset_read_quota();
        });
    }

    /// Whether everything that was sent has been written.
    pub(crate) fn has_room(&self) -> bool {
        self.if_open(|open| open.queued_bytes == 0).unwrap_or(false)
    }

    /// Queues a message, to be written along with the next that is sent.
    pub(crate) fn queue(&self, message: Message) {
        self.if_open(|open| open.queue(message));
    }

    /// Queues a message, and writes as much of the queue as it can without waiting.
    pub(crate) fn send(&self, message: Message) {
        self.if_open(|open| {
            open.queue(message);
            open.flush();
        });
    }

    /// Sends a ping, and returns whether the queue has been empty at any time since the last one.
    pub(crate) fn ping(&self) -> bool {
        self.send(Message::ping(""));
        self.if_open(|open| std::mem::take(&mut open.has_emptied)).unwrap_or(true)
    }

    /// Has the connection's task close the socket with this goodbye.
    pub(crate) fn request_close(&self, goodbye: Goodbye) {
        self.if_open(|open| open.request_close(goodbye));
    }

    /// Polls for the next message, and writes more of the queue on the way.
    pub(crate) fn poll_message(&self, cx: &mut Context<'_>) -> Poll<Result<Message, Disconnect>> {
        let mut guard = self.lock();
        let open = guard.as_mut().ok_or(Disconnect::Closed)?;
        if let Some(goodbye) = &open.goodbye {
            return Poll::Ready(Err(Disconnect::Goodbye(goodbye.clone())));
        }
        open.waker.clone_from(cx.waker());
        if open.queued_bytes > 0 {
            open.flush();
        }
        let result = ready!(open.stream.poll_next_unpin(cx)).ok_or(Disconnect::Closed)?;
        open.reset_read_quota();
        open.read_failed = result.is_err();
        Poll::Ready(result.map_err(Disconnect::from_read_error))
    }

    /// Sends any goodbye, and closes the WebSocket and the connection under it.
    pub(crate) async fn close(&self, disconnect: Disconnect) -> Result<(), Error> {
        let Some(OpenSocket { mut stream, queued_bytes, read_failed, .. }) = self.lock().take()
        else {
            return Ok(());
        };
        // A new stream over the same transport can still send, provided that no message is half written.
        if read_failed && queued_bytes == 0 {
            stream = ServerBuilder::new().serve(stream.into_inner());
        }
        if let Disconnect::Goodbye(goodbye) = disconnect {
            _ = stream.start_send_unpin(Message::binary(Notice::Goodbye(goodbye).encode()));
        }
        _ = stream.start_send_unpin(Message::close(Some(CloseCode::NORMAL_CLOSURE), ""));
        stream.flush().await?;
        // Closing with bytes unread would reset the connection, and the goodbye could be lost.
        let mut transport = stream.into_inner();
        transport.read_quota = 4 << 20;
        transport.shutdown().await?;
        tokio::io::copy(&mut transport, &mut tokio::io::sink()).await?;
        Ok(())
    }
}

impl OpenSocket {
    fn queue(&mut self, message: Message) {
        // The shortest header is counted too, so that an empty message still counts as queued.
        self.queued_bytes += message.as_payload().len() + 2;
        if self.queued_bytes > MAX_QUEUED_BYTES {
            self.request_close(Goodbye::new(
                DisconnectReason::TooSlow,
                "over 64 MiB is waiting to be sent",
            ));
        } else {
            _ = self.stream.start_send_unpin(message);
        }
    }

    /// Writes without waiting. An error is left for the task to find when it next reads.
    fn flush(&mut self) {
        match self.stream.poll_flush_unpin(&mut Context::from_waker(&self.waker)) {
            Poll::Ready(Ok(())) => {
                self.queued_bytes = 0;
                self.has_emptied = true;
            }
            Poll::Ready(Err(_)) => self.waker.wake_by_ref(),
            Poll::Pending => {}
        }
    }

    fn request_close(&mut self, goodbye: Goodbye) {
        self.goodbye.get_or_insert(goodbye);
        self.waker.wake_by_ref();
    }

    /// Allows enough bytes for one more message, with room for its headers and for buffering.
    fn reset_read_quota(&mut self) {
        self.stream.get_mut().read_quota = 2 * self.max_message_bytes + (64 << 10);
    }
}
