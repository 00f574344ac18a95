//! Small stories from games, each played on one server and on a cluster: stealth, groups, messages from a
//! place, fog memory, spectators and the authority's questions.

use purview_client::{
    Answer, AttributeRule, Audience, Authority, Client, Emission, EntitySettings, Event, Member,
    Op, PlayerSettings, Question, Report, Source, Spectated, Tracking, Visibility,
};

use crate::nats::Nats;
use crate::process::Server;
use crate::sockets::{YARD_ARGS, apply, next_events, spawn, wait_for_report};
use crate::test_dir::TestDir;

/// Each of these is a player, and the avatar that it owns and sees through.
const ANN: u64 = 1;
const BOB: u64 = 2;
const CAT: u64 = 3;

/// The yard's wall is at x = 5, from y = 0 to 6. These two are on either side of it, and the third sees both.
const WEST: [f64; 3] = [2.0, 2.0, 0.0];
const EAST: [f64; 3] = [8.0, 2.0, 0.0];
const NORTH: [f64; 3] = [5.0, 9.0, 0.0];

struct Game {
    authority: Authority,
    servers: Vec<Server>,
    _nats: Option<Nats>,
    _dir: TestDir,
}

impl Game {
    /// A game on one server, and one on two nodes if NATS is installed.
    async fn both() -> Vec<Self> {
        let (alone, dir) = (TestDir::with_yard(), TestDir::with_yard());
        let mut games = vec![Self::on(vec![Server::start(&alone, YARD_ARGS)], None, alone).await];
        if let Some(nats) = Nats::start(&dir, "-js") {
            let flags = format!("{YARD_ARGS} --nats {}", nats.url());
            let nodes = Vec::from([(); 2].map(|()| Server::start(&dir, &flags)));
            nodes[0].wait_for_metric("purview_cluster_nodes", |count| count == 2.0).await;
            games.push(Self::on(nodes, Some(nats), dir).await);
        }
        games
    }

    async fn on(servers: Vec<Server>, nats: Option<Nats>, dir: TestDir) -> Self {
        Self { authority: servers[0].authority().await, servers, _nats: nats, _dir: dir }
    }

    async fn apply(&mut self, ops: impl Into<Vec<Op>>) {
        let report = apply(&mut self.authority, ops).await;
        assert!(matches!(report, Report::Applied(..)), "{report:?}");
    }

    async fn connect(&mut self, player: u64) -> Client {
        let url = &self.servers[player as usize % self.servers.len()].url;
        let mut client = Client::connect(url, player).await.unwrap();
        while !next_events(&mut client).await.unwrap().contains(&Event::Ready) {}
        client
    }

    /// Connects a player with an avatar.
    async fn join(&mut self, id: u64, at: [f64; 3], team: u32) -> Client {
        let (owner, team) = (Some(id), Some(team));
        let player =
            PlayerSettings { eyes: vec![id], team, team_vision: true, ..Default::default() };
        let avatar = Op::spawn(id, at, EntitySettings { owner, team, ..Default::default() });
        self.apply([avatar, Op::SetPlayer(id, player.into())]).await;
        self.connect(id).await
    }

    /// Applies some ops, and returns all that each of some players gets up to their tick.
    async fn play<const N: usize>(
        &mut self,
        ops: impl Into<Vec<Op>>,
        clients: [&mut Client; N],
    ) -> [Vec<Event>; N] {
        let mut ops = ops.into();
        let mark = |client: &Client| client.welcome().player.to_le_bytes().to_vec();
        ops.extend(
            clients.iter().map(|it| Op::Emit(Audience::Player(it.welcome().player), mark(it))),
        );
        self.apply(ops).await;
        let mut all = Vec::new();
        for client in clients {
            let (mark, mut events) = (Event::Message(Source::Authority, mark(client)), Vec::new());
            while !events.contains(&mark) {
                events.extend(next_events(client).await.unwrap());
            }
            events.retain(|event| *event != mark);
            all.push(events);
        }
        all.try_into().unwrap()
    }

