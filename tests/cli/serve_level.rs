//! A level over real sockets: on one server, in a cluster, and in a recording.

use purview_bake::{Options, bake_level};
use purview_client::{Authority, Client, EntitySettings, Event, Op, Point, Report, Stance};
use purview_map::{DoorState, Level, Part, Up};

use crate::nats::Nats;
use crate::process::Server;
use crate::sockets::{apply, next_events, read_until, set_player, wait_for_report};
use crate::test_dir::{TestDir, number};

const HALL_ARGS: &str =
    "hall.atlas --radius 6 --max-speed 10 --tick-rate 50 --reach 0 --look-ahead 0 --linger 0";

/// The ids of two players, and of their avatars.
const SEEKER: u64 = 1;
const HIDER: u64 = 2;

/// The hider's place behind the crate.
const COVER: Point = [31.5, 0.0, 3.0];

impl TestDir {
    /// Writes a hall where y is up, with a crate at x = 30 and a door above it on the upper floor.
    /// Two nodes split it at about x = 18.
    fn with_hall() -> Self {
        let mut level = Level::new(Up::Y);
        level.parts = vec![
            Part::cuboid("ground", [0.0, -1.0, 0.0], [36.0, 0.0, 6.0]),
            Part::cuboid("crate", [30.0, -0.5, 1.0], [31.0, 1.3, 5.0]),
            Part::cuboid("upper floor", [0.0, 3.5, 0.0], [36.0, 4.0, 6.0]),
            Part::cuboid("door", [29.9, 3.7, 0.0], [30.1, 8.0, 6.0]).door(DoorState::Closed),
        ];
        let dir = Self::new();
        dir.write("hall.atlas", bake_level(&level, &Options::default()).unwrap().to_bytes());
        dir
    }
}

fn crouch() -> Stance {
    Stance::default().eye_height(0.9).body_height(1.0)
}

fn spawn_avatar(player: u64, at: Point) -> [Op; 2] {
    let settings = EntitySettings { owner: Some(player), ..EntitySettings::default() };
    [Op::spawn(player, at, settings), set_player(player, player)]
}

async fn wait_to_hold(client: &mut Client, entity: u64, is_held: bool) -> Vec<Event> {
    read_until(client, |client| client.replica().get(entity).is_some() == is_held).await
}

/// Moves an entity, and waits until a client that holds it has seen it arrive.
async fn carry(authority: &mut Authority, client: &mut Client, entity: u64, to: Point) {
    apply(authority, [Op::Teleport(entity, to)]).await;
    read_until(client, |client| client.replica().get(entity).is_some_and(|it| it.at == to)).await;
}

async fn hide_and_seek(servers: &[Server]) {
    let lead = &servers[0];
    let mut authority = lead.authority().await;
    let avatars = [spawn_avatar(SEEKER, [27.0, 0.0, 3.0]), spawn_avatar(HIDER, [5.0, 0.0, 3.0])];
    apply(&mut authority, avatars.concat()).await;
    let mut seeker = Client::connect(&lead.url, SEEKER).await.unwrap().without_reconnecting();
    let mut hider = Client::connect(&lead.url, HIDER).await.unwrap().without_reconnecting();
    hider.set_stance(crouch()).await;
    wait_for_report(&mut authority, |it| *it == Report::StanceChanged(HIDER, crouch())).await;

    // In a cluster, this takes the hider to the other node. It must keep reading for that.
    carry(&mut authority, &mut hider, HIDER, COVER).await;
    while servers.len() > 1 && lead.metric("purview_clients") > 0.0 {
        for z in [3.25, 3.0] {
            carry(&mut authority, &mut hider, HIDER, [COVER[0], 0.0, z]).await;
        }
    }
    apply(&mut authority, [Op::Move(SEEKER, [26.5, 0.0, 2.5])]).await;
    let has_moved = |it: &Client| it.replica().get(SEEKER).is_some_and(|it| it.at[0] == 26.5);
    let events = read_until(&mut seeker, has_moved).await;
    assert!(!events.iter().any(|it| matches!(it, Event::Enter { entity: HIDER, .. })));
    assert_eq!(seeker.replica().get(SEEKER).unwrap().at, [26.5, 0.0, 2.5]);

    hider.set_stance(Stance::default()).await;
    let events = wait_to_hold(&mut seeker, HIDER, true).await;
    assert_eq!(events, [Event::Enter { entity: HIDER, at: COVER }]);
    hider.set_stance(crouch()).await;
    wait_to_hold(&mut seeker, HIDER, false).await;

    // Upstairs the door hides the hider, until it opens.
    let upstairs = [31.5, 4.0, 3.0];
    carry(&mut authority, &mut hider, HIDER, upstairs).await;
    carry(&mut authority, &mut seeker, SEEKER, [27.0, 4.0, 3.0]).await;
    assert!(seeker.replica().get(HIDER).is_none());
    apply(&mut authority, [Op::SetDoor { space: 0, name: "door".into(), open: true }]).await;
    let events = next_events(&mut seeker).await.unwrap();
    assert_eq!(events, [Event::Enter { entity: HIDER, at: upstairs }]);
}

