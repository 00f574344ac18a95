//! Headings on a real server, for players of both versions of the protocol.

use std::f64::consts::{FRAC_PI_2, PI};

use purview_client::{Client, Event, Hearing, Op, Perception, Replica, Report, Rotation};

use crate::obstacles::hello;
use crate::process::Server;
use crate::sockets::{apply, read_until, set_player, spawn, wait_for_report};
use crate::test_dir::TestDir;

const GUARD: u64 = 1;

#[tokio::test]
async fn a_guard_sees_which_way_a_thief_faces_until_the_thief_is_behind_the_wall() {
    let flags = "yard.ron --radius 20 --tick-rate 50 --reach 20 --look-ahead 0 --linger 0";
    let server = Server::start(&TestDir::with_yard(), flags);
    let mut authority = server.authority().await;
    let hearing = Op::SetHearing(0, Some(Hearing::new(0, 1.0)));
    let world = [hearing, spawn(GUARD, 2.0, 2.0), set_player(GUARD, GUARD), set_player(2, GUARD)];
    apply(&mut authority, world).await;
    let mut guard = Client::connect(&server.url, GUARD).await.unwrap();
    let mut thief = server.player([4.0, 2.0, 0.0]).await;
    let id = thief.welcome().avatar;
    let facing = |guard: &Client| guard.replica().get(id).and_then(|held| held.rotation());

    // The thief turns to face the guard, and the authority is told.
    let [north, west] = [FRAC_PI_2, PI].map(|angle| Some(Rotation::AboutZ(angle)));
    thief.turn(west).await;
    wait_for_report(&mut authority, |report| *report == Report::Turned(id, west)).await;
    read_until(&mut guard, |guard| facing(guard) == west).await;

    // A player with an old client sees through the same eye, and gets the thief with no heading.
    let (mut socket, welcome) = hello(&server, 2, 1).await;
    let mut old = Replica::new(welcome.precision);
    old.apply(&socket.message().await).unwrap();
    assert_eq!(old.get(id).map(|held| (held.at, held.rotation())), Some(([4.0, 2.0, 0.0], None)));

    // Behind the wall the thief is only heard, and turns unobserved.
    thief.teleport([7.0, 2.0, 0.0]).await;
    read_until(&mut guard, |it| it.replica().get(id).unwrap().perception == Perception::Heard)
        .await;
    assert_eq!(facing(&guard), None);
    thief.turn(north).await;
    thief.teleport([8.0, 2.0, 0.0]).await;
    let events = read_until(&mut guard, |it| it.replica().get(id).unwrap().at[0] == 8.0).await;
    assert_eq!(events, [Event::Update { entity: id, at: [8.0, 2.0, 0.0], jumped: true }]);

    thief.teleport([4.0, 8.0, 0.0]).await;
    read_until(&mut guard, |guard| facing(guard) == north).await;
}