    /// The next report of who sees what.
    async fn next_finding(&mut self) -> Report {
        let is_finding = |it: &Report| {
            matches!(
                it,
                Report::Answer(..) | Report::SightChanged { .. } | Report::HolderChanged { .. }
            )
        };
        wait_for_report(&mut self.authority, is_finding).await
    }
}

fn set(entity: u64, number: u8, value: &str) -> Op {
    Op::SetAttribute(entity, number, Some(value.into()))
}

fn attributes(client: &Client, entity: u64) -> Vec<&str> {
    let held = client.replica().get(entity).unwrap();
    (0..64).filter_map(|it| held.attribute(it)).map(|it| str::from_utf8(it).unwrap()).collect()
}

fn holds(client: &Client, entity: u64) -> bool {
    client.replica().get(entity).is_some()
}

#[tokio::test]
async fn a_rogue_vanishes_for_enemies_until_they_place_a_ward() {
    const WARD: u64 = 10;
    for mut game in Game::both().await {
        let mut rogue = game.join(ANN, NORTH, 0).await;
        let (mut friend, mut enemy) =
            (game.join(BOB, WEST, 0).await, game.join(CAT, EAST, 1).await);
        assert!(holds(&enemy, ANN));
        let vanish = Op::SetVisibility(ANN, Visibility::default().stealth(0b01));
        game.play([vanish], [&mut rogue, &mut friend, &mut enemy]).await;
        assert!(holds(&rogue, ANN) && holds(&friend, ANN) && !holds(&enemy, ANN));

        let sneak =
            [Op::Move(ANN, [6.0, 9.0, 0.0]), Op::Emit(Audience::Entity(ANN), "step".into())];
        assert_eq!(game.play(sneak, [&mut enemy]).await, [[]]);

        let ward = EntitySettings { team: Some(1), watches: true, ..Default::default() };
        let detect = |kinds| Op::SetVisibility(WARD, Visibility::default().detection(kinds));
        game.play([Op::spawn(WARD, [1.0, 9.0, 0.0], ward), detect(0b10)], [&mut enemy]).await;
        assert!(holds(&enemy, WARD) && !holds(&enemy, ANN));
        game.play([detect(0b11)], [&mut enemy]).await;
        assert_eq!(enemy.replica().get(ANN).unwrap().at, [6.0, 9.0, 0.0]);
        game.play([Op::Despawn(WARD)], [&mut enemy]).await;
        assert!(!holds(&enemy, ANN));
    }
}

#[tokio::test]
async fn the_party_sees_a_heros_health_and_a_stranger_reads_her_name_from_nearby() {
    const PARTY: u32 = 0;
    const GUILD: u32 = 1;
    for mut game in Game::both().await {
        let mut ann = game.join(ANN, NORTH, 0).await;
        let (mut bob, mut cat) = (game.join(BOB, WEST, 1).await, game.join(CAT, EAST, 2).await);
        let rules =
            vec![AttributeRule::new(0b01).group(PARTY), AttributeRule::new(0b10).within(3.0)];
        let ops = [
            Op::SetAttributeRules(0, rules),
            set(ANN, 0, "health"),
            set(ANN, 1, "name"),
            Op::SetGroups(Member::Entity(ANN), vec![(PARTY, 7), (GUILD, 7)]),
            Op::SetGroups(Member::Player(BOB), vec![(PARTY, 7)]),
            Op::SetGroups(Member::Player(CAT), vec![(PARTY, 8), (GUILD, 7)]),
        ];
        game.play(ops, [&mut ann, &mut bob, &mut cat]).await;
        assert_eq!(
            [&ann, &bob, &cat].map(|it| attributes(it, ANN).join(" ")),
            ["health name", "health", ""]
        );

        let ops = [Op::Move(CAT, [7.0, 8.0, 0.0]), Op::SetGroups(Member::Player(BOB), Vec::new())];
        game.play(ops, [&mut bob, &mut cat]).await;
        assert_eq!([&bob, &cat].map(|it| attributes(it, ANN).join(" ")), ["", "name"]);
    }
}

