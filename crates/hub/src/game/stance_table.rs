//! The stances that the authority has set, and those that players have asked for.

use std::collections::{BTreeMap, BTreeSet};

use foldhash::HashMap;
use purview_space::Stance;

/// What the stances in the realm are made from.
#[derive(Debug, Default)]
pub(super) struct Stances {
    /// By entity index, the authority's stances that are not the default.
    pub(super) standing: HashMap<usize, Stance>,
    /// By player, the requests that are not the default.
    pub(super) requested: BTreeMap<u64, Stance>,
    /// The entities whose stances follow a request.
    pub(super) avatars: BTreeSet<u64>,
    /// The avatars whose walks the server checks, or `None` if it checks none.
    pub(super) checked_avatars: Option<BTreeSet<u64>>,
}
