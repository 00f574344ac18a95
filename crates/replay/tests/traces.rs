//! Reading, generating and playing traces.

use purview_bake::{Options, bake};
use purview_map::{Map, Shape};
use purview_replay::{Model, Playback, Replay, Trace, TraceSettings};
use purview_space::{Change, Interest};
use purview_testkit::{Oracle, random_map, seeds};

const PLAIN: &str = "time,entity,x,y\n0,ann,1.5,2\n0,b b,3,4\n0.5,ann,2.5,2\n";

fn error_of(text: &str) -> String {
    Trace::from_csv(text).unwrap_err().to_string()
}

fn to_csv(trace: &Trace) -> String {
    let mut bytes = Vec::new();
    trace.write_csv(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

/// The ticks at which `a` gains (true) or loses (false) `b`, on an empty map at two ticks a second.
fn changes_for_a(rows: &str) -> Vec<(u64, bool)> {
    let atlas =
        bake(&Map::new(Shape::rect([-50.0, -50.0], [50.0, 50.0])), &Options::default()).unwrap();
    let rows_of_a: String = (0..=6).map(|time| format!("{},a,0,0\n", time + 100)).collect();
    let trace = Trace::from_csv(&format!("time,entity,x,y\n{rows_of_a}{rows}")).unwrap();
    let interest = Interest::radius(5.0).max_speed(30.0).look_ahead(0.0).linger(0.0);
    let mut replay = Replay::new(atlas, interest, &trace, Playback::at(2.0)).unwrap();
    let mut changes = Vec::new();
    while let Some(tick) = replay.tick() {
        let for_a = replay
            .space()
            .changes()
            .iter()
            .filter(|change| replay.name(change.subscriber()) == Some("a"));
        changes.extend(for_a.map(|change| (tick, matches!(change, Change::Enter { .. }))));
    }
    changes
}

#[test]
fn a_trace_reads_the_same_however_it_was_saved() {
    let variants = [
        "Y, X ,ENTITY,Time,team\n\n2,2.5,ann,0.5,red\n4,3,\"b b\",0,\n2,1.5,ann,0,red\n,,,,\n",
        "sep=;\ntime;entity;x;y\n0;ann;1,5;2\n0;b b;3;4\n0,5;ann;2,5;2\n",
        "time\tentity\tx\ty\r\n0\tann\t15e-1\t2\r\n0\tb b\t3\t4\r\n0\tb b\t3\t4\r\n.5\tann\t2.5\t2",
    ];
    for text in variants {
        assert_eq!(to_csv(&Trace::from_csv(text).unwrap()), PLAIN);
    }
}

#[test]
fn a_bad_trace_is_refused_with_its_line_and_cause() {
    assert_eq!(error_of("time,entity,x,y\n"), "the trace has no rows");
    assert!(
        error_of("when,entity,x,y\n0,a,1,1").starts_with("line 1: no column is named \"time\"")
    );
    assert!(error_of("time,entity,x,X,y\n0,a,1,1,1").contains("two columns"));
    assert!(error_of("time,entity,x,y\n\n\n0,a,1").starts_with("line 4: y should be a number"));
    assert!(error_of("time,entity,x,y\n0,a,1,5,2,5").starts_with("line 2: 6 fields"));
    assert!(error_of("time,entity,x,y\n0,,1,1").contains("blank"));
    assert!(error_of("time,entity,x,y\n0,a,1,1\n0,a,2,2").starts_with("entity \"a\": at both"));
}

#[test]
fn an_entity_is_present_from_its_first_row_to_its_last_but_not_in_a_gap() {
    let rows = "100.7,b,1,1\n102,b,1,1\n104,b,1,1\n105,b,1,1";
    assert_eq!(changes_for_a(rows), [(2, true), (5, false), (8, true), (11, false)]);
}

#[test]
fn a_row_with_no_position_is_an_absence_however_short() {
    let rows = "100,b,1,1\n100.5,b,,\n101,b,1,1";
    assert_eq!(changes_for_a(rows), [(0, true), (1, false), (2, true), (3, false)]);
}

#[test]
fn a_step_is_swept_unless_it_is_faster_than_the_top_speed() {
    assert_eq!(changes_for_a("100,b,-7,0\n100.5,b,7,0\n101,b,7,0"), [(1, true), (2, false)]);
    assert_eq!(changes_for_a("100,b,-8,0\n100.5,b,8,0\n101,b,8,0"), []);
}

#[test]
fn a_column_can_say_that_an_entity_does_not_subscribe() {
    let atlas = bake(&Map::new(Shape::rect([0.0, 0.0], [9.0, 9.0])), &Options::default()).unwrap();
    let trace = Trace::from_csv("time,entity,x,y,subscribes\n0,ann,1,1,\n0,rat,2,2,no").unwrap();
    assert_eq!(Trace::from_csv(&to_csv(&trace)).unwrap(), trace);
    let mut replay = Replay::new(atlas, Interest::radius(5.0), &trace, Playback::at(1.0)).unwrap();
    replay.tick();
    let subscribers: Vec<_> =
        replay.space().changes().iter().map(|change| replay.name(change.subscriber())).collect();
    assert_eq!(subscribers, [Some("ann")]);
}

#[test]
fn generated_entities_keep_moving_within_their_speed_and_cross_no_wall() {
    for seed in seeds(12) {
        let map = random_map(seed);
        let model = Model::ALL[seed as usize / 2 % Model::ALL.len()];
        let atlas = bake(&map, &Options::default()).unwrap();
        let mut oracle = Oracle::new(&map);
        oracle.open_doors.fill(true);
        let mut settings = TraceSettings::new(model, 3.0);
        settings.entities = 14;
        settings.seconds = 10.0;
        settings.seed = seed;
        let trace = Trace::generate(&atlas, &settings).unwrap();
        assert_eq!(Trace::generate(&atlas, &settings).unwrap(), trace);

        let text = to_csv(&trace);
        let position = |line: &str| {
            [2, 3].map(|field| line.split(',').nth(field).unwrap().parse::<f64>().unwrap())
        };
        let rows: Vec<_> = text.lines().skip(1).map(position).collect();
        let mut travelled = 0.0;
        for (&from, &to) in rows.iter().zip(&rows[14..]) {
            let step = (from[0] - to[0]).hypot(from[1] - to[1]);
            assert!(
                step <= 0.3 && oracle.can_walk_straight(from, to),
                "seed {seed}: {from:?} to {to:?}"
            );
            travelled += step;
        }
        assert!(
            rows.len() == 14 * 101 && travelled > 14.0 * 30.0 / 2.0,
            "seed {seed}: {travelled}"
        );
    }
}
