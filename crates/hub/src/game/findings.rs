//! What a tick has found out for the authority.

use purview_protocol::Question;
use purview_space::realm::Tracked;
use serde::{Deserialize, Serialize};

use super::state::Game;

/// What one game knows after a tick. In a cluster, that is only its node's part of the truth.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Findings {
    /// For each of the tick's questions, the ids that answer it.
    pub(crate) ids: Vec<Vec<u64>>,
    /// What began (true) or ceased (false) to be so.
    pub(crate) changes: Vec<(Fact, bool)>,
}

/// Something that is so of a tracked entity.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum Fact {
    Sees { eye: u64, entity: u64 },
    Holds { player: u64, entity: u64 },
}

impl Findings {
    /// Whether there is nothing to pass on.
    pub fn is_empty(&self) -> bool {
        self.ids.is_empty() && self.changes.is_empty()
    }
}

impl Game {
    /// The findings of the last tick. If they go to someone who `has_none_yet`, all that is so counts as new.
    pub fn findings(&self, questions: &[Question], has_none_yet: bool) -> Findings {
        let realm = &self.realm;
        let ids = |question: &Question| match *question {
            Question::HeldBy(player) => realm.held(player).iter().map(|it| it.0.id()).collect(),
            Question::Holders(id) => {
                realm.handle(id).map_or(Vec::new(), |it| realm.holders(it).into())
            }
            _ => Vec::new(),
        };
        let tracked = if has_none_yet {
            realm.tracked().map(|it| (it, true)).collect()
        } else {
            realm.tracked_changes().to_vec()
        };
        let changes = tracked.into_iter().filter_map(|(tracked, is_true)| match tracked {
            Tracked::Sight { eye, entity } => Some((Fact::Sees { eye, entity }, is_true)),
            Tracked::Holder { player, entity } => Some((Fact::Holds { player, entity }, is_true)),
            _ => None,
        });
        Findings { ids: questions.iter().map(ids).collect(), changes: changes.collect() }
    }
}
