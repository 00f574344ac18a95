//! Children that are relative to their parents: what they cost, see and carry.

use std::f64::consts::{FRAC_PI_2, PI};

use purview_hub::Outgoing;
use purview_hub_testkit::events::update;
use purview_hub_testkit::ops::{set_player, set_player_with, set_settings, spawn, spawn_with};
use purview_hub_testkit::rotations::distance;
use purview_hub_testkit::{Harness, RecordingSink, STEP, World, at, sight_only};
use purview_map::Up;
use purview_protocol::{
    Audience, EntitySettings, Event, Notice, Obstacle, Op, Point, Precision, Replica, Role,
    Rotation, Stops,
};

const SHIP: u64 = 100;

fn board(id: u64, parent: u64, offset: Point) -> [Op; 2] {
    let settings = EntitySettings { parent: Some(parent), ..EntitySettings::default() };
    [Op::spawn(id, offset, settings), Op::SetRelative(id, true)]
}

fn turn(id: u64, angle: f64) -> Op {
    Op::Turn(id, Some(Rotation::AboutZ(angle)))
}

#[test]
fn a_ship_with_fifty_aboard_costs_what_an_empty_one_does() {
    let bytes_with = |crew: u64| {
        let mut harness = Harness::with_players(&[5.0]);
        harness.send([spawn(SHIP, 6.0), turn(SHIP, 0.0)]);
        let crew = (10..10 + crew).flat_map(|id| board(id, SHIP, [id as f64 / 8.0, 0.0, 0.0]));
        harness.step(Vec::from_iter(crew));
        assert_eq!(harness.step([Op::Move(SHIP, at(6.25)), turn(SHIP, 0.1)]).len(), 2);
        (harness.held_ids(1).len(), harness.players[&1].frame_bytes)
    };
    assert_eq!([bytes_with(0), bytes_with(50)], [(2, 8), (52, 8)]);
}

#[test]
fn an_eye_at_the_bow_sees_from_there_and_keeps_its_ship_on_any_world() {
    for world in [World::Flat, World::Level(Up::Y), World::Level(Up::Z)] {
        let heading =
            if world == World::Level(Up::Y) { Rotation::AboutY } else { Rotation::AboutZ };
        let put = |id, x| Op::spawn(id, world.point([x, 5.0]), EntitySettings::default());
        let mut harness = Harness::on(world.atlas(), sight_only(3.0));
        harness.join(1);
        // Closed doors stand between the ship's middle and each of its ends.
        harness.send([put(SHIP, 15.0), put(7, 7.0), put(16, 16.0), put(23, 23.0), set_player(1)]);
        harness.step(board(1, SHIP, [7.0, 0.0, 0.0]));
        assert_eq!(harness.held_ids(1), [1, 23, SHIP]);

        harness.step([
            Op::Teleport(SHIP, world.point([15.0, 5.0])),
            Op::Turn(SHIP, Some(heading(PI))),
        ]);
        assert_eq!(harness.held_ids(1), [1, 7, SHIP]);
        let sailor = harness.replica(1).world_position(1).unwrap();
        assert!(distance(sailor, world.point([8.0, 5.0])) < 1e-9);

        let events = harness.step([Op::SetRelative(1, false)]);
        assert_eq!(harness.held_ids(1), [1, 16, SHIP]);
        assert!(events.contains(&Event::Update { entity: 1, at: [7.0, 0.0, 0.0], jumped: true }));
    }
}

#[test]
fn a_team_sees_the_ship_that_its_watcher_is_aboard_for_as_long_as_it_is() {
    let mut harness = Harness::new(sight_only(2.0));
    harness.join(1);
    let player = set_player_with(1, |it| (it.team, it.team_vision) = (Some(1), true));
    let lookout =
        |team| set_settings(9, |it| (it.parent, it.team, it.watches) = (Some(SHIP), team, true));
    harness.send([player, spawn(SHIP, 15.0)]);
    harness.send(board(9, SHIP, [7.0, 0.0, 0.0]));
    harness.step([lookout(Some(1))]);
    assert_eq!(harness.held_ids(1), [9, SHIP]);
    harness.step([lookout(Some(2))]);
    assert_eq!(harness.held_ids(1), [0; 0]);
}

#[test]
fn a_shield_on_a_turret_on_a_tank_hides_what_it_is_turned_towards() {
    let mut harness = Harness::with_players(&[1.0]);
    let shield = Obstacle::polygon([[1.0, -0.5], [1.0, 0.5]]).stops(Stops::Sight).follows(10);
    harness.send([Op::spawn(SHIP, [5.0, 2.0, 0.0], EntitySettings::default()), spawn(9, 8.0)]);
    harness.send(board(10, SHIP, [3.0, 0.0, 0.0]));
    harness.step([Op::set_obstacle(0, "shield", shield)]);
    // The tank's turn brings the turret onto the line of sight, and the turret's own puts the shield across that.
    for (op, is_hidden) in
        [(turn(SHIP, FRAC_PI_2), false), (turn(10, -FRAC_PI_2), true), (turn(SHIP, 0.0), false)]
    {
        harness.step([op]);
        harness.tick_times(2);
        assert_eq!(harness.replica(1).get(9).is_none(), is_hidden);
    }
}

