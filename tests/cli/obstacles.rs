//! Obstacles, hearing and quiet linger on a real server, and both versions of the protocol at once.

use std::time::Duration;

use futures_util::{SinkExt, StreamExt};
use purview_client::{Client, Event, Hearing, Obstacle, Op, Perception, Precision, Replica, Stops};
use purview_protocol::{DisconnectReason, Goodbye, Hello, Notice, Request, Role, Welcome};
use tokio_websockets::{Message, ServerBuilder};

use crate::process::Server;
use crate::sockets::{RawSocket, apply, read_until, set_player, spawn};
use crate::test_dir::TestDir;

const ANN: u64 = 1;
const BOB: u64 = 2;

fn yard(flags: &str) -> Server {
    Server::start(&TestDir::with_yard(), &format!("yard.ron --radius 20 --tick-rate 50 {flags}"))
}

fn perception_of_bob(client: &Client) -> Option<Perception> {
    client.replica().get(BOB).map(|held| held.perception)
}

#[tokio::test]
async fn bob_throws_smoke_is_heard_in_it_builds_a_wall_and_is_seen_when_both_are_gone() {
    let server = yard("--max-speed 1 --reach 9 --linger 30 --quiet-linger");
    let mut authority = server.authority().await;
    let mut ann = Client::connect(&server.url, ANN).await.unwrap();
    let hearing = Op::SetHearing(0, Some(Hearing::new(0, 4.0)));
    let weapon = |name: &str| Op::SetAttribute(BOB, 0, Some(name.into()));
    let world = [
        spawn(ANN, 1.0, 8.0),
        spawn(BOB, 9.0, 8.5),
        weapon("rifle"),
        hearing,
        set_player(ANN, ANN),
    ];
    apply(&mut authority, world).await;
    read_until(&mut ann, |ann| perception_of_bob(ann) == Some(Perception::Seen)).await;

    let smoke = || Obstacle::sphere([5.0, 8.0, 0.0], 1.5).stops(Stops::Sight);
    apply(&mut authority, [Op::set_obstacle(0, "smoke", smoke())]).await;
    read_until(&mut ann, |ann| perception_of_bob(ann) == Some(Perception::Heard)).await;
    let bob = ann.replica().get(BOB).unwrap();
    assert_eq!((bob.at, bob.attribute(0)), ([8.0, 8.0, 0.0], None));

    let wall = Obstacle::polygon([[5.0, 6.0], [5.0, 10.0]]);
    apply(&mut authority, [Op::set_obstacle(0, "wall", wall), weapon("knife")]).await;
    let events =
        read_until(&mut ann, |ann| perception_of_bob(ann) == Some(Perception::Quiet)).await;
    assert_eq!(events, [Event::Perception(BOB, Perception::Quiet)]);

    let clearing = Op::set_obstacle(0, "smoke", smoke().lifetime(0.5));
    apply(&mut authority, [Op::RemoveObstacle(0, "wall".into()), clearing]).await;
    read_until(&mut ann, |ann| perception_of_bob(ann) == Some(Perception::Seen)).await;
    let bob = ann.replica().get(BOB).unwrap();
    assert_eq!((bob.at, bob.attribute(0)), ([9.0, 8.5, 0.0], Some(&b"knife"[..])));
}

/// Says hello in a version, and waits for the welcome.
pub(crate) async fn hello(server: &Server, player: u64, version: u64) -> (RawSocket, Welcome) {
    let (mut socket, mut hello) =
        (RawSocket::open(server).await, Hello::new(Role::Player, Some(player)));
    hello.version = version;
    socket.send(Request::Hello(hello).encode()).await;
    let Notice::Welcome(welcome) = socket.notice().await else { panic!("no welcome") };
    (socket, welcome)
}

#[tokio::test]
async fn players_of_an_earlier_this_and_a_later_version_play_together() {
    let server = yard("--max-speed 1 --reach 20");
    let mut world = vec![
        Op::SetHearing(0, Some(Hearing::new(0, 4.0))),
        spawn(ANN, 4.0, 1.0),
        spawn(BOB, 6.5, 1.0),
    ];
    world.extend([1, 2, 3].map(|player| set_player(player, ANN)));
    apply(&mut server.authority().await, world).await;
    for (version, agreed, perception) in
        [(1, 1, Perception::Seen), (2, 2, Perception::Heard), (3, 2, Perception::Heard)]
    {
        let (mut socket, welcome) = hello(&server, version, version).await;
        let mut replica = Replica::new(welcome.precision);
        replica.apply(&socket.message().await).unwrap();
        let bob = replica.get(BOB).unwrap();
        assert_eq!(
            (welcome.version, bob.at, bob.perception),
            (agreed, [8.0, 0.0, 0.0], perception)
        );

        socket.send(vec![99, 1, 2, 3]).await;
        socket.send(Request::Ping.encode()).await;
        assert_eq!(socket.notice().await == Notice::Pong, version > 1);
    }
}

#[tokio::test]
async fn the_client_says_hello_again_to_a_server_that_speaks_only_the_first_version() {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("ws://{}", listener.local_addr().unwrap());
    let old_server = async {
        let mut sockets = Vec::new();
        let refusal = Notice::Goodbye(Goodbye::new(DisconnectReason::WrongVersion, ""));
        let welcome = Notice::Welcome(Welcome::new(ANN, 0, 10.0, 1.0, Precision::at_most(1.0)));
        for (version, answer) in [(2, refusal), (1, welcome)] {
            let stream = listener.accept().await.unwrap().0;
            let mut socket = ServerBuilder::new().accept(stream).await.unwrap().1;
            assert_eq!(socket.next().await.unwrap().unwrap().as_payload()[..2], [0, version]);
            socket.send(Message::binary(answer.encode())).await.unwrap();
            sockets.push(socket);
        }
        sockets
    };
    let (_, client) = tokio::join!(old_server, Client::connect(&url, ANN));
    assert_eq!(client.unwrap().welcome().version, 1);
}

/// The look-ahead starts at 0.1 s and may triple. Both move at 1 a second, so the range grows by twice that.
#[tokio::test]
async fn a_client_that_holds_back_its_pong_gains_no_more_than_the_longest_look_ahead() {
    let server = Server::start(
        &TestDir::new(),
        "--no-map --radius 10 --max-speed 1 --look-ahead 0.1 --reach 0",
    );
    let world =
        [spawn(ANN, 0.0, 0.0), spawn(BOB, 10.59, 0.0), spawn(3, -10.61, 0.0), set_player(ANN, ANN)];
    apply(&mut server.authority().await, world).await;
    let mut socket = RawSocket::open(&server).await;
    socket.send(Request::Hello(Hello::new(Role::Player, Some(ANN))).encode()).await;
    // The socket answers the server's first ping only once it is read.
    tokio::time::sleep(Duration::from_secs(2)).await;
    let Notice::Welcome(welcome) = socket.notice().await else { panic!("no welcome") };
    let mut replica = Replica::new(welcome.precision);
    for held in [vec![ANN], vec![ANN, BOB]] {
        replica.apply(&socket.message().await).unwrap();
        assert_eq!(Vec::from_iter(replica.iter().map(|it| it.entity)), held);
    }
}
