//! Pairs that see each other along one line that grazes an edge or threads a slit, and barely
//! otherwise. The line is chosen first, and the entities are placed so that it just reaches them.

use glam::DVec3;
use purview_space::{Interest, Space, Stance};
use purview_testkit::{
    GrazingLine, LevelOracle, Random, RandomLevel, random_direction, random_length, seeded, seeds,
};
use rand::RngExt;

use crate::level_actor::{Actor, LineSearch, space_on, walls_oracle};
use crate::{STEP, sight_only};

/// What gives the subscriber its line, at the last tick of an encounter.
#[derive(Debug, Clone, Copy, PartialEq)]
enum Cause {
    /// Both come out of cover, and the step ends on the line.
    Arriving,
    /// Both cross the line between two ticks.
    Passing,
    /// Both come so near that they could be on the line within the look-ahead.
    LookingAhead,
    /// Both get their full size, as when they stand up or lean.
    Growing,
    /// Both are teleported.
    Teleporting,
    /// The doors that are open were closed until now.
    DoorsOpening,
}

/// A subscriber and a publisher in their last step, and the line along which one sees the other.
#[derive(Debug)]
struct Encounter {
    cause: Cause,
    actors: [Actor; 2],
    /// How far each moves in a tick.
    steps: [DVec3; 2],
    /// The eye and the middle of the body, from which each has to get to its end of the line.
    anchors: [DVec3; 2],
}

impl Encounter {
    fn new(
        cause: Cause,
        line: GrazingLine,
        metre: f64,
        interest: &Interest,
        random: &mut Random,
    ) -> Self {
        let GrazingLine { ends, outward } = line;
        let time = if cause == Cause::Passing { random.random() } else { 1.0 };
        let (mut steps, mut anchors) = ([DVec3::ZERO; 2], [DVec3::ZERO; 2]);
        let actors = [0, 1].map(|end| {
            let actor = Actor::random(ends[end], metre, interest, random);
            let mut offset = [actor.eye_toward(outward), actor.body_toward(outward)][end];
            if cause == Cause::LookingAhead {
                offset += actor.move_toward(outward, interest);
            }
            let heading = random_direction(random);
            let heading = if cause == Cause::Passing { heading } else { (heading + outward) / 2.0 };
            if random.random_bool(0.8) {
                steps[end] = heading * metre * random_length(0.01, 2.0, random);
            }
            anchors[end] = ends[end] - offset + actor.anchors()[end];
            let at = ends[end] - offset + steps[end] * (1.0 - time);
            Actor { from: Some(at - steps[end]), at, ..actor }
        });
        Self { cause, actors, steps, anchors }
    }

    /// Plays the ticks that lead up to the encounter, so that the space has cached what it can, and
    /// then the last. Returns whether the publisher was held before that tick, and after it.
    fn play(&self, space: &mut Space, oracle: &LevelOracle, ticks: u32) -> [bool; 2] {
        let up = space.atlas().and_then(|atlas| atlas.up()).unwrap();
        let position = |end: usize, ticks_left: u32| {
            up.upright((self.actors[end].at - self.steps[end] * f64::from(ticks_left)).into())
        };
        let ids = [0, 1].map(|end| space.spawn(self.actors[end].entity(up)).unwrap());
        let mut held = [false; 2];
        for ticks_left in (0..=ticks).rev() {
            let is_last = ticks_left == 0;
            for (end, (id, actor)) in ids.into_iter().zip(self.actors).enumerate() {
                if ticks_left == ticks || (is_last && self.cause == Cause::Teleporting) {
                    space.teleport(id, position(end, ticks_left)).unwrap();
                }
                space.move_to(id, position(end, ticks_left)).unwrap();
                if self.cause == Cause::Growing && (is_last || ticks_left == ticks) {
                    let crouched = Stance::default()
                        .eye_height(actor.eye_height / 2.0)
                        .body_height(actor.body_height / 2.0);
                    space.set_stance(id, if is_last { actor.stance() } else { crouched }).unwrap();
                }
            }
            for (name, &open) in &oracle.open_doors {
                space
                    .set_door(name, open && (is_last || self.cause != Cause::DoorsOpening))
                    .unwrap();
            }
            space.tick(STEP);
            held = [held[1], space.holds(ids[0], ids[1])];
        }
        for id in ids {
            space.despawn(id).unwrap();
        }
        held
    }
}

/// Checks that every encounter ends with the publisher held. So that this proves something, many
/// must have been hidden at the tick before, and many must be too narrow for random lines to find.
fn check(cause: Cause, interest: Interest) {
    let (mut all, mut entered, mut narrow) = (0, 0, 0);
    for seed in seeds(10) {
        let (level, random) = (RandomLevel::new(seed), &mut seeded(!seed));
        let (mut space, mut oracle) = (space_on(&level, interest), LevelOracle::new(&level.level));
        let (interest, mut walls) = (space.interest(), walls_oracle(&level.level));
        for number in 0..200 {
            for open in oracle.open_doors.values_mut() {
                *open = random.random();
            }
            let line = oracle.grazing_line(random);
            let encounter = Encounter::new(cause, line, level.metre, &interest, random);
            let [was_held, is_held] =
                encounter.play(&mut space, &oracle, random.random_range(1..8));
            walls.open_doors.clone_from(&oracle.open_doors);
            let can_get_there =
                |end: usize| walls.is_clear([encounter.anchors[end], line.ends[end]]);
            if interest.solid_walls && !(0..2).all(can_get_there) {
                continue;
            }
            assert!(is_held, "seed {seed}, number {number}: {line:?} is missed in {encounter:#?}");

            let mut search = LineSearch { oracle: &oracle, interest, random };
            let [a, b] = &encounter.actors;
            all += 1;
            entered += u32::from(!was_held);
            narrow += u32::from(!search.saw(a, b) && !search.could_see_soon(a, b));
        }
    }
    assert!(entered > all / 100 && narrow > all / 200, "{entered} and {narrow} of {all}");
}

fn interest() -> Interest {
    sight_only(60.0).max_speed(4.0)
}

#[test]
fn the_first_sliver_of_a_body_is_seen() {
    check(Cause::Arriving, interest());
    check(Cause::Teleporting, interest());
}

#[test]
fn a_glimpse_between_two_ticks_is_seen() {
    check(Cause::Passing, interest());
    check(Cause::Passing, interest().look_ahead(0.005));
}

#[test]
fn the_furthest_move_within_the_look_ahead_is_allowed_for() {
    for vertical_speed in [0.0, 1.5, 4.0, 9.0] {
        check(Cause::LookingAhead, interest().look_ahead(0.1).max_vertical_speed(vertical_speed));
    }
}

#[test]
fn a_new_stance_or_an_opened_door_counts_at_once() {
    check(Cause::Growing, interest());
    check(Cause::DoorsOpening, interest());
}

#[test]
fn with_solid_walls_every_sliver_that_can_be_got_to_is_seen() {
    let interest = interest().solid_walls(true);
    for cause in
        [Cause::Arriving, Cause::Passing, Cause::Growing, Cause::Teleporting, Cause::DoorsOpening]
    {
        check(cause, interest);
    }
    check(Cause::LookingAhead, interest.look_ahead(0.2));
}