#[test]
fn a_resync_that_names_a_passenger_again_leaves_it_undisturbed() {
    let mut harness = Harness::with_players(&[5.0]);
    let world = vec![Op::Resync, spawn(1, 5.0), set_player(1), spawn(SHIP, 6.0)];
    let sailor = spawn_with(9, 2.0, |it| it.parent = Some(SHIP));
    let plain = [world, vec![sailor]].concat();
    let relative = [plain.clone(), vec![Op::SetRelative(9, true)]].concat();
    harness.step(relative.clone());
    assert_eq!(harness.step(relative), []);
    assert_eq!(harness.replica(1).world_position(9), Some([8.0, 10.0, 0.0]));

    assert_eq!(harness.step(plain)[0], update(9, 2.0, true));
    assert_eq!(harness.replica(1).world_position(9), Some(at(6.0)));
}

#[test]
fn offsets_that_add_up_past_the_largest_position_do_no_harm() {
    let mut harness = Harness::with_players(&[5.0]);
    harness.send([spawn(SHIP, 1e12), set_player_with(1, |it| it.eyes = vec![10])]);
    harness.step([board(9, SHIP, [1e12; 3]), board(10, 9, [1e12; 3])].concat());
    assert_eq!(harness.hub.realm().world_position(10), Ok([1e12; 3].into()));
    assert_eq!(harness.held_ids(1), [1, 9, 10, SHIP]);
}

#[test]
fn a_message_from_a_ship_between_two_teleports_reaches_its_crew() {
    let mut harness = Harness::new(sight_only(2.0));
    harness.join(1);
    harness.send([spawn(SHIP, 15.0), set_player(1)]);
    harness.step(board(1, SHIP, [7.0, 0.0, 0.0]));
    let horn = Op::Emit(Audience::Entity(SHIP), b"horn".into());
    let events = harness.step([Op::Teleport(SHIP, at(2.0)), horn, Op::Teleport(SHIP, at(16.0))]);
    assert!(matches!(events[0], Event::Message(..)), "{events:?}");
}

#[test]
fn an_observer_gets_rotations_and_passengers_unless_it_speaks_the_first_version() {
    for version in [1, 2] {
        let mut harness = Harness::new(sight_only(8.0));
        harness.version = version;
        harness.connect(Role::Observer, None);
        let mut replica = Replica::new(Precision::at_most(8.0 / 1024.0));
        let mut observe = |ops: Vec<Op>| {
            let sink = RecordingSink::default();
            harness.send(ops);
            harness.hub.tick(STEP);
            harness.hub.deliver(&sink);
            for (_, outgoing) in sink.into_outgoing() {
                if let Outgoing::Message(bytes) = outgoing
                    && Notice::decode(&bytes) == Ok(Notice::Frame)
                {
                    replica.apply(&bytes).unwrap();
                }
            }
            assert!(replica.get(SHIP).is_some() && replica.get(8).is_none());
            replica.world_position(9).map(|at| at[0].round())
        };
        let hat = spawn_with(8, 0.0, |it| it.parent = Some(SHIP));
        let ships = vec![spawn(SHIP, 5.0), turn(SHIP, PI), hat, spawn(7, 25.0)];
        let new_class = vec![
            Op::DefineClass { class: 1, team_only: 0, owner_only: 0 },
            set_settings(SHIP, |it| it.class = 1),
        ];
        for (ops, x) in [
            ([ships, board(9, SHIP, [2.0, 0.0, 0.0]).into()].concat(), Some(3.0)),
            (new_class, Some(3.0)),
            (vec![set_settings(9, |it| it.parent = Some(7))], Some(27.0)),
            (vec![Op::SetRelative(9, false)], None),
        ] {
            assert_eq!(observe(ops), x.filter(|_| version > 1));
        }
    }
}

#[test]
fn an_eye_sees_what_its_ship_carries_it_past_but_not_what_a_teleport_skips() {
    let mut harness = Harness::new(sight_only(1.0));
    harness.join(1);
    let middle = [5.0, 1.0, 0.0];
    harness.send([
        Op::spawn(SHIP, middle, EntitySettings::default()),
        spawn(9, 5.0),
        set_player(1),
    ]);
    harness.step(board(1, SHIP, [-3.0, 4.0, 0.0]));
    harness.step([Op::Move(1, [3.0, 4.0, 0.0])]);
    assert_eq!(harness.held_ids(1), [1, 9, SHIP]);
    harness.step([Op::Teleport(SHIP, middle), Op::Move(1, [-3.0, 4.0, 0.0])]);
    assert_eq!(harness.held_ids(1), [1, SHIP]);
    harness.step([Op::Move(SHIP, [9.5, 1.0, 0.0])]);
    assert_eq!(harness.held_ids(1), [1, 9, SHIP]);
}
