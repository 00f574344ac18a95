//! Joins the findings of several *finders*: the nodes of a cluster, or a hub's one game. Each has an index
//! below 64, and none finds what is untrue, so the truth is their union.

use std::collections::{BTreeMap, VecDeque};

use purview_protocol::Question;

use crate::game::{Fact, Findings};

#[derive(Debug, Default)]
pub(super) struct Ledger {
    /// For each fact, a bit for each finder that has it.
    facts: BTreeMap<Fact, u64>,
    /// The ticks whose questions are still open, oldest first.
    rounds: VecDeque<Round>,
}

#[derive(Debug)]
struct Round {
    questions: Vec<OpenQuestion>,
    /// A bit for each finder that has yet to answer.
    waiting: u64,
}

#[derive(Debug)]
pub(super) struct OpenQuestion {
    pub(super) number: u64,
    pub(super) question: Question,
    /// The answer to a question of sight, which needs no finder.
    pub(super) is_in_sight: bool,
    pub(super) ids: Vec<u64>,
}

impl Ledger {
    pub(super) fn open(&mut self, questions: Vec<OpenQuestion>, finders: u64) {
        self.rounds.push_back(Round { questions, waiting: finders });
    }

    /// Drops the open questions. Their rounds stay, since the finders are going to answer them.
    pub(super) fn drop_questions(&mut self) {
        self.rounds.iter_mut().for_each(|round| round.questions.clear());
    }

    /// Takes in one finder's findings, and returns how they change the union.
    pub(super) fn add(
        &mut self,
        finder: usize,
        Findings { ids, mut changes }: Findings,
    ) -> Vec<(Fact, bool)> {
        let bit = 1 << finder;
        if !ids.is_empty()
            && let Some(round) = self.rounds.iter_mut().find(|round| round.waiting & bit != 0)
        {
            round.waiting &= !bit;
            round.questions.iter_mut().zip(ids).for_each(|(open, ids)| open.ids.extend(ids));
        }
        changes.retain(|&(fact, is_true)| {
            let old = self.facts.remove(&fact).unwrap_or(0);
            let new = if is_true { old | bit } else { old & !bit };
            if new != 0 {
                self.facts.insert(fact, new);
            }
            (old == 0) != (new == 0)
        });
        changes
    }

    /// Stops waiting for a finder, and returns the facts that only it had.
    pub(super) fn remove(&mut self, finder: usize) -> Vec<Fact> {
        self.rounds.iter_mut().for_each(|round| round.waiting &= !(1 << finder));
        let lost = self.facts.extract_if(.., |_, finders| {
            *finders &= !(1 << finder);
            *finders == 0
        });
        lost.map(|(fact, _)| fact).collect()
    }

    /// Takes the questions that every finder has answered, in the order in which they were asked.
    pub(super) fn take_answered(&mut self) -> Vec<OpenQuestion> {
        let count = self.rounds.iter().take_while(|round| round.waiting == 0).count();
        self.rounds.drain(..count).flat_map(|round| round.questions).collect()
    }

    pub(super) fn facts(&self) -> Vec<Fact> {
        self.facts.keys().copied().collect()
    }

    pub(super) fn facts_of_player(&self, player: u64) -> Vec<Fact> {
        let [first, last] = [0, u64::MAX].map(|entity| Fact::Holds { player, entity });
        self.facts.range(first..=last).map(|(&fact, _)| fact).collect()
    }
}
