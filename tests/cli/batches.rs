//! Batches in which the order of the ops matters, over real sockets, on one server and in a cluster.

use std::time::Instant;

use purview_client::LeaveReason::{Destroyed, OutOfView};
use purview_client::{
    Audience, Authority, Client, EntitySettings, Event, Op, PlayerSettings, Report, Source,
};

use crate::nats::Nats;
use crate::process::{Server, TIMEOUT};
use crate::sockets::{apply, next_events, set_player, spawn};
use crate::test_dir::TestDir;

/// A field with a wall across it at x = 6. Two nodes split it at x = 18.
const FIELD: &str = "Map(boundary: [Rect((0, 0), (36, 6))], walls: [(points: [(6, 0), (6, 6)])])";
const FIELD_ARGS: &str =
    "field.ron --radius 4 --max-speed 10 --tick-rate 50 --reach 0 --look-ahead 0 --linger 0";

/// Where the eyes of players 0, 1 and 2 are. The first two see each other across the nodes' border.
const EYES: [f64; 3] = [16.5, 19.5, 5.0];

/// A game with three players, each of whom sees through the entity with its own id.
struct Game {
    authority: Authority,
    clients: Vec<Client>,
    servers: Vec<Server>,
    _nats: Option<Nats>,
    _dir: TestDir,
}

impl Game {
    async fn on_one_server() -> Self {
        let dir = TestDir::new();
        dir.write("field.ron", FIELD);
        Self::start(vec![Server::start(&dir, FIELD_ARGS)], None, dir).await
    }

    /// Returns `None` if NATS is not installed.
    async fn in_a_cluster() -> Option<Self> {
        let dir = TestDir::new();
        dir.write("field.ron", FIELD);
        let nats = Nats::start(&dir, "-js")?;
        let arguments = format!("{FIELD_ARGS} --balance none --nats {}", nats.url());
        let mut nodes = Vec::new();
        for count in [1.0, 2.0] {
            nodes.push(Server::start(&dir, &arguments));
            nodes[0].wait_for_metric("purview_cluster_nodes", |nodes| nodes == count).await;
        }
        Some(Self::start(nodes, Some(nats), dir).await)
    }

    async fn start(servers: Vec<Server>, nats: Option<Nats>, dir: TestDir) -> Self {
        let mut authority = servers[0].authority().await;
        let mut clients = Vec::new();
        for (player, x) in (0..).zip(EYES) {
            apply(&mut authority, [spawn(player, x, 3.0), set_player(player, player)]).await;
            let client = Client::connect(&servers[0].url, player).await.unwrap();
            clients.push(client.without_reconnecting());
        }
        for server in &servers {
            server.wait_for_metric("purview_clients", |count| count > 0.0).await;
        }
        let mut game = Self { authority, clients, servers, _nats: nats, _dir: dir };
        game.step([]).await;
        game
    }

    /// Applies a batch, and returns each player's events up to the end of that tick's frame.
    async fn step(&mut self, ops: impl Into<Vec<Op>>) -> Vec<Vec<Event>> {
        // A message to each player marks the frame, and makes sure that there is one.
        let marker = Event::Message(Source::Authority, Vec::new());
        let mut ops = ops.into();
        ops.extend((0..3).map(|player| Op::Emit(Audience::Player(player), Vec::new())));
        assert!(matches!(apply(&mut self.authority, ops).await, Report::Applied(..)));
        let mut all_events = Vec::new();
        for client in &mut self.clients {
            let mut events = Vec::new();
            while !events.contains(&marker) {
                events.extend(next_events(client).await.unwrap());
            }
            events.retain(|event| *event != marker);
            all_events.push(events);
        }
        all_events
    }

    fn held_ids(&self, player: usize) -> Vec<u64> {
        let mut ids = Vec::from_iter(self.clients[player].replica().iter().map(|it| it.entity));
        ids.sort_unstable();
        ids
    }
}

fn at(x: f64) -> [f64; 3] {
    [x, 3.0, 0.0]
}

fn emit(entity: u64) -> Op {
    Op::Emit(Audience::Entity(entity), b"bang".into())
}

fn message(entity: u64) -> Event {
    Event::Message(Source::Entity(entity), b"bang".into())
}

