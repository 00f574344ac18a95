//! The memos of one subscriber's links. Few links have one, so they are kept apart.

use std::hint::black_box;

/// The number of no memo.
pub(super) const NONE: u16 = u16::MAX;

#[derive(Default)]
pub(super) struct Memos<Memo> {
    /// Each with the number of the next that is free, if it is free itself.
    all: Vec<(Memo, Option<u16>)>,
    first_free: Option<u16>,
}

impl<Memo: Copy + Default> Memos<Memo> {
    #[inline]
    pub(super) fn get(&self, number: u16) -> Memo {
        self.all.get(usize::from(number)).map(|entry| entry.0).unwrap_or_default()
    }

    /// Keeps a memo in place of the one with this number, if there is room, and gives its own.
    #[inline]
    pub(super) fn put(&mut self, number: u16, memo: Memo) -> u16 {
        if let Some(entry) = self.all.get_mut(usize::from(number)) {
            entry.0 = memo;
            number
        } else if let Some(free) = self.first_free {
            self.first_free = std::mem::replace(&mut self.all[usize::from(free)], (memo, None)).1;
            free
        } else {
            let number = self.all.len() as u16;
            self.all.extend((number != NONE).then_some((memo, None)));
            number
        }
    }

    #[inline]
    pub(super) fn discard(&mut self, number: &mut u16) {
        if let Some(entry) = self.all.get_mut(usize::from(*number)) {
            entry.1 = self.first_free.replace(std::mem::replace(number, NONE));
        }
    }

    #[inline]
    pub(super) fn fetch(&self, number: u16) {
        black_box(self.all.get(usize::from(number)).map(|entry| entry.1));
    }
}
