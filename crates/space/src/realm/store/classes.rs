//! What the game has said of each class.

use crate::realm::{AttributeRule, Class, Hearing};

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct ClassRecord {
    pub(crate) privacy: Class,
    pub(crate) hearing: Option<Hearing>,
    pub(crate) rules: Vec<AttributeRule>,
    pub(crate) is_remembered: bool,
}

/// Class 0, until the game says otherwise.
pub(super) static PLAIN_CLASS: ClassRecord = ClassRecord {
    privacy: Class { team_only: 0, owner_only: 0 },
    hearing: None,
    rules: Vec::new(),
    is_remembered: false,
};

impl ClassRecord {
    /// Whether it matters if one of its entities is held by reach alone.
    #[inline]
    pub(crate) fn tells_heard_from_seen(&self) -> bool {
        self.hearing.is_some() || self.is_remembered
    }

    pub(crate) fn has_distance_rule(&self) -> bool {
        self.rules.iter().any(|rule| rule.within.is_some())
    }
}
