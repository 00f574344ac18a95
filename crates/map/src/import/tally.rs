//! Counts things by kind, so that a note or a warning is given once for each kind.

/// How often each kind was met, in the order in which they were first met.
pub(super) struct Tally<K>(Vec<(K, usize)>);

impl<K> Default for Tally<K> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<K: PartialEq> Tally<K> {
    pub(super) fn add(&mut self, kind: K) {
        match self.0.iter_mut().rfind(|(counted, _)| *counted == kind) {
            Some((_, count)) => *count += 1,
            None => self.0.push((kind, 1)),
        }
    }

    pub(super) fn kinds(&self) -> impl Iterator<Item = &K> {
        self.0.iter().map(|(kind, _)| kind)
    }

    pub(super) fn into_counts(self) -> impl Iterator<Item = (K, usize)> {
        self.0.into_iter()
    }
}
