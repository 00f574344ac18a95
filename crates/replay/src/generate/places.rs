//! Chooses where generated entities start, and where they go.

use glam::DVec3;
use rand_pcg::Pcg64Mcg as Random;

use super::settings::Model;
use super::walkable::WalkableArea;

/// A world with fewer items and spawn points than this gets random points of interest too.
const POINTS_OF_INTEREST: usize = 64;

/// The highest-scoring of `tries` random spots.
fn best_of<Area: WalkableArea>(
    area: &Area,
    tries: usize,
    random: &mut Random,
    score: impl Fn(Area::Spot) -> f64,
) -> Area::Spot {
    let first = area.random_spot(random);
    let others = (1..tries).map(|_| area.random_spot(random));
    others.fold(first, |best, spot| if score(spot) > score(best) { spot } else { best })
}

/// The places that entities walk to.
pub(super) fn goals(area: &impl WalkableArea, model: Model, random: &mut Random) -> Vec<DVec3> {
    match model {
        Model::Routes => {
            let mut goals = area.markers();
            let missing = goals.len()..POINTS_OF_INTEREST;
            goals.extend(missing.map(|_| area.position(area.random_spot(random))));
            goals
        }
        Model::Crowd => vec![area.position(best_of(area, 16, random, |spot| area.openness(spot)))],
        _ => Vec::new(),
    }
}

/// Where each of `count` entities starts.
pub(super) fn starts<Area: WalkableArea>(
    area: &Area,
    model: Model,
    count: usize,
    goals: &[DVec3],
    random: &mut Random,
) -> Vec<Area::Spot> {
    let outside = |random: &mut Random| best_of(area, 8, random, |spot| area.openness(spot));
    let inside = |random: &mut Random| best_of(area, 8, random, |spot| -area.openness(spot));
    let shared_start = inside(random);
    let leads_to_goal = |spot| goals.first().is_some_and(|&goal| area.leads_to(spot, goal));
    // With `Inside`, of every 14 entities 7 share one start, 5 start in other enclosed places and 2
    // start outside.
    let starts = (0..count).map(|index| match (model, index % 14) {
        (Model::Outside, _) | (Model::Inside, 12..) => outside(random),
        (Model::Inside, slot) if slot < 2 || slot % 2 == 0 => {
            area.random_spot_near(shared_start, random)
        }
        (Model::Inside, _) => inside(random),
        (Model::Crowd, _) => best_of(area, 8, random, |spot| leads_to_goal(spot).into()),
        _ => area.random_spot(random),
    });
    starts.collect()
}
