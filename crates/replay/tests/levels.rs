//! Traces on a 3D level: how they play, and what they are warned of.

use purview_bake::{Options, bake, bake_level};
use purview_map::{Level, Map, Part, Point3, Shape, Up};
use purview_replay::{Playback, Replay, Trace, TraceReader};
use purview_space::{Atlas, Interest};

/// A floor from 0 to 40 along x and from 0 to 20 across, and over it a second floor, 4 up, that ends
/// at x = 20. `drawn` is the axis that points up in the triangles, and `told` the one in the level.
fn two_floors(drawn: Up, told: Up) -> Atlas {
    let slab = |name, low, high| Part::cuboid(name, drawn.upright(low), drawn.upright(high));
    let mut level = Level::new(told);
    level.parts.push(slab("ground", [0.0, 0.0, -0.5], [40.0, 20.0, 0.0]));
    level.parts.push(slab("upstairs", [0.0, 0.0, 3.5], [20.0, 20.0, 4.0]));
    bake_level(&level, &Options::default()).unwrap()
}

fn interest() -> Interest {
    Interest::radius(50.0).max_speed(10.0).reach(0.0).look_ahead(0.0).linger(0.0)
}

fn trace(rows: &str) -> Trace {
    Trace::from_csv(&format!("time,entity,x,y,z\n{rows}")).unwrap()
}

/// How many pairs are held after each tick.
fn held(atlas: Atlas, interest: Interest, trace: &Trace, tick_rate: f64) -> Vec<u64> {
    let mut replay = Replay::new(atlas, interest, trace, Playback::at(tick_rate)).unwrap();
    let mut held = Vec::new();
    while replay.tick().is_some() {
        held.push(replay.totals().enters - replay.totals().leaves);
    }
    held
}

#[test]
fn a_level_takes_its_own_coordinates_whatever_the_reader_was_told() {
    let file = b"time,entity,x,y,z\n0,a,1,0,3\n1,a,3,4,5";
    for up in [Up::Y, Up::Z] {
        let trace = TraceReader::default().up(up).parse(file).unwrap().trace;
        let trace = trace.with_items_3d([[7.0, 8.0, 9.0]]);
        let atlas = two_floors(Up::Y, Up::Y);
        let mut replay = Replay::new(atlas, interest(), &trace, Playback::at(2.0)).unwrap();
        assert_eq!([replay.tick(), replay.tick()], [Some(0), Some(1)]);
        assert!(replay.positions_3d().flatten().eq([[2.0, 2.0, 4.0], [7.0, 8.0, 9.0]]));
        assert!(replay.positions().flatten().eq([[2.0, 4.0], [7.0, 9.0]]));
    }
}

#[test]
fn a_fall_past_the_top_speed_is_a_teleport() {
    // b drops from above the upper floor to under the ground, past a's floor, in one step.
    let fall = trace("0,a,5,5,0\n1,a,5,5,0\n0,b,8,5,5\n1,b,8,5,-6");
    let held = |interest| held(two_floors(Up::Z, Up::Z), interest, &fall, 1.0);
    assert_eq!(held(interest()), [0, 0]);
    assert_eq!(held(interest().max_speed(11.0)), [0, 2]);
    assert_eq!(held(interest().max_vertical_speed(11.0)), [0, 2]);
}

#[test]
fn a_level_needs_every_height_and_a_flat_map_needs_none() {
    let map = bake(&Map::new(Shape::rect([0.0, 0.0], [9.0, 9.0])), &Options::default()).unwrap();
    for (file, words) in [
        ("time,entity,x,y\n0,a,1,1\n0,b,2,2", "--column z=HEADER"),
        ("time,entity,x,y,z\n0,a,1,1,0\n0,b,2,2,high", "on line 3, z should be a number"),
        ("time,entity,x,y,z\n0,a,1,1,0\n0,b,2,2,0\n0,a,1,1,4", "lines 2 and 4"),
    ] {
        let trace = Trace::from_csv(file).unwrap();
        let replay = Replay::new(two_floors(Up::Z, Up::Z), interest(), &trace, Playback::at(1.0));
        let error = replay.unwrap_err().to_string();
        assert!(error.contains("needs x, y and z") && error.contains(words), "{error}");
        assert_eq!(held(map.clone(), interest(), &trace, 1.0), [2]);
    }
}

#[test]
fn three_coordinates_are_written_and_read_back() {
    let file = "time,entity,x,y,z,subscribes,publishes\n0,a,1,2,3,0,1\n1,a,,,,0,1\n2,a,4,5,6,0,1\n";
    let mut written = Vec::new();
    Trace::from_csv(file).unwrap().write_csv(&mut written).unwrap();
    assert_eq!(String::from_utf8(written).unwrap(), file);
}

/// The warnings for a walk over both floors of a level with y up, once `convert` has changed it.
fn warnings(told: Up, convert: impl Fn(Point3) -> Point3) -> Vec<String> {
    let rows = (0..60).map(|row| {
        let along = f64::from(row);
        let [x, y, z] =
            convert([2.0 + along / 2.0, if row < 20 { 4.0 } else { 0.0 }, 3.0 + along / 4.0]);
        format!("{row},a,{x},{y},{z}\n")
    });
    trace(&rows.collect::<String>()).warnings(
        &two_floors(Up::Y, told),
        interest(),
        Playback::at(1.0),
    )
}

#[test]
fn feet_and_fliers_get_no_warning() {
    assert_eq!(warnings(Up::Y, |at| at), [""; 0]);
    assert_eq!(warnings(Up::Y, |[x, _, z]| [x, 6.0 + x / 3.0, z]), [""; 0]);
}

#[test]
fn each_misfit_gets_its_own_warning() {
    for (warnings, words) in [
        (warnings(Up::Y, |[x, y, z]| [x, y + 1.6, z]), "subtract 1.6"),
        (warnings(Up::Y, |[x, y, z]| [x, y + 0.9, z]), "subtract 0.9"),
        (warnings(Up::Z, |at| at), "Pass --up y"),
        (warnings(Up::Y, |[x, y, z]| [x, -z, y]), "(x, z, -y)"),
        (warnings(Up::Y, |[x, y, z]| [-x, y, z]), "(-x, y, z)"),
        (warnings(Up::Y, |[x, y, z]| [x + 500.0, y, z]), "the level (0, -0.5, 0) to (40, 4, 20)"),
    ] {
        assert!(warnings.len() == 1 && warnings[0].contains(words), "{words}: {warnings:?}");
    }
}
