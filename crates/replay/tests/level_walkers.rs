//! Generated walkers on a level, checked against the boxes that it is made of.

use glam::DVec3;
use purview_bake::{Options, bake_level};
use purview_map::{Part, Point3};
use purview_replay::{Model, ReplayError, Trace, TraceSettings, scatter, scatter_3d};
use purview_space::Atlas;
use purview_testkit::{House, Placement};

const ENTITIES: usize = 14;
const SPEED: f64 = 8.0;

fn house(placement: Placement) -> Atlas {
    let options = Options::default().body_height(1.8 * placement.scale);
    bake_level(&placement.level(House::default().parts()), &options).unwrap()
}

/// Every step of every walker, in metres, as read from the trace's file.
fn steps(placement: Placement, model: Model, rate: f64) -> Vec<[Point3; 2]> {
    let mut settings = TraceSettings::new(model, SPEED * placement.scale);
    (settings.entities, settings.seconds, settings.rate) = (ENTITIES, 30.0, rate);
    let atlas = house(placement);
    let trace = Trace::generate(&atlas, &settings).unwrap();
    assert_eq!(Trace::generate(&atlas, &settings).unwrap(), trace);
    let mut file = Vec::new();
    trace.write_csv(&mut file).unwrap();
    let position = |line: &str| {
        placement.unplace([2, 3, 4].map(|it| line.split(',').nth(it).unwrap().parse().unwrap()))
    };
    let rows: Vec<Point3> = str::from_utf8(&file).unwrap().lines().skip(1).map(position).collect();
    rows.iter().zip(&rows[ENTITIES..]).map(|(&from, &to)| [from, to]).collect()
}

/// Checks each step, and returns how many arrive upstairs. Feet may leave the floor only briefly,
/// to pass a stair that is taller than one step is long.
fn check(steps: &[[Point3; 2]], rate: f64) -> usize {
    let (house, mut travelled) = (House::default(), 0.0);
    for &[from, to] in steps {
        let length = DVec3::from(from).distance(to.into());
        assert!(length <= SPEED / rate + 1e-7, "{from:?} to {to:?}");
        assert!(house.supports(to, 0.35), "{to:?}");
        for height in [0.9, 1.6] {
            let [from, to] = [from, to].map(|[x, y, z]| [x, y, z + height]);
            assert!(!house.blocks(from, to), "{from:?} to {to:?}");
        }
        travelled += length;
    }
    assert!(travelled > 0.5 * SPEED / rate * steps.len() as f64, "{travelled}");
    let in_air: Vec<_> = steps.iter().filter(|[_, to]| !house.supports(*to, 0.01)).collect();
    let most_in_air = if SPEED / rate > 0.75 { 0 } else { steps.len() / 10 };
    assert!(in_air.len() <= most_in_air, "{in_air:?}");
    steps.iter().filter(|[from, to]| from[2] < 3.1 && to[2] >= 3.1).count()
}

#[test]
fn walkers_keep_to_the_floor_and_their_speed_and_cross_no_wall() {
    for (&model, placement) in Model::ALL.iter().zip(Placement::ALL.into_iter().cycle()) {
        check(&steps(placement, model, 10.0), 10.0);
    }
}

#[test]
fn routes_take_the_stairs_at_any_rate() {
    for rate in [2.0, 10.0, 64.0] {
        let climbs = check(&steps(Placement::ALL[1], Model::Routes, rate), rate);
        assert!(climbs >= 5, "{climbs} at {rate}");
    }
}

#[test]
fn scattered_positions_cover_both_floors() {
    for placement in Placement::ALL {
        let atlas = house(placement);
        let positions = scatter_3d(&atlas, 200, 1).unwrap();
        let in_metres = positions.iter().map(|&at| placement.unplace(at));
        assert!(in_metres.clone().all(|at| House::default().supports(at, 0.01)));
        assert!((70..130).contains(&in_metres.filter(|at| at[2] > 3.0).count()));
        let from_above = positions.iter().map(|at| placement.up.ground_axes().map(|axis| at[axis]));
        assert!(from_above.eq(scatter(&atlas, 200, 1).unwrap()));
    }
}

#[test]
fn a_level_with_no_floor_has_nowhere_to_walk() {
    let wall = Part::new("wall", vec![[0.0; 3], [5.0, 0.0, 0.0], [0.0, 0.0, 5.0]], vec![[0, 1, 2]]);
    let atlas = bake_level(&Placement::ALL[0].level([wall]), &Options::default()).unwrap();
    let result = Trace::generate(&atlas, &TraceSettings::new(Model::Routes, 1.0));
    assert!(matches!(result, Err(ReplayError::NowhereToWalk)));
}