#[tokio::test]
async fn a_grenade_is_seen_on_one_side_of_a_wall_and_only_heard_on_the_other() {
    for mut game in Game::both().await {
        let (mut ann, mut bob) = (game.join(ANN, WEST, 0).await, game.join(BOB, EAST, 1).await);
        let at = [3.0, 1.0, 0.0];
        let from_there = |text: &str| Emission::new(0, at, text);
        let emissions = [
            from_there("flash").sight(),
            from_there("bang").sight().reach(15.0).position_unit(4.0),
            from_there("rumble").reach(15.0),
            from_there("click").reach(3.0).position_unit(0.0),
        ];
        let events =
            game.play(emissions.map(|it| Op::EmitAt(it.into())), [&mut ann, &mut bob]).await;
        let exact = |text: &str| Event::Message(Source::Place(at), text.into());
        let rumble = || Event::Message(Source::Authority, "rumble".into());
        assert_eq!(events[0], [exact("flash"), exact("bang"), rumble(), exact("click")]);
        assert_eq!(
            events[1],
            [Event::Message(Source::Place([4.0, 0.0, 0.0]), "bang".into()), rumble()]
        );
    }
}

#[tokio::test]
async fn a_scout_remembers_a_base_through_a_reconnect_until_she_sees_it_again() {
    const BUILDING: u32 = 1;
    let [tower, farm] = [10, 11];
    for mut game in Game::both().await {
        let mut scout = game.join(ANN, NORTH, 0).await;
        let building = || EntitySettings { class: BUILDING, ..Default::default() };
        let base = [
            Op::DefineClass { class: BUILDING, team_only: 0b10, owner_only: 0 },
            Op::SetRemembered(BUILDING, true),
            Op::spawn(tower, EAST, building()),
            Op::spawn(farm, [8.0, 3.0, 0.0], building()),
            set(tower, 0, "wood"),
            set(tower, 1, "secret"),
        ];
        game.play(base, [&mut scout]).await;
        game.play([Op::Teleport(ANN, WEST), set(tower, 0, "stone")], [&mut scout]).await;
        assert_eq!(game.play([Op::Despawn(farm), set(tower, 0, "iron")], [&mut scout]).await, [[]]);

        for _ in 0..2 {
            let memories = Vec::from_iter(
                scout.replica().memories().map(|it| (it.entity, it.attribute(0), it.attribute(1))),
            );
            assert_eq!(memories, [(tower, Some(&b"wood"[..]), None), (farm, None, None)]);
            assert!(!holds(&scout, tower) && scout.replica().remembered(tower).unwrap().at == EAST);
            drop(scout);
            wait_for_report(&mut game.authority, |it| *it == Report::Left(ANN)).await;
            scout = game.connect(ANN).await;
        }

        let [events] = game.play([Op::Teleport(ANN, NORTH)], [&mut scout]).await;
        assert!(events.contains(&Event::Forget(farm)) && scout.replica().memories().count() == 0);
        assert!(attributes(&scout, tower) == ["iron"] && !holds(&scout, farm));
    }
}

#[tokio::test]
async fn a_commentator_follows_one_player_and_then_the_whole_team() {
    const COMMENTATOR: u64 = 9;
    let [quest, east_chest] = [10, 11];
    for mut game in Game::both().await {
        let (mut ann, _bob) = (game.join(ANN, WEST, 0).await, game.join(BOB, EAST, 0).await);
        let alone = PlayerSettings { eyes: vec![ANN], team: Some(0), ..Default::default() };
        let mut commentator = game.connect(COMMENTATOR).await;
        let ops = [
            Op::DefineClass { class: 0, team_only: 0, owner_only: 1 },
            Op::SetPlayer(ANN, alone.into()),
            set(ANN, 0, "3 bullets"),
            set(BOB, 0, "9 bullets"),
            spawn(quest, 9.0, 3.0),
            spawn(east_chest, 9.0, 4.0),
            Op::Force { player: ANN, entity: quest, shown: Some(true) },
            Op::Spectate(COMMENTATOR, Some(Spectated::Player(ANN))),
            Op::Emit(Audience::Player(ANN), "whisper".into()),
        ];
        let [_, events] = game.play(ops, [&mut ann, &mut commentator]).await;
        assert!(events.contains(&Event::Message(Source::Authority, "whisper".into())));
        let ids = |client: &Client| {
            std::collections::BTreeSet::from_iter(client.replica().iter().map(|it| it.entity))
        };
        assert_eq!([ids(&ann), ids(&commentator)], [[ANN, quest].into(), [ANN, quest].into()]);
        assert_eq!(attributes(&commentator, ANN), ["3 bullets"]);
        assert!(!commentator.replica().get(ANN).unwrap().is_owned);

        game.play([Op::Spectate(COMMENTATOR, Some(Spectated::Team(0)))], [&mut commentator]).await;
        assert!(holds(&commentator, east_chest) && attributes(&commentator, BOB) == ["9 bullets"]);
        game.play([Op::Spectate(COMMENTATOR, None)], [&mut commentator]).await;
        assert!(ids(&commentator).is_empty());
    }
}

