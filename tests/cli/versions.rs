//! Clients and servers of different versions of the protocol work together.

use futures_util::{SinkExt, StreamExt};
use purview_client::{Authority, Client, Login};
use purview_protocol::*;
use tokio::net::TcpListener;
use tokio::sync::mpsc::{UnboundedReceiver, unbounded_channel};
use tokio_websockets::{Message, ServerBuilder};

use crate::process::Server;
use crate::sockets::{RawSocket, apply, read_until, set_player, spawn, wait_for_report};

async fn connect_in_first_version(
    server: &Server,
    role: Role,
    id: Option<u64>,
) -> (RawSocket, Welcome) {
    let mut socket = RawSocket::open(server).await;
    let mut hello = Hello::new(role, id);
    hello.version = FIRST_VERSION;
    socket.send(Request::Hello(hello).encode()).await;
    let Notice::Welcome(welcome) = socket.notice().await else { panic!("no welcome came") };
    assert_eq!(welcome.version, FIRST_VERSION);
    (socket, welcome)
}

/// A player of version 1, which checks that it is sent only what that version has.
struct OldPlayer {
    socket: RawSocket,
    replica: Replica,
}

impl OldPlayer {
    async fn connect(server: &Server, id: u64) -> Self {
        let (socket, welcome) = connect_in_first_version(server, Role::Player, Some(id)).await;
        let mut player = Self { socket, replica: Replica::new(welcome.precision) };
        assert_eq!(player.events().await.last(), Some(&Event::Ready));
        player
    }

    async fn events(&mut self) -> Vec<Event> {
        let events = self.replica.apply(&self.socket.message().await).unwrap().events;
        for event in &events {
            let is_old = matches!(
                event,
                Event::Enter { .. } | Event::Leave { .. } | Event::Message(..) | Event::Ready
            );
            assert!(is_old, "{event:?}");
        }
        events
    }

    fn held(&self) -> Vec<u64> {
        let mut ids = Vec::from_iter(self.replica.iter().map(|held| held.entity));
        ids.sort_unstable();
        ids
    }
}

/// Players 1 and 2 see through 1. So does 3, as a spectator. 4 is a tower and 5 is stealthy.
fn world() -> Vec<Op> {
    vec![
        spawn(1, 2.0, 2.0),
        spawn(4, 3.0, 2.0),
        spawn(5, 3.0, 3.0),
        set_player(1, 1),
        set_player(2, 1),
        Op::Spectate(3, Some(Spectated::Player(2))),
        Op::SetRemembered(0, true),
        Op::SetVisibility(5, Visibility::default().stealth(1)),
        Op::track(4, Tracking::default().holders()),
    ]
}

const BEHIND_THE_WALL: Point = [8.0, 2.0, 0.0];

async fn new_player(server: &Server) -> Client {
    let mut client = Client::connect(&server.url, Login::Player(2)).await.unwrap();
    read_until(&mut client, |client| client.replica().get(4).is_some()).await;
    client
}

#[tokio::test]
async fn players_of_both_versions_get_the_same_rules_and_only_the_new_one_remembers() {
    let server = Server::yard("movement: Authority");
    let mut authority = server.authority().await;
    assert!(matches!(apply(&mut authority, world()).await, Report::Applied(..)));
    let mut old = [OldPlayer::connect(&server, 1).await, OldPlayer::connect(&server, 3).await];
    let mut new = new_player(&server).await;
    assert_eq!(old.each_ref().map(OldPlayer::held), [[1, 4], [1, 4]]);

    let flash = Emission::new(0, [1.0, 1.0, 0.0], "flash").sight();
    let detect = Op::SetVisibility(1, Visibility::default().detection(1));
    let ask = Op::ask(9, Question::Holders(5));
    authority.send([Op::Teleport(4, BEHIND_THE_WALL), detect, Op::EmitAt(flash.into()), ask]).await;
    let answer = wait_for_report(&mut authority, |it| matches!(it, Report::Answer(..))).await;
    assert_eq!(answer, Report::Answer(9, Answer::Players(vec![1, 2, 3])));
    let expected = [
        Event::Leave { entity: 4, reason: LeaveReason::OutOfView },
        Event::Message(Source::Place([1.0, 1.0, 0.0]), b"flash".into()),
        Event::Enter { entity: 5, at: [3.0, 3.0, 0.0] },
    ];
    let of_new = read_until(&mut new, |client| client.replica().get(5).is_some()).await;
    assert!(of_new.contains(&Event::Remember(4)), "{of_new:?}");
    for events in [old[0].events().await, old[1].events().await, of_new] {
        assert!(expected.iter().all(|event| events.contains(event)), "{events:?}");
    }
}

