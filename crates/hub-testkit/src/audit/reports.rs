//! Checks what the authority is told of who sees what.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Debug;

use purview_protocol::{Answer, Op, Question, Report};

use crate::model::{Model, Sight};
use crate::tally::Tally;
use crate::timeline::Timeline;
use crate::world::TALL;

/// What an authority knows from the reports of tracking.
#[derive(Debug, Default, PartialEq)]
pub struct Tracked {
    /// Each tracked entity with each that it sees.
    pub sight: BTreeSet<(u64, u64)>,
    /// Each player with each tracked entity that it holds.
    pub holders: BTreeSet<(u64, u64)>,
}

impl Tracked {
    /// Takes in some reports, and panics unless beginnings and ends alternate.
    pub fn read(&mut self, reports: &[Report]) {
        for report in reports {
            let (facts, fact, is_true) = match *report {
                Report::SightChanged { eye, entity, sees } => {
                    (&mut self.sight, (eye, entity), sees)
                }
                Report::HolderChanged { entity, player, holds } => {
                    (&mut self.holders, (player, entity), holds)
                }
                Report::Connected => {
                    *self = Self::default();
                    continue;
                }
                Report::Left(player) => {
                    assert!(
                        self.holders.iter().all(|it| it.0 != player),
                        "{player} left as a holder"
                    );
                    continue;
                }
                _ => continue,
            };
            let is_news = if is_true { facts.insert(fact) } else { facts.remove(&fact) };
            assert!(is_news, "{report:?} changes nothing");
        }
    }
}

/// The ids that each connected player holds, by one kind of sight.
type Holdings = BTreeMap<u64, BTreeSet<u64>>;

/// Panics unless the answers among a tick's reports, and all that is tracked, agree with the model.
pub(super) fn check(
    reports: &[Report],
    tracked: &Tracked,
    timeline: &Timeline,
    end: &Model,
    tally: &mut Tally,
) {
    let sights = [Sight::AtTick, Sight::DuringStep];
    let holdings: [Holdings; 2] = sights.map(|sight| {
        end.connected.keys().map(|&id| (id, end.view(id, sight).into_keys().collect())).collect()
    });
    let seen = sights.map(|sight| {
        let of_eye = |&eye: &u64| end.seen_by_tracked(eye, sight).map(move |id| (eye, id));
        end.entities.keys().flat_map(of_eye).collect()
    });
    assert_between(&tracked.sight, seen, "tracked sight");
    let held = holdings.each_ref().map(|holdings| {
        let pairs =
            holdings.iter().flat_map(|(&player, ids)| ids.iter().map(move |&id| (player, id)));
        pairs.filter(|(_, id)| end.entities[id].tracking.holders).collect()
    });
    assert_between(&tracked.holders, held, "tracked holders");

    let mut questions = timeline.steps().iter().filter_map(|(op, _)| match op {
        Op::Ask(number, question) => Some((number, &**question)),
        _ => None,
    });
    for report in reports {
        match report {
            Report::SightChanged { .. } => tally.add("reports of sight", 1),
            Report::HolderChanged { .. } => tally.add("reports of holders", 1),
            Report::Answer(number, answer) => {
                let (asked, question) = questions.next().expect("an answer has no question");
                assert_eq!(number, asked, "an answer is out of order");
                check_answer(question, answer, &holdings, end, tally);
            }
            _ => {}
        }
    }
    assert_eq!(questions.next(), None, "a question has no answer");
}

fn check_answer(
    question: &Question,
    answer: &Answer,
    holdings: &[Holdings; 2],
    end: &Model,
    tally: &mut Tally,
) {
    let (ids, bounds) = match (question, answer) {
        (Question::HeldBy(player), Answer::Entities(ids)) => {
            tally.add("entities in answers", ids.len());
            (ids, holdings.each_ref().map(|it| it.get(player).cloned().unwrap_or_default()))
        }
        (Question::Holders(entity), Answer::Players(ids)) => {
            tally.add("players in answers", ids.len());
            let holders = |holdings: &Holdings| {
                holdings.iter().filter(|(_, ids)| ids.contains(entity)).map(|(&id, _)| id).collect()
            };
            (ids, holdings.each_ref().map(holders))
        }
        (&Question::Sight(space, line), &Answer::Sight(is_clear)) => {
            tally.add(if is_clear { "clear lines" } else { "blocked lines" }, 1);
            let is_high = line[0].iter().any(|&value| value > TALL);
            assert_eq!(
                is_clear,
                end.has_space(space) && end.is_clear(space, line, is_high),
                "{question:?}"
            );
            return;
        }
        _ => panic!("{answer:?} does not answer {question:?}"),
    };
    assert!(ids.is_sorted_by(|one, next| one < next), "{answer:?} is out of order");
    assert_between(&ids.iter().copied().collect(), bounds, question);
}

fn assert_between<T: Ord + Debug>(
    actual: &BTreeSet<T>,
    [least, most]: [BTreeSet<T>; 2],
    what: impl Debug,
) {
    assert!(
        actual.is_superset(&least),
        "{what:?} lacks {:?}",
        Vec::from_iter(least.difference(actual))
    );
    assert!(actual.is_subset(&most), "{what:?} has {:?}", Vec::from_iter(actual.difference(&most)));
}
