//! A range for each publisher, on a real server.

use purview_client::{Client, Op, Report, Visibility};

use crate::process::Server;
use crate::sockets::{apply, read_until, set_player, spawn};
use crate::test_dir::TestDir;

const ANN: u64 = 1;
const COIN: u64 = 2;
const TOWER: u64 = 3;
const GUARD: u64 = 4;

fn set_range(entity: u64, range: Option<f64>) -> Op {
    let mut visibility = Visibility::default();
    visibility.range = range;
    Op::SetVisibility(entity, visibility)
}

pub(crate) async fn wait_to_hold(client: &mut Client, entities: &[u64]) {
    let holds_just_those = |client: &Client| {
        let replica = client.replica();
        replica.iter().count() == entities.len()
            && entities.iter().all(|&id| replica.get(id).is_some())
    };
    read_until(client, holds_just_those).await;
}

#[tokio::test]
async fn ann_walks_toward_a_far_tower_finds_a_coin_at_her_feet_and_loses_the_tower_in_the_dark() {
    // Nothing would leave in the time that this takes, if it lingered.
    let flags = "--no-map --radius 10 --max-speed 1 --reach 0 --linger 600 --tick-rate 50";
    let server = Server::start(&TestDir::new(), flags);
    let mut authority = server.authority().await;
    let mut ann = Client::connect(&server.url, ANN).await.unwrap();
    let world = [
        spawn(ANN, 0.0, 0.0),
        set_player(ANN, ANN),
        spawn(COIN, 6.0, 0.0),
        set_range(COIN, Some(3.0)),
        spawn(TOWER, 28.0, 0.0),
        set_range(TOWER, Some(30.0)),
        spawn(GUARD, 27.0, 0.0),
    ];
    apply(&mut authority, world).await;
    wait_to_hold(&mut ann, &[ANN, TOWER]).await;

    apply(&mut authority, [Op::Move(ANN, [4.0, 0.0, 0.0])]).await;
    wait_to_hold(&mut ann, &[ANN, COIN, TOWER]).await;

    // Night falls. The tower is now like anything else, and the guard lights a torch.
    apply(&mut authority, [set_range(TOWER, None), set_range(GUARD, Some(50.0))]).await;
    wait_to_hold(&mut ann, &[ANN, COIN, GUARD]).await;

    let refusal = apply(&mut authority, [set_range(COIN, Some(-1.0))]).await;
    assert!(
        matches!(&refusal, Report::Refused { reason, .. } if reason.contains("range")),
        "{refusal:?}"
    );
}
