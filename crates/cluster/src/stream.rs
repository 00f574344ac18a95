//! Whole messages in order, over packets that may be lost: go-back-N on a stream of bytes.

use std::time::Duration;

use bytes::{Buf, BufMut, Bytes, BytesMut};

use crate::NodeId;

/// No more than this is in flight, so that NATS never takes a node for a slow consumer.
const WINDOW_BYTES: usize = 4 << 20;

/// The wait for an acknowledgement doubles from the first of these to the second.
const PATIENCE: [Duration; 2] = [Duration::from_millis(200), Duration::from_millis(800)];

const LENGTH_BYTES: usize = size_of::<u64>();

#[derive(Debug, Clone, Copy)]
pub(crate) struct Packet<'a> {
    /// How many bytes its sender has received.
    received: u64,
    offset: u64,
    data: &'a [u8],
}

impl<'a> Packet<'a> {
    pub(crate) fn encode(self, from: NodeId) -> Bytes {
        let head = [from.0, self.received, self.offset].map(u64::to_be_bytes);
        [head.as_flattened(), self.data].concat().into()
    }

    pub(crate) fn decode(mut data: &'a [u8]) -> Option<(NodeId, Self)> {
        let [from, received, offset] = [(); 3].map(|()| data.try_get_u64().ok());
        Some((NodeId(from?), Self { received: received?, offset: offset?, data }))
    }
}

/// One end. Times are from any fixed start.
#[derive(Debug, Default)]
pub(crate) struct Stream {
    /// All that has not been acknowledged. It starts at the offset `acknowledged`.
    outgoing: BytesMut,
    acknowledged: u64,
    in_flight: usize,
    waiting_since: Duration,
    patience: Duration,
    incoming: BytesMut,
    received: u64,
    /// The bytes that have come since the last packet went.
    unanswered: usize,
    must_answer: bool,
}

impl Stream {
    pub(crate) fn send(&mut self, message: &[u8]) {
        self.outgoing.put_u64(message.len() as u64);
        self.outgoing.put_slice(message);
    }

    /// Gives how many bytes are overdue, and will be sent again.
    pub(crate) fn beat(&mut self, now: Duration) -> u64 {
        self.must_answer = self.unanswered > 0;
        let patience = self.patience.clamp(PATIENCE[0], PATIENCE[1]);
        if self.in_flight == 0 || now < self.waiting_since + patience {
            return 0;
        }
        self.patience = 2 * patience;
        std::mem::take(&mut self.in_flight) as u64
    }

    pub(crate) fn next_packet(&mut self, room: usize, now: Duration) -> Option<Packet<'_>> {
        let start = self.in_flight;
        let end = self.outgoing.len().min(WINDOW_BYTES).min(start + room);
        if start == end && !self.must_answer {
            return None;
        } else if start == 0 {
            self.waiting_since = now;
        }
        (self.in_flight, self.unanswered, self.must_answer) = (end, 0, false);
        let (offset, data) = (self.acknowledged + start as u64, &self.outgoing[start..end]);
        Some(Packet { received: self.received, offset, data })
    }

    pub(crate) fn receive(&mut self, Packet { received, offset, data }: Packet<'_>, now: Duration) {
        let done = received.saturating_sub(self.acknowledged).min(self.outgoing.len() as u64);
        if done > 0 {
            self.outgoing.advance(done as usize);
            self.acknowledged += done;
            self.in_flight = self.in_flight.saturating_sub(done as usize);
            (self.waiting_since, self.patience) = (now, PATIENCE[0]);
        }
        // What comes after a gap is dropped, and sent again with what was lost.
        let known = self.received.checked_sub(offset);
        let fresh = known.and_then(|known| data.get(known as usize..)).unwrap_or_default();
        self.incoming.put_slice(fresh);
        self.received += fresh.len() as u64;
        self.unanswered += data.len();
        self.must_answer |= self.unanswered >= WINDOW_BYTES / 4;
    }

    pub(crate) fn next_message(&mut self) -> Option<Bytes> {
        let mut rest = &self.incoming[..];
        let length = rest.try_get_u64().ok().filter(|&length| length <= rest.len() as u64)?;
        self.incoming.advance(LENGTH_BYTES);
        Some(self.incoming.split_to(length as usize).freeze())
    }
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};
    use rand_pcg::Pcg64Mcg;

    use super::*;

    #[test]
    fn messages_come_once_and_in_order_whatever_happens_to_packets() {
        for seed in 0..50 {
            let random = &mut Pcg64Mcg::seed_from_u64(seed);
            let (mut ends, mut wires) = (<[Stream; 2]>::default(), <[Vec<Bytes>; 2]>::default());
            let [mut sent, mut heard] = <[[Vec<Vec<u8>>; 2]; 2]>::default();
            let mut resent = 0;
            for step in 0..2000 {
                let (now, end) = (Duration::from_millis(25 * step), step as usize % 2);
                if step < 200 {
                    let length = random.random_range(0..300);
                    sent[end].push((0..length).map(|_| random.random()).collect());
                    ends[end].send(sent[end].last().unwrap());
                }
                resent += ends[end].beat(now);
                while let Some(packet) = ends[end].next_packet(100, now) {
                    let copies = [0, 2].get(random.random_range(0..12)).copied().unwrap_or(1);
                    wires[1 - end].extend(vec![packet.encode(NodeId(7)); copies]);
                }
                if random.random_bool(0.05) {
                    wires[end].reverse();
                }
                for bytes in wires[end].drain(..) {
                    ends[end].receive(Packet::decode(&bytes).unwrap().1, now);
                }
                heard[1 - end]
                    .extend(std::iter::from_fn(|| ends[end].next_message()).map(Vec::from));
            }
            assert_eq!(heard, sent, "seed {seed}");
            assert!(resent > 0 && ends.iter().all(|end| end.outgoing.is_empty()));
        }
    }

    #[test]
    fn a_silent_peer_is_sent_no_more_than_a_window() {
        let mut stream = Stream::default();
        stream.send(&vec![0; 2 * WINDOW_BYTES]);
        let lengths =
            std::iter::from_fn(|| Some(stream.next_packet(1000, Duration::ZERO)?.data.len()));
        assert_eq!(lengths.sum::<usize>(), WINDOW_BYTES);
    }
}