#[tokio::test]
async fn a_player_hides_behind_a_crate_and_a_door() {
    hide_and_seek(&[Server::start(&TestDir::with_hall(), HALL_ARGS)]).await;
}

#[tokio::test]
async fn a_player_stays_hidden_through_a_handover() {
    let dir = TestDir::with_hall();
    let Some(nats) = Nats::start(&dir, "-js") else { return };
    let arguments = format!("{HALL_ARGS} --balance none --nats {}", nats.url());
    let mut nodes = Vec::new();
    for count in [1.0, 2.0] {
        nodes.push(Server::start(&dir, &arguments));
        nodes[0].wait_for_metric("purview_cluster_nodes", |nodes| nodes == count).await;
    }
    hide_and_seek(&nodes).await;
    assert_eq!(nodes[0].metric("purview_cluster_handovers_total"), 1.0);

    let other = format!("serve {arguments} --eye-height 1 --listen 127.0.0.1:0");
    dir.refuses(&other, &["lead", "interest"]);
}

#[tokio::test]
async fn a_client_asks_for_its_stance_again_when_it_reconnects() {
    let dir = TestDir::with_hall();
    let first = Server::start(&dir, HALL_ARGS);
    let mut hider = Client::connect(&first.url, HIDER).await.unwrap();
    hider.set_stance(crouch()).await;
    let address = first.address();
    drop(first);
    let second = Server::start_at(&dir, HALL_ARGS, &address);
    let mut authority = second.authority().await;
    apply(&mut authority, spawn_avatar(HIDER, COVER)).await;
    wait_to_hold(&mut hider, HIDER, true).await;
    wait_for_report(&mut authority, |it| *it == Report::StanceChanged(HIDER, crouch())).await;
}

#[test]
fn a_policy_that_needs_a_flat_map_is_refused() {
    let line = "serve hall.atlas --policy hex --listen 127.0.0.1:0";
    TestDir::with_hall().refuses(line, &["hex", "flat map"]);
}

#[cfg(unix)]
#[tokio::test]
async fn a_recording_has_heights_and_replays_to_the_same_events() {
    let dir = TestDir::with_hall();
    let mut server = Server::start(&dir, &format!("{HALL_ARGS} --record live.csv"));
    let mut authority = server.authority().await;
    let mut seeker = Client::connect(&server.url, SEEKER).await.unwrap();
    let mut ops = spawn_avatar(SEEKER, [5.0, 0.0, 3.0]).to_vec();
    ops.push(Op::spawn(HIDER, [7.0, 4.0, 3.0], EntitySettings::default()));
    apply(&mut authority, ops).await;
    wait_to_hold(&mut seeker, SEEKER, true).await;
    // Only the height changes, so a recording without it would have no events.
    for (height, is_held) in [(0.0, true), (4.0, false), (0.0, true)] {
        apply(&mut authority, [Op::Teleport(HIDER, [7.0, height, 3.0])]).await;
        wait_to_hold(&mut seeker, HIDER, is_held).await;
        let ticks = server.metric("purview_ticks_total");
        server.wait_for_metric("purview_ticks_total", |now| now > ticks + 3.0).await;
    }
    server.process.signal("TERM");
    assert!(server.process.child.wait().unwrap().success());

    assert!(dir.text("live.csv").starts_with("time,entity,x,y,z,subscribes\n"));
    let flags = HALL_ARGS.replace("hall.atlas", "");
    let report = dir.json(&format!("replay hall.atlas live.csv {flags}"));
    assert_eq!([number(&report, "enters"), number(&report, "leaves")], [2.0, 1.0]);
}