#[tokio::test]
async fn a_guard_wakes_when_it_sees_a_player_and_a_monster_sleeps_once_nobody_holds_it() {
    let [guard, monster] = [10, 11];
    for mut game in Game::both().await {
        let ann = game.join(ANN, WEST, 0).await;
        let of_class_1 = || EntitySettings { class: 1, ..Default::default() };
        let world = [
            Op::DefineClass { class: 1, team_only: 0, owner_only: 0 },
            Op::spawn(guard, [8.0, 4.0, 0.0], EntitySettings { radius: Some(3.0), ..of_class_1() }),
            Op::spawn(monster, EAST, of_class_1()),
            Op::track(guard, Tracking::default().sight().classes([0])),
            Op::track(monster, Tracking::default().holders()),
            Op::ask(1, Question::Holders(monster)),
            Op::ask(2, Question::Sight(0, [WEST, EAST])),
            Op::ask(3, Question::Sight(0, [WEST, NORTH])),
            Op::ask(4, Question::HeldBy(ANN)),
        ];
        game.apply(world).await;
        let answers = [
            Answer::Players(Vec::new()),
            Answer::Sight(false),
            Answer::Sight(true),
            Answer::Entities(vec![ANN]),
        ];
        for (number, answer) in (1..).zip(answers) {
            assert_eq!(game.next_finding().await, Report::Answer(number, answer));
        }

        let held = |holds| Report::HolderChanged { entity: monster, player: ANN, holds };
        let seen = |sees| Report::SightChanged { eye: guard, entity: ANN, sees };
        game.apply([Op::Teleport(ANN, NORTH)]).await;
        assert_eq!(game.next_finding().await, held(true));
        game.apply([Op::Move(ANN, [8.0, 6.0, 0.0])]).await;
        assert_eq!(game.next_finding().await, seen(true));
        game.apply([Op::SetVisibility(ANN, Visibility::default().stealth(1))]).await;
        assert_eq!(game.next_finding().await, seen(false));
        drop(ann);
        assert_eq!(game.next_finding().await, held(false));
    }
}

#[tokio::test]
async fn a_bad_rule_refuses_its_batch_and_says_why() {
    let server = Server::yard("");
    let mut authority = server.authority().await;
    let nowhere = [f64::NAN; 3];
    for (op, words) in [
        (Op::SetVisibility(1, Visibility::default().range(-1.0)), "range"),
        (Op::SetVisibility(2, Visibility::default()), "no entity 2"),
        (Op::SetGroups(Member::Entity(1), vec![(0, 0); 65]), "at most 64 groups"),
        (Op::SetAttributeRules(0, vec![AttributeRule::new(1).within(f64::NAN)]), "distance"),
        (Op::SetRemembered(5, true), "class 5"),
        (Op::EmitAt(Emission::new(4, WEST, "").into()), "no space 4"),
        (Op::EmitAt(Emission::new(0, WEST, "").position_unit(-1.0).into()), "position unit"),
        (Op::ask(0, Question::Sight(0, [WEST, nowhere])), "NaN"),
        (Op::track(2, Tracking::default()), "no entity 2"),
    ] {
        let report = apply(&mut authority, [spawn(1, 1.0, 1.0), op]).await;
        assert!(
            matches!(&report, Report::Refused { op: 1, reason, .. } if reason.contains(words)),
            "{report:?}"
        );
    }
}