#[tokio::test]
async fn an_authority_of_the_first_version_takes_over_a_world_with_the_new_rules() {
    let server = Server::yard("movement: Authority");
    let mut first = server.authority().await;
    assert!(matches!(apply(&mut first, world()).await, Report::Applied(..)));
    let mut old = OldPlayer::connect(&server, 1).await;
    let mut new = new_player(&server).await;

    let (mut authority, _) = connect_in_first_version(&server, Role::Authority, None).await;
    let mut apply = async |number: u64, ops: Vec<Op>| {
        authority.send(Request::Batch(number, ops).encode()).await;
        // Version 1 ignores the reports that it does not know, such as those of the tracking.
        while !matches!(authority.notice().await, Notice::Report(Report::Applied(it, _)) if it == number)
        {
        }
    };
    apply(1, vec![Op::Teleport(4, BEHIND_THE_WALL)]).await;
    assert_eq!(old.events().await, [Event::Leave { entity: 4, reason: LeaveReason::OutOfView }]);
    assert!(
        read_until(&mut new, |it| it.replica().get(4).is_none())
            .await
            .contains(&Event::Remember(4))
    );

    // Its resync cannot repeat the stealth, which therefore ends.
    let resync = vec![
        Op::Resync,
        spawn(1, 2.0, 2.0),
        spawn(5, 3.0, 3.0),
        set_player(1, 1),
        set_player(2, 1),
    ];
    apply(2, resync).await;
    assert_eq!(old.events().await, [Event::Enter { entity: 5, at: [3.0, 3.0, 0.0] }]);
    read_until(&mut new, |client| client.replica().get(5).is_some()).await;
    assert_eq!(new.replica().memories().count(), 0);
}

/// Starts a mock that welcomes one client in version 1. Returns its URL, and the requests that follow.
async fn serve_first_version() -> (String, UnboundedReceiver<Request>) {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("ws://{}", listener.local_addr().unwrap());
    let (sender, requests) = unbounded_channel();
    tokio::spawn(async move {
        let stream = listener.accept().await.unwrap().0;
        let (_, mut socket) = ServerBuilder::new().accept(stream).await.unwrap();
        socket.next().await;
        let welcome = Notice::Welcome(Welcome::new(7, 8, 10.0, 4.0, Precision::at_most(1.0)));
        socket.send(Message::binary(welcome.encode())).await.unwrap();
        while let Some(Ok(message)) = socket.next().await {
            _ = sender.send(Request::decode(message.as_payload()).unwrap());
        }
    });
    (url, requests)
}

#[tokio::test]
async fn an_authority_refuses_a_batch_that_an_old_server_could_not_read() {
    let (url, mut requests) = serve_first_version().await;
    let mut authority = Authority::connect(&url, Login::Guest).await.unwrap();
    assert_eq!(authority.send([Op::Resync, Op::Forget(7)]).await, Some(1));
    let report = authority.next_report().await.unwrap();
    let Report::Refused { batch: 1, op: 1, reason } = report else { panic!("{report:?}") };
    assert!(reason.contains("version 1"));
    authority.send([Op::Resync]).await;
    assert_eq!(requests.recv().await, Some(Request::Batch(2, vec![Op::Resync])));
}

#[tokio::test]
async fn a_player_sends_an_old_server_no_stance() {
    let (url, mut requests) = serve_first_version().await;
    let mut client = Client::connect(&url, Login::Guest).await.unwrap();
    assert!(!client.set_stance(Stance::default()).await);
    assert!(client.input("hi").await);
    assert_eq!(requests.recv().await, Some(Request::Input(b"hi".into())));
}
