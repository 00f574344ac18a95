use crate::Quantised;

/// What one publisher has published. It is written once a tick, and every client that holds the
/// publisher reads the newest state from it.
#[derive(Debug, Clone, Default)]
pub struct Channel {
    pub(crate) entity: u64,
    pub(crate) name: Box<str>,
    pub(crate) at: Quantised,
    pub(crate) jumps: u32,
}

impl Channel {
    /// The channel of a new entity. `entity` is the id that clients are told.
    pub fn new(entity: u64, name: &str, at: Quantised) -> Self {
        Self { entity, name: name.into(), at, jumps: 0 }
    }

    /// Publishes a position, and whether the entity teleported there.
    #[inline]
    pub fn publish(&mut self, at: Quantised, jumped: bool) {
        (self.at, self.jumps) = (at, self.jumps.wrapping_add(jumped.into()));
    }
}
