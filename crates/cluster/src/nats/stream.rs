//! Delivers whole messages in order over packets that may be lost, by go-back-N on a stream of bytes.

use std::time::Duration;

use bytes::{Buf, BufMut, Bytes, BytesMut};

use crate::logic::NodeId;

/// No more than this is in flight, so that NATS never drops a node as a slow consumer.
const WINDOW_BYTES: usize = 4 << 20;

/// The wait for an acknowledgement starts at the minimum, and doubles with each resend.
const MIN_RESEND_TIMEOUT: Duration = Duration::from_millis(200);
const MAX_RESEND_TIMEOUT: Duration = Duration::from_millis(800);

/// Each message is preceded by its length.
const LENGTH_BYTES: usize = size_of::<u64>();

/// A piece of one direction's stream, with an acknowledgement for the other direction.
#[derive(Debug, Clone, Copy)]
pub(super) struct Packet<'a> {
    /// How many bytes the packet's sender has received.
    received: u64,
    /// Where in the stream `data` starts.
    offset: u64,
    data: &'a [u8],
}

impl<'a> Packet<'a> {
    pub(super) fn encode(self, from: NodeId) -> Bytes {
        let header = [from.0, self.received, self.offset].map(u64::to_be_bytes);
        [header.as_flattened(), self.data].concat().into()
    }

    /// Returns the sender and the packet, or `None` if the bytes are too few.
    pub(super) fn decode(mut data: &'a [u8]) -> Option<(NodeId, Self)> {
        let from = NodeId(data.try_get_u64().ok()?);
        let received = data.try_get_u64().ok()?;
        let offset = data.try_get_u64().ok()?;
        Some((from, Self { received, offset, data }))
    }
}

/// One end of a two-way stream. It does no I/O, and its times are from any fixed start.
#[derive(Debug, Default)]
pub(super) struct Stream {
    /// The bytes that the peer has yet to acknowledge. They start at the offset `acknowledged`.
    outgoing: BytesMut,
    acknowledged: u64,
    /// How many bytes at the start of `outgoing` have been sent.
    in_flight: usize,
    waiting_since: Duration,
    resend_timeout: Duration,
    /// The bytes that have come in order, but have not been taken as messages.
    incoming: BytesMut,
    received: u64,
    /// How many bytes have come since this end last sent a packet.
    unacknowledged: usize,
    /// A packet is to be sent even if it has no data.
    must_acknowledge: bool,
}

impl Stream {
    pub(super) fn send(&mut self, message: &[u8]) {
        self.outgoing.put_u64(message.len() as u64);
        self.outgoing.put_slice(message);
    }

    /// Schedules any acknowledgement or resend that is due. Returns how many bytes will be resent.
    pub(super) fn on_timer(&mut self, now: Duration) -> u64 {
        self.must_acknowledge = self.unacknowledged > 0;
        let timeout = self.resend_timeout.clamp(MIN_RESEND_TIMEOUT, MAX_RESEND_TIMEOUT);
        if self.in_flight == 0 || now < self.waiting_since + timeout {
            return 0;
        }
        self.resend_timeout = 2 * timeout;
        std::mem::take(&mut self.in_flight) as u64
    }

    /// The next packet to send, with at most `max_bytes` of data.
    pub(super) fn next_packet(&mut self, max_bytes: usize, now: Duration) -> Option<Packet<'_>> {
        let start = self.in_flight;
        let end = self.outgoing.len().min(WINDOW_BYTES).min(start + max_bytes);
        if start == end && !self.must_acknowledge {
            return None;
        }
        if start == 0 {
            self.waiting_since = now;
        }
        self.in_flight = end;
        self.unacknowledged = 0;
        self.must_acknowledge = false;
        Some(Packet {
            received: self.received,
            offset: self.acknowledged + start as u64,
            data: &self.outgoing[start..end],
        })
    }

    pub(super) fn receive(&mut self, Packet { received, offset, data }: Packet<'_>, now: Duration) {
        let delivered = received.saturating_sub(self.acknowledged).min(self.outgoing.len() as u64);
        if delivered > 0 {
            self.outgoing.advance(delivered as usize);
            self.acknowledged += delivered;
            self.in_flight = self.in_flight.saturating_sub(delivered as usize);
            self.waiting_since = now;
            self.resend_timeout = MIN_RESEND_TIMEOUT;
        }
        // Data that comes after a gap is dropped. The peer resends it along with what was lost.
        if let Some(already_received) = self.received.checked_sub(offset)
            && let Some(new_data) = data.get(already_received as usize..)
        {
            self.incoming.put_slice(new_data);
            self.received += new_data.len() as u64;
        }
        self.unacknowledged += data.len();
        // A large transfer is acknowledged without waiting for the timer, so that its window stays open.
        self.must_acknowledge |= self.unacknowledged >= WINDOW_BYTES / 4;
    }

    /// Takes the next message, if all of it has come.
    pub(super) fn next_message(&mut self) -> Option<Bytes> {
        let mut rest = &self.incoming[..];
        let length = rest.try_get_u64().ok()?;
        if length > rest.len() as u64 {
            return None;
        }
        self.incoming.advance(LENGTH_BYTES);
        Some(self.incoming.split_to(length as usize).freeze())
    }
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};
    use rand_pcg::Pcg64Mcg;

    use super::*;

    #[derive(Default)]
    struct Peer {
        stream: Stream,
        /// The packets that are on their way to this peer.
        arriving: Vec<Bytes>,
        sent: Vec<Vec<u8>>,
        received: Vec<Vec<u8>>,
    }

    #[test]
    fn messages_come_once_and_in_order_whatever_happens_to_packets() {
        for seed in 0..50 {
            let random = &mut Pcg64Mcg::seed_from_u64(seed);
            let (mut peer, mut other) = (Peer::default(), Peer::default());
            let mut resent = 0;
            for step in 0..2000 {
                let now = Duration::from_millis(25 * step);
                if step < 200 {
                    let length = random.random_range(0..300);
                    let message: Vec<u8> = (0..length).map(|_| random.random()).collect();
                    peer.stream.send(&message);
                    peer.sent.push(message);
                }
                resent += peer.stream.on_timer(now);
                while let Some(packet) = peer.stream.next_packet(100, now) {
                    let copies = match random.random_range(0..12usize) {
                        0 => 0,
                        1 => 2,
                        _ => 1,
                    };
                    other.arriving.extend(vec![packet.encode(NodeId(7)); copies]);
                }
                if random.random_bool(0.05) {
                    peer.arriving.reverse();
                }
                for bytes in peer.arriving.drain(..) {
                    peer.stream.receive(Packet::decode(&bytes).unwrap().1, now);
                }
                while let Some(message) = peer.stream.next_message() {
                    peer.received.push(message.into());
                }
                // The two peers take turns.
                std::mem::swap(&mut peer, &mut other);
            }
            assert_eq!(peer.received, other.sent, "seed {seed}");
            assert_eq!(other.received, peer.sent, "seed {seed}");
            assert!(peer.stream.outgoing.is_empty() && other.stream.outgoing.is_empty());
            assert!(resent > 0);
        }
    }

    #[test]
    fn a_silent_peer_is_sent_no_more_than_a_window() {
        let mut stream = Stream::default();
        stream.send(&vec![0; 2 * WINDOW_BYTES]);
        let mut sent = 0;
        while let Some(packet) = stream.next_packet(1000, Duration::ZERO) {
            sent += packet.data.len();
        }
        assert_eq!(sent, WINDOW_BYTES);
    }
}
