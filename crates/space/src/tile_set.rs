//! A set of tiles that is cheap to test and to clear.

use purview_atlas::TileId;

/// A bit for each tile of an atlas. Clearing it costs no more than filling it did.
#[derive(Debug, Default)]
pub(crate) struct TileSet {
    words: Vec<u32>,
    /// The indexes of the words that may have a bit set.
    used: Vec<u32>,
}

impl TileSet {
    /// Empties the set, and makes room for this many tiles.
    #[inline]
    pub(crate) fn reset(&mut self, tiles: usize) {
        for word in self.used.drain(..) {
            self.words[word as usize] = 0;
        }
        // It never shrinks, since one set serves spaces on maps of all sizes.
        if self.words.len() <= tiles / 32 {
            self.words.resize(tiles / 32 + 1, 0);
        }
    }

    /// Adds up to 32 tiles at once: bit n of `bits` stands for tile `32 × word + n`.
    #[inline]
    pub(crate) fn add_word(&mut self, word: u32, bits: u32) {
        self.words[word as usize] |= bits;
        self.used.push(word);
    }

    /// Adds a tile. A tile that there is no room for is ignored.
    #[inline]
    pub(crate) fn add(&mut self, tile: TileId) {
        if tile.index() / 32 < self.words.len() {
            self.add_word(tile.0 / 32, 1 << (tile.0 % 32));
        }
    }

    #[inline(always)]
    pub(crate) fn contains(&self, tile: TileId) -> bool {
        self.words[tile.index() / 32] >> (tile.0 % 32) & 1 == 1
    }
}
