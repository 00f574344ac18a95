//! Instances by the thousand, on a real server.

use std::time::Duration;

use purview_client::{Client, EntitySettings, Obstacle, Op, Report, SpaceSettings, Stops};

use crate::process::Server;
use crate::ranges::wait_to_hold;
use crate::sockets::{apply, set_player};
use crate::test_dir::TestDir;

const INSTANCES: u32 = 2000;
const ANN: u64 = 1;
const BOB: u64 = 2;

fn in_space(space: u32) -> EntitySettings {
    EntitySettings { spaces: vec![space], ..Default::default() }
}

fn dragon_of(space: u32) -> u64 {
    1000 + u64::from(space)
}

#[tokio::test]
async fn two_friends_raid_their_own_dungeons_among_thousands_and_meet_when_one_is_closed() {
    let flags = "yard.ron --radius 20 --max-speed 1 --reach 0 --linger 0.1 --tick-rate 50";
    let server = Server::start(&TestDir::with_yard(), flags);
    let mut authority = server.authority().await;
    let mut ann = Client::connect(&server.url, ANN).await.unwrap();
    let mut bob = Client::connect(&server.url, BOB).await.unwrap();
    let dungeon = SpaceSettings { map: Some("main".into()), ..Default::default() };
    let mut world = Vec::new();
    for space in 1..=INSTANCES {
        world.push(Op::AddSpace(space, dungeon.clone().into()));
        world.push(Op::spawn(dragon_of(space), [9.0, 8.0, 0.0], in_space(space)));
    }
    assert!(matches!(apply(&mut authority, world).await, Report::Applied(..)));

    // Every dungeon falls asleep before the two arrive, on the same spot of different ones.
    tokio::time::sleep(Duration::from_millis(400)).await;
    let arrivals = [(ANN, 7), (BOB, 1500)]
        .map(|(id, space)| [Op::spawn(id, [1.0, 8.0, 0.0], in_space(space)), set_player(id, id)]);
    apply(&mut authority, arrivals.concat()).await;
    wait_to_hold(&mut ann, &[ANN, dragon_of(7)]).await;
    wait_to_hold(&mut bob, &[BOB, dragon_of(1500)]).await;

    // Ann's dragon breathes smoke, which clears by itself while all stand still.
    let smoke = Obstacle::sphere([5.0, 8.0, 0.0], 1.5).stops(Stops::Sight).lifetime(1.5);
    apply(&mut authority, [Op::set_obstacle(7, "smoke", smoke)]).await;
    wait_to_hold(&mut ann, &[ANN]).await;
    wait_to_hold(&mut ann, &[ANN, dragon_of(7)]).await;

    apply(&mut authority, [Op::RemoveSpace(1500)]).await;
    wait_to_hold(&mut bob, &[BOB]).await;
    apply(&mut authority, [Op::SetTraits(BOB, in_space(7).into())]).await;
    for friend in [&mut ann, &mut bob] {
        wait_to_hold(friend, &[ANN, BOB, dragon_of(7)]).await;
    }
}
