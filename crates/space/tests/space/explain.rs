//! `Space::explain` gives the true reason why a pair is held or not.

use purview_space::{Entity, Explanation, Interest, Point, PolicyKind, Space};

use crate::promise::seeds_and_ranges;
use crate::random_game::RandomGame;
use crate::rules::distance;
use crate::{STEP, sight_only, two_yards};

fn explain(interest: Interest, from: Point, to: Point) -> Explanation {
    let mut space = Space::new(two_yards(), interest).unwrap();
    let [one, other] = [from, to].map(|at| space.spawn(Entity::player(at)).unwrap());
    assert_eq!(space.explain(one, other), Explanation::NoPair);
    space.tick(STEP);
    space.explain(one, other)
}

#[test]
fn it_names_the_rule_or_the_obstacle() {
    assert_eq!(explain(sight_only(30.0), [5.0, 5.0], [9.0, 8.0]), Explanation::Sight);
    assert_eq!(
        explain(sight_only(4.0), [5.0, 5.0], [9.0, 8.0]),
        Explanation::OutOfRange { distance: 5.0 }
    );
    assert_eq!(
        explain(sight_only(30.0), [15.0, 5.0], [25.0, 5.0]),
        Explanation::Door { name: "gate".into() }
    );
    let Explanation::Wall { ends: [[x0, y0], [x1, y1]] } =
        explain(sight_only(30.0), [15.0, 9.1], [25.0, 9.1])
    else {
        panic!("no wall");
    };
    assert!([x0, x1] == [20.0; 2] && (y0.min(y1)..y0.max(y1)).contains(&9.1));

    let around_the_end = |interest| explain(interest, [16.0, 13.0], [24.0, 13.0]);
    assert!(
        matches!(around_the_end(sight_only(30.0).reach(11.0)), Explanation::Reach { walk } if (walk - 10.0).abs() < 1e-3)
    );
    assert_eq!(around_the_end(sight_only(30.0).look_ahead(0.31)), Explanation::LookAhead);
    assert_eq!(around_the_end(sight_only(30.0).policy(PolicyKind::Square)), Explanation::Accepted);
}

#[test]
fn without_a_map_it_also_names_the_first_rule_that_applies() {
    let explain = |distance: f64| {
        let mut space = Space::without_map(sight_only(5.0).look_ahead(0.1).reach(9.0)).unwrap();
        let [one, other] = [0.0, distance].map(|x| space.spawn(Entity::player([x, 0.0])).unwrap());
        space.tick(STEP);
        space.explain(one, other)
    };
    assert_eq!(explain(4.0), Explanation::Sight);
    assert_eq!(explain(6.0), Explanation::LookAhead);
    assert_eq!(explain(8.0), Explanation::Reach { walk: 8.0 });
    assert_eq!(explain(10.0), Explanation::OutOfRange { distance: 10.0 });
}

#[test]
fn it_always_agrees_with_what_is_held() {
    let mut lingering = 0;
    for (seed, has_ranges) in seeds_and_ranges(9) {
        let policy = PolicyKind::ALL[seed as usize % 9];
        let mut game =
            RandomGame::new(seed, Interest::radius(9.0).max_speed(8.0).policy(policy), 12);
        game.has_ranges = has_ranges;
        for _ in 0..30 {
            game.tick();
            for (a, b) in game.pairs() {
                let explanation = game.space.explain(a.id, b.id);
                assert_eq!(explanation.is_held(), game.held.contains(&(a.id, b.id)));
                lingering += usize::from(explanation == Explanation::Linger);
            }
        }
    }
    assert!(lingering > 100);
}

#[test]
fn it_names_the_first_rule_that_the_oracle_finds_true() {
    // For sight, look-ahead and reach: how often it was named, and how often the oracle agreed.
    let (mut named, mut confirmed) = ([0; 3], [0; 3]);
    for (seed, has_ranges) in seeds_and_ranges(16) {
        let interest = sight_only(9.0).max_speed(4.0).look_ahead(0.1).reach(6.0);
        let mut game = RandomGame::in_any_units(seed, interest, 16);
        game.has_ranges = has_ranges;
        for tick in 0..20 {
            game.tick();
            let edges = game.oracle.edges();
            for (a, b) in game.pairs() {
                let explanation = game.space.explain(a.id, b.id);
                let case = format!("seed {seed}, tick {tick}: {a:?} {b:?} {explanation:?}");
                let walk = game.walk(&a, &b, 6.0);
                let rules = [game.saw(&a, &b), game.could_see_soon(&a, &b), walk.is_some()];
                let rule = match explanation {
                    Explanation::Sight => 0,
                    Explanation::LookAhead => 1,
                    Explanation::Reach { walk: found } => {
                        assert!(
                            walk.is_none_or(|walk| found / game.scale < walk + 0.001),
                            "{case}"
                        );
                        2
                    }
                    Explanation::OutOfRange { .. } => {
                        assert!(distance(a.at, b.at) > a.radius, "{case}");
                        3
                    }
                    Explanation::Wall { .. } | Explanation::Door { .. } => {
                        assert!(distance(a.at, b.at) <= a.radius, "{case}");
                        3
                    }
                    _ => panic!("{case}"),
                };
                assert!(!rules[..rule].contains(&true), "{case}, but {rules:?}");
                if rule < 3 && !a.touches(&edges) && !b.touches(&edges) {
                    named[rule] += 1;
                    confirmed[rule] += u32::from(rules[rule]);
                }
            }
        }
    }
    // A dozen samples find only the wider lines of sight that the look-ahead allows.
    for (rule, least_share) in [0.97, 0.3, 0.97].into_iter().enumerate() {
        let share = f64::from(confirmed[rule]) / f64::from(named[rule]);
        assert!(named[rule] > 100 && share > least_share, "{confirmed:?} of {named:?}");
    }
}
