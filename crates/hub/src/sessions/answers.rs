//! Tells the authority who sees what. Only players who are connected count.

use purview_protocol::{Answer, Question, Report};

use super::ledger::OpenQuestion;
use super::state::Sessions;
use crate::game::Findings;

impl Sessions {
    /// Takes the questions of the last tick. Each finder with a bit in `finders` must then
    /// [answer](Sessions::add_findings) them: a node of a cluster, or a hub's own game.
    pub fn take_questions(&mut self, finders: u64) -> Vec<Question> {
        let questions = std::mem::take(&mut self.game.questions);
        let open = Vec::from_iter(questions.iter().cloned().map(|(number, question)| {
            let is_in_sight = matches!(question, Question::Sight(space, [from, to])
                if self.game.realm.space(space).is_ok_and(|it| it.can_see(from, to) == Ok(true)));
            OpenQuestion { number, question, is_in_sight, ids: Vec::new() }
        }));
        if !open.is_empty() {
            self.ledger.open(open, finders);
        }
        questions.into_iter().map(|(_, question)| question).collect()
    }

    /// Takes in what the finder with this index has found, and reports what that completes or changes.
    pub fn add_findings(&mut self, finder: usize, findings: Findings) {
        for (fact, is_true) in self.ledger.add(finder, findings) {
            self.report_fact(fact, is_true);
        }
        self.report_answers();
    }

    /// Forgets a finder that has gone, and what only it had found.
    pub fn remove_finder(&mut self, finder: usize) {
        for fact in self.ledger.remove(finder) {
            self.report_fact(fact, false);
        }
        self.report_answers();
    }

    fn report_answers(&mut self) {
        for OpenQuestion { number, question, is_in_sight, mut ids } in self.ledger.take_answered() {
            let is_connected = |player: &u64| self.by_player.contains_key(player);
            ids.sort_unstable();
            ids.dedup();
            let answer = match question {
                Question::HeldBy(player) if is_connected(&player) => Answer::Entities(ids),
                Question::HeldBy(_) => Answer::Entities(Vec::new()),
                Question::Holders(_) => {
                    Answer::Players(ids.into_iter().filter(is_connected).collect())
                }
                _ => Answer::Sight(is_in_sight),
            };
            self.report(Report::Answer(number, answer));
        }
    }
}
