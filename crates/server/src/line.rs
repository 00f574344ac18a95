//! One WebSocket, which its task reads and the tick writes.
//!
//! Waking a task for each frame would cost as much as the write. So the tick writes what the socket
//! will take at once, and the task is woken only to finish what it would not.

use std::io::ErrorKind;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::task::{Context, Poll, Waker, ready};

use futures_util::{SinkExt, StreamExt};
use purview_protocol::{Farewell, Goodbye, Notice};
use tokio::io::AsyncWriteExt;
use tokio_websockets::{CloseCode, Error, Limits, Message, ServerBuilder, WebSocketStream};

use crate::transport::Transport;

/// A connection with more than this waiting is closed. Only the authority's can grow so long.
const QUEUE_BYTES: usize = 64 << 20;

/// How a conversation ends: with a goodbye, or with none because the client has gone.
pub(crate) type Ending = Option<Goodbye>;

/// It is empty once it has closed.
pub(crate) struct Line(Mutex<Option<Wire>>);

struct Wire {
    socket: WebSocketStream<Transport>,
    task: Waker,
    message_bytes: usize,
    /// The bytes that have been queued since the socket last took them all.
    queued: usize,
    /// It has taken them all at some time since the last ping.
    has_drained: bool,
    /// A read has failed, after which the library will send no more messages.
    is_spoilt: bool,
    dismissal: Option<Goodbye>,
}

impl Wire {
    fn queue(&mut self, message: Message) {
        self.queued += message.as_payload().len() + 2;
        if self.queued > QUEUE_BYTES {
            self.dismiss(Goodbye::new(Farewell::TooSlow, "over 64 MiB is waiting to be sent"));
        } else {
            _ = self.socket.start_send_unpin(message);
        }
    }

    /// A fault is left for the task to find when it next reads.
    fn flush(&mut self) {
        match self.socket.poll_flush_unpin(&mut Context::from_waker(&self.task)) {
            Poll::Ready(Ok(())) => (self.queued, self.has_drained) = (0, true),
            Poll::Ready(Err(_)) => self.task.wake_by_ref(),
            Poll::Pending => {}
        }
    }

    fn dismiss(&mut self, goodbye: Goodbye) {
        self.dismissal.get_or_insert(goodbye);
        self.task.wake_by_ref();
    }

    fn renew_allowance(&mut self) {
        self.socket.get_mut().allowance = 2 * self.message_bytes + (64 << 10);
    }
}

impl Line {
    pub(crate) fn new(transport: Transport, message_bytes: usize) -> Self {
        let (socket, task) = (ServerBuilder::new().serve(transport), Waker::noop().clone());
        let wire = Wire {
            socket,
            task,
            message_bytes,
            queued: 0,
            has_drained: true,
            is_spoilt: false,
            dismissal: None,
        };
        let line = Self(Mutex::new(Some(wire)));
        line.set_limit(message_bytes);
        line
    }

    fn lock(&self) -> MutexGuard<'_, Option<Wire>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn with<T>(&self, act: impl FnOnce(&mut Wire) -> T) -> Option<T> {
        self.lock().as_mut().filter(|wire| wire.dismissal.is_none() && !wire.is_spoilt).map(act)
    }

    pub(crate) fn set_limit(&self, message_bytes: usize) {
        self.with(|wire| {
            *wire.socket.limits_mut() = Limits::default().max_payload_len(Some(message_bytes));
            wire.message_bytes = message_bytes;
            wire.renew_allowance();
        });
    }

    pub(crate) fn has_room(&self) -> bool {
        self.with(|wire| wire.queued == 0).unwrap_or(false)
    }

    /// Queues a message. Unless `more` follow at once, it writes what it can without waiting.
    pub(crate) fn send(&self, message: Message, more: bool) {
        self.with(|wire| {
            wire.queue(message);
            if !more {
                wire.flush();
            }
        });
    }

    /// Says whether the socket has drained at any time since the last one.
    pub(crate) fn ping(&self) -> bool {
        self.send(Message::ping(""), false);
        self.with(|wire| std::mem::take(&mut wire.has_drained)).unwrap_or(true)
    }

    pub(crate) fn dismiss(&self, goodbye: Goodbye) {
        self.with(|wire| wire.dismiss(goodbye));
    }

    pub(crate) fn poll_message(&self, cx: &mut Context<'_>) -> Poll<Result<Message, Ending>> {
        let mut guard = self.lock();
        let wire = guard.as_mut().ok_or(None)?;
        wire.dismissal.clone().map_or(Ok(()), |goodbye| Err(Some(goodbye)))?;
        wire.task.clone_from(cx.waker());
        if wire.queued > 0 {
            wire.flush();
        }
        let outcome = ready!(wire.socket.poll_next_unpin(cx)).ok_or(None)?;
        wire.renew_allowance();
        wire.is_spoilt = outcome.is_err();
        Poll::Ready(outcome.map_err(|error| match error {
            Error::PayloadTooLong { max_len, .. } => Some(Goodbye::new(
                Farewell::OverLimit,
                format_args!("a message may have at most {max_len} bytes"),
            )),
            Error::Io(error) if error.kind() == ErrorKind::QuotaExceeded => {
                Some(Goodbye::new(Farewell::OverLimit, "a message came in too many fragments"))
            }
            Error::Io(_) => None,
            other => Some(Goodbye::new(Farewell::BadMessage, other)),
        }))
    }

    pub(crate) async fn close(&self, ending: Ending) -> Result<(), Error> {
        let Some(Wire { mut socket, queued, is_spoilt, .. }) = self.lock().take() else {
            return Ok(());
        };
        if is_spoilt && queued == 0 {
            socket = ServerBuilder::new().serve(socket.into_inner());
        }
        if let Some(goodbye) = ending {
            _ = socket.start_send_unpin(Message::binary(Notice::Goodbye(goodbye).encode()));
        }
        _ = socket.start_send_unpin(Message::close(Some(CloseCode::NORMAL_CLOSURE), ""));
        socket.flush().await?;
        // Closing with bytes unread resets the connection, and the goodbye could be lost.
        let mut transport = socket.into_inner();
        transport.allowance = 4 << 20;
        transport.shutdown().await?;
        tokio::io::copy(&mut transport, &mut tokio::io::sink()).await?;
        Ok(())
    }
}
