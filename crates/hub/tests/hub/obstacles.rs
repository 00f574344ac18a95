//! The authority's ops for obstacles, breakable parts and cells.

use purview_hub::Movement;
use purview_hub_testkit::ops::{set_player, spawn, spawn_with};
use purview_hub_testkit::{Harness, at, sight_only};
use purview_protocol::{
    Audience, Event, Hearing, Obstacle, Op, Report, Request, Source, SpaceSettings, Stops,
};
use purview_space::Space;

fn wall(x: f64) -> Obstacle {
    Obstacle::cuboid(at(x), [0.2, 10.0, 10.0])
}

#[test]
fn a_resync_keeps_what_it_names_again_undisturbed_and_undoes_the_rest() {
    let mut harness = Harness::with_players(&[2.0, 5.0, 8.0]);
    let world = |extra: Vec<Op>| {
        let avatars = [(1, 2.0), (2, 5.0), (3, 8.0)]
            .map(|(id, x)| spawn_with(id, x, |it| it.owner = Some(id)));
        [vec![Op::Resync, set_player(1)], avatars.into(), extra].concat()
    };
    let in_the_way = [Op::set_obstacle(0, "wall", wall(4.0)), Op::SetCell(0, [3, 4], true)];
    for op in in_the_way {
        let ops = vec![op, Op::SetCell(0, [3, 5], true), Op::SetBroken(0, "shed".into(), true)];
        harness.step(ops.clone());
        assert_eq!(harness.held_ids(1), [1]);
        harness.connect_authority();
        assert_eq!(harness.step(world(ops)), []);
        harness.step(world(Vec::new()));
        assert_eq!(harness.held_ids(1), [1, 2, 3]);
        assert_eq!(harness.hub.realm().space(0).unwrap().is_broken("shed"), Ok(false));
    }
}

#[test]
fn an_obstacle_is_in_one_space_and_goes_with_that() {
    let mut harness = Harness::with_players(&[2.0, 5.0]);
    let instance =
        Op::AddSpace(1, SpaceSettings { map: Some("main".into()), ..Default::default() }.into());
    assert_eq!(
        harness.step([instance.clone(), Op::set_obstacle(1, "wall", wall(4.0).follows(1))]),
        []
    );
    harness.step([Op::RemoveSpace(1), instance]);
    assert_eq!(harness.hub.realm().obstacle(1, "wall"), None);
}

#[test]
fn a_carried_obstacle_hides_others_but_neither_hides_nor_stops_its_carrier() {
    let mut config = sight_only(8.0);
    config.movement = Movement::Walk;
    let mut harness = Harness::new(config).add_players(&[2.0, 5.0, 8.0]);
    let shield = Obstacle::cuboid([-0.5, 0.0, 0.0], [0.2, 10.0, 10.0]).follows(2);
    harness.step([Op::set_obstacle(0, "shield", shield)]);
    assert_eq!([1, 2].map(|id| harness.held_ids(id)), [vec![1, 2], vec![1, 2, 3]]);

    harness.request(1, Request::Move(at(4.7)));
    harness.request(2, Request::Move(at(4.0)));
    harness.tick();
    assert!(harness.events(1).contains(&Event::MoveRefused));
    assert_eq!(harness.reports, [Report::Moved(2, at(4.0))]);
    harness.step([Op::Despawn(2)]);
    assert_eq!(harness.held_ids(1), [1, 3]);
}

#[test]
fn an_op_for_an_obstacle_that_has_ended_is_harmless() {
    let mut harness = Harness::with_players(&[2.0, 8.0]);
    harness.step([Op::set_obstacle(0, "smoke", wall(5.0).stops(Stops::Sight).lifetime(0.2))]);
    assert_eq!(harness.held_ids(1), [1]);
    harness.tick();
    harness.step([
        Op::MoveObstacle(0, "smoke".into(), at(4.0)),
        Op::RemoveObstacle(0, "smoke".into()),
    ]);
    assert_eq!(harness.held_ids(1), [1, 2]);
}

#[test]
fn a_batch_with_a_bad_op_is_refused_whole_with_the_cause() {
    let mut harness = Harness::with_players(&[2.0, 8.0]);
    let cases = [
        (Op::set_obstacle(7, "it", wall(5.0)), "no space 7"),
        (Op::set_obstacle(0, "it", wall(5.0).follows(9)), "no entity 9"),
        (Op::set_obstacle(0, "it", wall(5.0).max_speed(-1.0)), "maximum speed"),
        (Op::MoveObstacle(0, "wall".into(), [f64::NAN; 3]), "position"),
        (Op::TurnObstacle(0, "wall".into(), [1.0; 4].into()), "quaternion"),
        (Op::SetBroken(0, "west".into(), true), "no breakable part named \"west\""),
        (Op::SetCell(0, [30, 0], true), "no cell [30, 0]"),
        (Op::SetHearing(4, None), "class 4"),
        (Op::SetHearing(0, Some(Hearing::new(0, -1.0))), "position unit"),
    ];
    for (op, cause) in cases {
        let (index, reason) =
            harness.try_send([Op::set_obstacle(0, "wall", wall(5.0)), op]).unwrap_err();
        assert!(index == 1 && reason.contains(cause), "{reason}");
    }
    assert_eq!(harness.step([]), []);
}

#[test]
fn the_limit_counts_what_a_batch_adds_and_removes() {
    let mut harness = Harness::with_players(&[2.0]);
    let set = |index: usize| Op::set_obstacle(0, index.to_string(), wall(25.0));
    let limit = Space::MAX_OBSTACLES;
    harness.send(Vec::from_iter((0..limit).map(set)));
    let (index, reason) = harness.try_send([set(0), set(limit)]).unwrap_err();
    assert_eq!((index, &*reason), (1, "a space may have at most 10000 obstacles"));
    harness.send([Op::RemoveObstacle(0, "0".into()), set(limit)]);
    harness.send([Op::Resync, set(limit + 1)]);
}

#[test]
fn an_op_from_a_later_release_is_skipped_and_reported() {
    let mut harness = Harness::with_players(&[2.0]);
    harness.request(1, Request::Other);
    assert_eq!(harness.step([Op::Other, spawn(7, 3.0)]), [Event::Enter { entity: 7, at: at(3.0) }]);
    assert!(matches!(&harness.reports[..], [Report::Skipped(_, ops)] if *ops == [0]));
}

#[test]
fn smoke_that_follows_a_car_hides_nothing_from_its_driver_nor_any_moment_of_the_car() {
    let mut harness = Harness::with_players(&[1.0]);
    let smoke = Obstacle::sphere([0.0; 3], 2.0).stops(Stops::Sight).follows(7);
    let driver = spawn_with(2, 0.0, |it| it.parent = Some(7));
    harness.join(2);
    harness.step([spawn(7, 6.0), driver, set_player(2), Op::set_obstacle(0, "smoke", smoke)]);
    assert_eq!(harness.held_ids(2), [1, 2, 7]);
    let force = |player| Op::Force { player, entity: 7, shown: Some(true) };
    let events = harness.step([force(8), Op::Emit(Audience::Entity(7), Vec::new()), force(9)]);
    assert_eq!(events, [Event::Message(Source::Entity(7), Vec::new())]);
}
