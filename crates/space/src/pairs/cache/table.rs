//! One subscriber's links, in blocks of sixteen with a column for each field.

use std::hint::black_box;

use super::link::Link;
use crate::world::odometer::Odometer;

pub(super) const LANES: usize = 16;

/// A bit for each lane.
pub(super) type Mask = u16;

#[derive(Default)]
pub(super) struct Table {
    pub(super) blocks: Vec<Block>,
    len: usize,
}

/// Four cache lines. The fields are those of [`Link`].
#[derive(Clone, Copy, Default)]
#[repr(C, align(64))]
pub(super) struct Block {
    pub(super) publisher: [u32; LANES],
    pub(super) alarms: [[u16; LANES]; 2],
    pub(super) age: [u16; LANES],
    pub(super) doubt: [u16; LANES],
    memo: [u16; LANES],
    /// The lanes that have a link. The others hold stale ones.
    pub(super) used: Mask,
    pub(super) held: Mask,
    mutual: Mask,
    /// The lanes whose verdict is that they are not owed, and that they are.
    pub(super) verdicts: [Mask; 2],
}

impl Table {
    pub(super) fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub(super) fn get(&self, place: usize) -> Link {
        let (block, lane) = (&self.blocks[place / LANES], place % LANES);
        let bit = |mask: Mask| mask >> lane & 1 == 1;
        Link {
            publisher: block.publisher[lane],
            alarms: [Odometer(block.alarms[0][lane]), Odometer(block.alarms[1][lane])],
            age: block.age[lane],
            doubt: block.doubt[lane],
            memo: block.memo[lane],
            held: bit(block.held),
            mutual: bit(block.mutual),
            verdict: bit(block.verdicts[0] | block.verdicts[1]).then_some(bit(block.verdicts[1])),
        }
    }

    #[inline(always)]
    pub(super) fn set(&mut self, place: usize, link: Link) {
        let (block, lane) = (&mut self.blocks[place / LANES], place % LANES);
        let put =
            |mask: &mut Mask, bit: bool| *mask = *mask & !(1 << lane) | Mask::from(bit) << lane;
        (block.publisher[lane], block.memo[lane]) = (link.publisher, link.memo);
        (block.alarms[0][lane], block.alarms[1][lane]) = (link.alarms[0].0, link.alarms[1].0);
        (block.age[lane], block.doubt[lane]) = (link.age, link.doubt);
        put(&mut block.used, true);
        put(&mut block.held, link.held);
        put(&mut block.mutual, link.mutual);
        put(&mut block.verdicts[0], link.verdict == Some(false));
        put(&mut block.verdicts[1], link.verdict == Some(true));
    }

    #[inline]
    pub(super) fn push(&mut self, link: Link) {
        if self.len == self.blocks.len() * LANES {
            self.blocks.reserve_exact(1 + self.blocks.len() / 8);
            self.blocks.push(Block::default());
        }
        self.set(self.len, link);
        self.len += 1;
    }

    #[inline]
    pub(super) fn swap_remove(&mut self, place: usize) {
        self.len -= 1;
        self.set(place, self.get(self.len));
        self.blocks[self.len / LANES].used >>= 1;
        self.blocks.truncate(self.len.div_ceil(LANES));
    }

    /// The places of the mutual links.
    pub(super) fn mutual(&self) -> impl Iterator<Item = usize> {
        self.blocks.iter().enumerate().flat_map(|(number, block)| {
            let masks = std::iter::successors(Some(block.mutual & block.used), |&mask| {
                Some(mask & mask.wrapping_sub(1))
            });
            let masks = masks.take_while(|&mask| mask != 0);
            masks.map(move |mask| number * LANES + mask.trailing_zeros() as usize)
        })
    }

    #[inline]
    pub(super) fn publishers(&self) -> impl Iterator<Item = u32> {
        self.blocks
            .iter()
            .flat_map(|block| &block.publisher[..block.used.trailing_ones() as usize])
            .copied()
    }

    /// Reads from each cache line. Reads that wait for nothing overlap, and later ones would not.
    #[inline]
    pub(super) fn fetch(&self) {
        let word = |block: &Block| {
            block.publisher[0] as u16 ^ block.alarms[0][0] ^ block.age[0] ^ block.used
        };
        black_box(self.blocks.iter().fold(0, |all, block| all ^ word(block)));
    }
}
