//! The comparison's exact reference, against the oracle and on scenes with a known answer.

use purview_map::{Map, Shape, Wall};
use purview_replay::{Comparison, Model, Playback, Replay, Score, Trace, TraceSettings};
use purview_space::{Atlas, Interest, PolicyKind};
use purview_testkit::{Oracle, random_map, seeds};

/// An interest with no reach, look-ahead or linger.
fn sight_only(policy: PolicyKind) -> Interest {
    Interest::radius(12.0).max_speed(40.0).reach(0.0).look_ahead(0.0).linger(0.0).policy(policy)
}

fn scores<const N: usize>(atlas: &Atlas, trace: &Trace, policies: [PolicyKind; N]) -> [Score; N] {
    let mut comparison =
        Comparison::new(atlas, &policies.map(sight_only), trace, Playback::at(2.0)).unwrap();
    while comparison.tick().is_some() {}
    comparison.scores().try_into().unwrap()
}

#[test]
fn only_the_ray_policy_misses_sight_through_a_slit_between_ticks() {
    let mut map = Map::new(Shape::rect([0.0, 0.0], [10.0, 10.0]));
    map.walls.extend([[[5.0, 0.0], [5.0, 5.0]], [[5.0, 5.01], [5.0, 10.0]]].map(Wall::solid));
    let atlas = purview_bake::bake(&map, &Default::default()).unwrap();
    let trace =
        Trace::from_csv("time,entity,x,y\n0,a,1,5\n1,a,1,5\n0,b,9,1\n0.5,b,9,8\n1,b,9,9").unwrap();
    let [combined, ray, distance] =
        scores(&atlas, &trace, [PolicyKind::Combined, PolicyKind::Ray, PolicyKind::Distance]);
    assert_eq!([combined.missed, ray.missed, distance.missed], [0, 2, 0]);
    assert_eq!([combined.ratio, ray.ratio, distance.ratio], [Some(1.0), Some(0.0), Some(3.0)]);
}

/// Whether the reference finds sight between a point that stands still and one that takes a step.
fn is_seen(breakable: &str, [x, y]: [f64; 2], [[x0, y0], [x1, y1]]: [[f64; 2]; 2]) -> bool {
    let map = Map::from_ron(&format!("Map(boundary: [Rect((0, 0), (10, 10))], {breakable})"));
    let atlas = purview_bake::bake(&map.unwrap(), &Default::default()).unwrap();
    let rows = format!("0,a,{x},{y}\n0.5,a,{x},{y}\n0,b,{x0},{y0}\n0.5,b,{x1},{y1}");
    let trace = Trace::from_csv(&format!("time,entity,x,y\n{rows}")).unwrap();
    let [distance] = scores(&atlas, &trace, [PolicyKind::Distance]);
    distance.ratio.is_some()
}

#[test]
fn the_reference_counts_breakable_parts_as_intact() {
    let block = |stops| {
        let obstacle = format!("(shape: Rect((4, 2), (6, 8)), stops: {stops})");
        format!(r#"breakables: [(name: "block", obstacles: [{obstacle}])]"#)
    };
    let wall = r#"breakables: [(name: "wall", walls: [(points: [(4, 2), (4, 8)])])]"#;
    let (west, east, inside, also_inside) = ([1.0, 5.0], [9.0, 5.0], [5.0, 5.0], [5.5, 3.0]);
    let cases = [
        (block("Both"), [false, true, true]),
        (block("Sight"), [false, false, true]),
        (block("Walking"), [true, true, true]),
        (wall.into(), [false, false, true]),
    ];
    for (part, expected) in cases {
        let pairs = [[west, east], [west, inside], [inside, also_inside]];
        assert_eq!(pairs.map(|[a, b]| is_seen(&part, a, [b; 2])), expected, "{part}");
    }
    // Both steps start and end behind the block, but the second cuts through its corner.
    assert!(!is_seen(&block("Both"), west, [[6.5, 7.0], [6.5, 3.0]]));
    assert!(is_seen(&block("Both"), west, [[6.5, 7.0], [5.0, 8.5]]));
}

#[test]
fn the_reference_counts_filled_cells() {
    let cells = r###"cells: (steps: ((2, 0), (0, 2)), first: (1, 1), rows: [".##", "..."])"###;
    let cases = [([9.0, 3.0], false), ([5.0, 3.0], true), ([7.0, 3.0], false), ([5.0, 7.0], true)];
    for (at, expected) in cases {
        assert_eq!(is_seen(cells, [1.0, 3.0], [at; 2]), expected, "{at:?}");
    }
}

#[test]
fn the_reference_sees_what_the_oracle_does() {
    let (mut exact, mut sampled) = (0.0, 0.0);
    for seed in seeds(6) {
        let map = random_map(seed);
        let atlas = purview_bake::bake(&map, &Default::default()).unwrap();
        let oracle = Oracle::new(&map);
        let mut settings = TraceSettings::new(Model::Fast, 3.0);
        settings.entities = 12;
        settings.seconds = 8.0;
        settings.rate = 2.0;
        settings.seed = seed;
        let trace = Trace::generate(&atlas, &settings).unwrap();
        let [combined] = scores(&atlas, &trace, [PolicyKind::Combined]);
        assert_eq!(combined.missed, 0, "seed {seed}");
        exact += (combined.totals.held as f64 / combined.ratio.unwrap()).round();

        let mut replay =
            Replay::new(atlas, sight_only(PolicyKind::Distance), &trace, Playback::at(2.0))
                .unwrap();
        let mut before = None;
        while replay.tick().is_some() {
            let now: Vec<glam::DVec2> = replay.positions().flatten().map(Into::into).collect();
            let before = before.replace(now.clone()).unwrap_or(now.clone());
            let sees = |a: usize, b: usize, share: f64| {
                let [from, to] = [a, b].map(|entity| before[entity].lerp(now[entity], share));
                from.distance(to) <= 12.0 && oracle.sees(from.into(), to.into())
            };
            let pairs = (0..12).flat_map(|a| (0..a).map(move |b| (a, b)));
            sampled += 2.0
                * pairs.filter(|&(a, b)| (0..=50).any(|i| sees(a, b, f64::from(i) / 50.0))).count()
                    as f64;
        }
        assert!(exact >= sampled, "seed {seed}");
    }
    assert!(sampled > 1000.0 && exact < sampled * 1.01, "{exact} {sampled}");
}
