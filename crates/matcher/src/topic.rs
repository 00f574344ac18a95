use std::sync::Arc;

/// Some of the attributes of one class, which a region publishes or subscribes to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Topic {
    /// Your own number for the class.
    pub class: u32,
    /// A bit for each attribute.
    pub attributes: u64,
}

/// `None` stands for all there are.
#[derive(Debug, Clone, Default)]
pub(crate) struct Topics(pub(crate) Option<Arc<[Topic]>>);

impl Topics {
    #[inline]
    pub(crate) fn attributes(&self, class: u32) -> u64 {
        let Some(topics) = &self.0 else { return u64::MAX };
        topics.iter().filter(|topic| topic.class == class).fold(0, |all, it| all | it.attributes)
    }

    /// Whether they share any attribute of any class.
    #[inline]
    pub(crate) fn meet(&self, other: &Self) -> bool {
        let (listed, other) = if self.0.is_some() { (self, other) } else { (other, self) };
        let is_shared = |topic: &Topic| topic.attributes & other.attributes(topic.class) != 0;
        listed.0.as_ref().is_none_or(|topics| topics.iter().any(is_shared))
    }
}
