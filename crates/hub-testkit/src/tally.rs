//! Counts what a test has checked, so that it cannot pass by checking nothing.

use std::collections::BTreeMap;

/// Counts, by name.
#[derive(Debug, Default)]
pub struct Tally(BTreeMap<&'static str, usize>);

impl Tally {
    /// Adds to one count.
    pub fn add(&mut self, name: &'static str, count: usize) {
        *self.0.entry(name).or_default() += count;
    }

    /// Adds all of another's counts.
    pub fn merge(&mut self, other: Self) {
        other.0.into_iter().for_each(|(name, count)| self.add(name, count));
    }

    /// Prints the counts, and panics unless each of these is above its floor.
    pub fn assert_above(&self, floors: &[(&str, usize)]) {
        println!("{:#?}", self.0);
        for &(name, floor) in floors {
            let count = self.0.get(name).copied().unwrap_or(0);
            assert!(count > floor, "only {count} {name}");
        }
    }
}
