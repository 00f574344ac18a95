//! The names of the matchers that a space can use.

use std::fmt;
use std::str::FromStr;

/// An algorithm that finds the pairs which are near each other. All find the same pairs.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MatcherKind {
    /// Sorts the regions into strips, and sweeps each strip with SIMD. It is the fastest.
    #[default]
    Sweep,
    /// Chapter 5 of Liu's thesis: threads share work units, each kept in order by insertion sort.
    Liu,
}

/// A name that no matcher has.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("no matcher is named {0:?}; choose from {names}", names = all_names())]
#[non_exhaustive]
pub struct UnknownMatcher(String);

fn all_names() -> String {
    Vec::from_iter(MatcherKind::ALL.iter().map(|kind| kind.name())).join(", ")
}

impl MatcherKind {
    /// Every matcher, the default first.
    pub const ALL: &[Self] = &[Self::Sweep, Self::Liu];

    /// The matcher's name in commands and configs.
    pub fn name(self) -> &'static str {
        match self {
            Self::Sweep => "sweep",
            Self::Liu => "liu",
        }
    }
}

impl fmt::Display for MatcherKind {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.name())
    }
}

impl FromStr for MatcherKind {
    type Err = UnknownMatcher;

    fn from_str(name: &str) -> Result<Self, UnknownMatcher> {
        let kind = Self::ALL.iter().find(|kind| kind.name().eq_ignore_ascii_case(name));
        kind.copied().ok_or_else(|| UnknownMatcher(name.into()))
    }
}