async fn bullet(mut game: Game) {
    let shot = |x| [spawn(7, x, 3.0), emit(7), Op::Despawn(7)];
    let seen = vec![
        Event::Enter { entity: 7, at: at(18.0) },
        message(7),
        Event::Leave { entity: 7, reason: Destroyed },
    ];
    assert_eq!(game.step(shot(18.0)).await, [seen.clone(), seen, vec![]]);
    // This one is within player 2's radius, but behind the wall.
    assert_eq!(game.step(shot(7.0)).await, [[], [], []]);
}

async fn projectile(mut game: Game) {
    game.step([spawn(7, 17.5, 3.0)]).await;
    let hit = [Op::Move(7, at(18.5)), Op::SetAttribute(7, 2, Some(b"hit".into())), Op::Despawn(7)];
    let seen = vec![
        Event::Update { entity: 7, at: at(18.5), jumped: false },
        Event::Attributes { entity: 7, changed: 0b100 },
        Event::Leave { entity: 7, reason: Destroyed },
    ];
    assert_eq!(game.step(hit).await, [seen.clone(), seen, vec![]]);
    for client in &game.clients[..2] {
        assert_eq!(client.replica().departed()[0].attribute(2), Some(&b"hit"[..]));
    }
}

async fn blink(mut game: Game) {
    game.step([spawn(7, 18.0, 3.0)]).await;
    let seen = vec![message(7), Event::Leave { entity: 7, reason: OutOfView }];
    let arrival = vec![Event::Enter { entity: 7, at: at(3.0) }];
    assert_eq!(game.step([emit(7), Op::Teleport(7, at(3.0))]).await, [seen.clone(), seen, arrival]);
}

async fn vehicle(mut game: Game) {
    game.step([spawn(7, 16.0, 3.0), spawn(8, 13.0, 3.0), spawn(9, 33.0, 3.0)]).await;
    let aboard = EntitySettings { parent: Some(7), ..Default::default() };
    game.step([Op::SetTraits(0, aboard.into())]).await;
    assert_eq!(game.held_ids(0), [0, 1, 7, 8]);

    // In a cluster, the drive takes the player to the other node, in a handover.
    game.step([Op::Move(7, at(31.0))]).await;
    let started = Instant::now();
    loop {
        let is_handed_over = game.servers[0].metric("purview_cluster_handovers_total") > 0.0;
        game.step([]).await;
        assert_eq!([game.held_ids(0), game.held_ids(1)], [vec![0, 7, 9], vec![1]]);
        if is_handed_over || game.servers.len() == 1 {
            break;
        }
        assert!(started.elapsed() < TIMEOUT, "the player was not handed over");
    }
}

async fn cloak(mut game: Game) {
    let classes = Some(vec![(0, u64::MAX)]);
    let enemy = PlayerSettings { eyes: vec![1], classes, ..Default::default() };
    let cloaked = Op::DefineClass { class: 1, team_only: 0, owner_only: 0 };
    game.step([cloaked, Op::SetPlayer(1, enemy.into()), spawn(7, 18.0, 3.0)]).await;
    let set_class = |class| Op::SetTraits(7, EntitySettings { class, ..Default::default() }.into());
    let leave = Event::Leave { entity: 7, reason: OutOfView };
    let enter = Event::Enter { entity: 7, at: at(18.0) };

    let events = game.step([set_class(1), emit(7)]).await;
    assert_eq!(events, [vec![leave.clone(), enter.clone(), message(7)], vec![leave], vec![]]);
    assert_eq!(game.clients[0].replica().get(7).unwrap().class, 1);
    assert_eq!(game.step([set_class(0)]).await[1], [enter]);
}

/// Makes a test on one server, and another in a cluster, from each of these functions.
macro_rules! on_one_server_and_in_a_cluster {
    ($($name:ident: $play:ident,)*) => {$(
        mod $name {
            #[tokio::test]
            async fn on_one_server() {
                super::$play(super::Game::on_one_server().await).await;
            }

            #[tokio::test]
            async fn in_a_cluster() {
                let Some(game) = super::Game::in_a_cluster().await else { return };
                super::$play(game).await;
            }
        }
    )*};
}

on_one_server_and_in_a_cluster! {
    a_bullet_that_lives_less_than_a_tick_enters_emits_and_leaves: bullet,
    a_projectile_moves_and_changes_before_it_leaves: projectile,
    a_message_comes_before_a_teleport_out_of_sight: blink,
    an_eye_in_a_vehicle_goes_on_seeing: vehicle,
    a_new_class_hides_an_entity_from_those_who_do_not_subscribe: cloak,
}
