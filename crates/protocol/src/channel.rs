//! The published state of one entity.

use crate::Quantised;

/// What one entity has published. It is written once, and every player who holds the entity reads
/// the newest state from it.
#[derive(Debug, Clone, Default, PartialEq)]
#[repr(align(64))]
pub struct Channel {
    pub(crate) at: Quantised,
    /// Counts its teleports.
    pub(crate) jumps: u32,
    /// Counts the changes to its attributes.
    pub(crate) version: u64,
    pub(crate) entity: u64,
    pub(crate) class: u32,
    /// The index of its parent's channel.
    pub parent: Option<u32>,
    /// Boxed, so that a move reads only one cache line.
    details: Option<Box<Details>>,
}

#[derive(Debug, Clone, Default, PartialEq)]
struct Details {
    name: Box<str>,
    /// Sorted by number.
    attributes: Vec<Attribute>,
}

#[derive(Debug, Clone, PartialEq)]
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

    /// Changes the entity's class. Only an enter carries it, so holders must leave and enter again.
    pub fn set_class(&mut self, class: u32) {
        self.class = class;
    }

    /// Gives the entity the name that it has on the map.
    pub fn set_name(&mut self, name: &str) {
        self.details.get_or_insert_default().name = name.into();
    }

    /// The entity's name on the map, if it has one.
    pub fn name(&self) -> &str {
        self.details.as_ref().map_or("", |details| &details.name)
    }

    pub(crate) fn attributes(&self) -> &[Attribute] {
        self.details.as_ref().map_or(&[], |details| &details.attributes)
    }

    /// Each attribute that is set, with its number.
    pub fn values(&self) -> impl Iterator<Item = (u8, &[u8])> {
        self.attributes().iter().map(|it| (it.number, &*it.value))
    }

    /// Where the entity is.
    pub fn position(&self) -> Quantised {
        self.at
    }

    /// Publishes a position, and whether the entity teleported there.
    #[inline]
    pub fn publish(&mut self, at: Quantised, jumped: bool) {
        (self.at, self.jumps) = (at, self.jumps.wrapping_add(jumped.into()));
    }

    /// Publishes these attributes, and clears all the others.
    #[doc(hidden)]
    pub fn replace_attributes(&mut self, attributes: &[(u8, Vec<u8>)]) {
        let is_kept = |number: u8| attributes.iter().any(|(kept, _)| *kept == number);
        let old_numbers = self.values().map(|(number, _)| number);
        for number in Vec::from_iter(old_numbers.filter(|&number| !is_kept(number))) {
            self.set_attribute(number, None);
        }
        for (number, value) in attributes {
            self.set_attribute(*number, Some(value));
        }
    }

    /// Publishes an attribute, or clears it. Only the low six bits of its number count.
    pub fn set_attribute(&mut self, number: u8, value: Option<&[u8]>) {
        let (number, version) = (number % 64, self.version + 1);
        let attribute = |value: &[u8]| Attribute { number, version, value: value.into() };
        let attributes = &mut self.details.get_or_insert_default().attributes;
        match (attributes.binary_search_by_key(&number, |it| it.number), value) {
            (Ok(index), Some(value)) if *attributes[index].value != *value => {
                attributes[index] = attribute(value)
            }
            (Ok(index), None) => {
                attributes.remove(index);
            }
            (Err(index), Some(value)) => attributes.insert(index, attribute(value)),
            _ => return,
        }
        self.version = version;
    }
}
