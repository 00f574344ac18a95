//! A ship with a crew, on a real server and on a real cluster.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};
use std::time::Instant;

use purview_client::{Client, EntitySettings, Event, Interpolator, Op, Point, Replica, Rotation};
use tokio::time::timeout;

use crate::nats::Nats;
use crate::obstacles::hello;
use crate::process::{Server, TIMEOUT};
use crate::sockets::{apply, read_until, set_player, spawn};
use crate::test_dir::TestDir;

const LOOKOUT: u64 = 1;
const SHIP: u64 = 100;
const ISLAND: u64 = 200;

fn board(id: u64, x: f64) -> [Op; 2] {
    let settings = EntitySettings { parent: Some(SHIP), ..EntitySettings::default() };
    [Op::spawn(id, [x, 0.0, 0.0], settings), Op::SetRelative(id, true)]
}

fn steer(angle: f64) -> Op {
    Op::Turn(SHIP, Some(Rotation::AboutZ(angle)))
}

fn assert_near(at: Option<Point>, [x, y]: [f64; 2]) {
    assert!(at.is_some_and(|at| (at[0] - x).hypot(at[1] - y) < 1e-6), "{at:?} is not at {x}, {y}");
}

/// Reads a frame, records it for drawing, and returns its tick and its events.
async fn draw(client: &mut Client, interpolator: &mut Interpolator) -> (f64, Vec<Event>) {
    let frame = timeout(TIMEOUT, client.next_frame()).await.unwrap().unwrap();
    interpolator.record(&frame, client.replica());
    (frame.tick as f64, frame.events)
}

#[tokio::test]
async fn a_ship_with_fifty_aboard_comes_about_and_its_lookout_sights_an_island() {
    let flags = "--no-map --radius 10 --tick-rate 50 --reach 0 --look-ahead 0 --linger 0";
    let server = Server::start(&TestDir::new(), flags);
    let mut authority = server.authority().await;
    let mut world = vec![spawn(SHIP, 0.0, 0.0), steer(0.0), spawn(ISLAND, 2.0, 38.0)];
    world.extend(board(LOOKOUT, 30.0));
    world.extend((2..=50).flat_map(|id| board(id, id as f64 / 2.0)));
    world.extend([set_player(LOOKOUT, LOOKOUT), set_player(2, LOOKOUT)]);
    apply(&mut authority, world).await;

    let mut lookout = Client::connect(&server.url, LOOKOUT).await.unwrap();
    let mut interpolator = Interpolator::default();
    draw(&mut lookout, &mut interpolator).await;
    assert_eq!(lookout.replica().iter().count(), 51);

    apply(&mut authority, [Op::Move(SHIP, [2.0, 0.0, 0.0]), steer(FRAC_PI_2)]).await;
    let (tick, events) = draw(&mut lookout, &mut interpolator).await;
    assert!(
        matches!(
            events[..],
            [
                Event::Enter { entity: ISLAND, .. },
                Event::Update { entity: SHIP, .. },
                Event::Turn { entity: SHIP, .. }
            ]
        ),
        "{events:?}"
    );
    assert_near(lookout.replica().world_position(LOOKOUT), [2.0, 30.0]);
    // Half way through the turn, the lookout is drawn at the bow, and not on the chord.
    let along = 30.0 * FRAC_PI_4.cos();
    assert_near(interpolator.position_at(LOOKOUT, tick - 0.5), [1.0 + along, along]);
    assert_eq!(interpolator.rotation_at(LOOKOUT, tick - 0.5), Some(Rotation::AboutZ(FRAC_PI_4)));
    assert!(lookout.tick_to_draw(Instant::now()) > tick - 5.0);

    // An old client holds the same entities, and gets each child's position as it was given.
    let (mut socket, welcome) = hello(&server, 2, 1).await;
    let mut old = Replica::new(welcome.precision);
    old.apply(&socket.message().await).unwrap();
    assert_eq!((old.iter().count(), old.get(LOOKOUT).unwrap().at), (52, [30.0, 0.0, 0.0]));
    assert!(old.iter().all(|held| !held.is_relative() && held.rotation().is_none()));

    // The lookout jumps ashore, and the ship's middle is then too far away to see.
    let ashore = Op::SetTraits(LOOKOUT, EntitySettings::default().into());
    apply(&mut authority, [ashore, Op::Teleport(LOOKOUT, [2.0, 36.0, 0.0])]).await;
    let (tick, _) = draw(&mut lookout, &mut interpolator).await;
    assert_eq!(lookout.replica().iter().count(), 2);
    assert_near(interpolator.position_at(LOOKOUT, tick - 0.5), [2.0, 36.0]);
}

#[tokio::test(flavor = "multi_thread", worker_threads = 1)]
async fn a_lookout_keeps_its_ship_and_its_view_when_its_node_drains() {
    let dir = TestDir::with_field();
    let Some(nats) = Nats::start(&dir, "-js") else { return };
    let node = || dir.node(&format!("--nats {}", nats.url()));
    let (lead, mut other) = (node(), node());
    let mut authority = lead.authority().await;
    // The ship faces west, so its bow is across the field from its origin.
    let mut world = vec![spawn(SHIP, 33.0, 3.0), steer(2.0 * FRAC_PI_2), spawn(ISLAND, 2.0, 3.0)];
    world.extend(board(LOOKOUT, 30.0));
    world.extend([spawn(7, 34.0, 3.0), set_player(LOOKOUT, LOOKOUT)]);
    apply(&mut authority, world).await;
    let mut lookout = Client::connect(&other.url, LOOKOUT).await.unwrap();
    read_until(&mut lookout, |it| it.replica().get(ISLAND).is_some()).await;

    other.process.signal("TERM");
    let started = Instant::now();
    for x in [32.5, 33.0].into_iter().cycle() {
        let has_drained = other.process.child.try_wait().unwrap().is_some();
        apply(&mut authority, [Op::Move(SHIP, [x, 3.0, 0.0])]).await;
        let events =
            read_until(&mut lookout, |it| it.replica().get(SHIP).unwrap().at[0] == x).await;
        assert_eq!(events, [Event::Update { entity: SHIP, at: [x, 3.0, 0.0], jumped: false }]);
        assert_near(lookout.replica().world_position(LOOKOUT), [x - 30.0, 3.0]);
        assert_eq!(lookout.replica().iter().count(), 3);
        if has_drained {
            break;
        }
        assert!(started.elapsed() < TIMEOUT, "the node did not drain");
    }
}
