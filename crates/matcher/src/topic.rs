//! Topics, which limit a region to some attributes of some classes.

use std::sync::Arc;

/// Some of the attributes of one class, which a region publishes or subscribes to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Topic {
    /// Your own number for the class.
    pub class: u32,
    /// A bit for each attribute.
    pub attributes: u64,
}

/// The topics of one region. Without a list, it has every attribute of every class.
#[derive(Debug, Clone, Default)]
pub(crate) struct Topics(Option<Arc<[Topic]>>);

impl Topics {
    pub(crate) const ALL: Self = Self(None);

    pub(crate) fn new(listed: Option<&[Topic]>) -> Self {
        Self(listed.map(Arc::from))
    }

    #[inline]
    pub(crate) fn listed(&self) -> Option<&[Topic]> {
        self.0.as_deref()
    }

    /// A bit for each attribute of `class` that is among the topics.
    #[inline]
    pub(crate) fn attributes(&self, class: u32) -> u64 {
        let Some(topics) = self.listed() else { return u64::MAX };
        topics.iter().filter(|topic| topic.class == class).fold(0, |all, it| all | it.attributes)
    }

    /// Whether the two share any attribute of any class.
    #[inline]
    pub(crate) fn intersect(&self, other: &Self) -> bool {
        let (one, other) = if self.listed().is_some() { (self, other) } else { (other, self) };
        let is_shared = |topic: &Topic| topic.attributes & other.attributes(topic.class) != 0;
        one.listed().is_none_or(|topics| topics.iter().any(is_shared))
    }
}
