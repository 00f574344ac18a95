use crate::Quantised;

/// What one entity has published. It is written once, and every player who holds the entity reads
/// the newest state from it.
#[derive(Debug, Clone, Default)]
pub struct Channel {
    pub(crate) at: Quantised,
    pub(crate) jumps: u32,
    /// Counts the changes to its attributes.
    pub(crate) version: u64,
    pub(crate) entity: u64,
    pub(crate) class: u32,
    /// The index of its parent's channel.
    pub parent: Option<u32>,
    /// Its name on the map, if it is an item.
    pub name: Box<str>,
    /// In order of number.
    pub(crate) attributes: Vec<Attribute>,
}

#[derive(Debug, Clone)]
pub(crate) struct Attribute {
    pub(crate) number: u8,
    /// The channel's version when it was set.
    pub(crate) version: u64,
    pub(crate) value: Box<[u8]>,
}

impl Channel {
    /// The channel of a new entity. `entity` is the id that players are told.
    pub fn new(entity: u64, class: u32, at: Quantised) -> Self {
        Self { entity, class, at, ..Self::default() }
    }

    /// Where it is.
    pub fn position(&self) -> Quantised {
        self.at
    }

    /// Publishes a position, and whether the entity teleported there.
    #[inline]
    pub fn publish(&mut self, at: Quantised, jumped: bool) {
        (self.at, self.jumps) = (at, self.jumps.wrapping_add(jumped.into()));
    }

    /// Publishes an attribute, or clears it. Only the low six bits of its number count.
    pub fn set_attribute(&mut self, number: u8, value: Option<&[u8]>) {
        let (number, version) = (number % 64, self.version + 1);
        let attribute = |value: &[u8]| Attribute { number, version, value: value.into() };
        match (self.attributes.binary_search_by_key(&number, |it| it.number), value) {
            (Ok(place), Some(value)) if *self.attributes[place].value != *value => {
                self.attributes[place] = attribute(value)
            }
            (Ok(place), None) => _ = self.attributes.remove(place),
            (Err(place), Some(value)) => self.attributes.insert(place, attribute(value)),
            _ => return,
        }
        self.version = version;
    }
}
