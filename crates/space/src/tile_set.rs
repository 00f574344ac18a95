use purview_atlas::TileId;

/// A bit for each tile of an atlas. Clearing it costs no more than filling it did.
#[derive(Debug, Default)]
pub(crate) struct TileSet {
    words: Vec<u32>,
    used: Vec<u32>,
}

impl TileSet {
    /// Empties it, and makes room for this many tiles.
    #[inline]
    pub(crate) fn reset(&mut self, tiles: usize) {
        self.used.drain(..).for_each(|word| self.words[word as usize] = 0);
        self.words.resize(tiles / 32 + 1, 0);
    }

    /// Adds a bit for each of the 32 tiles from `32 × word` on.
    #[inline]
    pub(crate) fn add_run(&mut self, word: u32, bits: u32) {
        self.words[word as usize] |= bits;
        self.used.push(word);
    }

    /// Adds a tile. One that the atlas does not have is left out.
    #[inline]
    pub(crate) fn add(&mut self, tile: TileId) {
        if tile.index() / 32 < self.words.len() {
            self.add_run(tile.0 / 32, 1 << (tile.0 % 32));
        }
    }

    #[inline(always)]
    pub(crate) fn has(&self, tile: TileId) -> bool {
        self.words[tile.index() / 32] >> (tile.0 % 32) & 1 == 1
    }
}
