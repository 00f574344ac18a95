//! Checks a cluster against the brute-force model of what each player is entitled to.

use purview_hub_testkit::model::{Model, RADIUS};
use purview_hub_testkit::{Audit, PLAYER_COUNT, RandomOps, World, sight_only};
use purview_testkit::seeds;

use crate::network::Network;

#[test]
fn players_get_what_they_are_entitled_to_and_never_more_through_handovers() {
    play_games(|_| World::Flat);
}

#[test]
fn on_a_level_players_get_what_their_stances_entitle_them_to_through_handovers() {
    play_games(World::level_for);
}

fn play_games(world_for: fn(u64) -> World) {
    let (mut handovers, mut last_states) = (0, 0);
    for seed in seeds(12) {
        println!("seed {seed}");
        let mut network = Network::on(world_for(seed), &sight_only(RADIUS), 3);
        let mut random = RandomOps::new(seed);
        let mut model = Model::new(world_for(seed));
        let class = random.define_class();
        model.apply(&class);
        network.step(vec![class]);
        let mut audits = Vec::from_iter((0..PLAYER_COUNT).map(|_| Audit::default()));
        for player in 0..PLAYER_COUNT {
            network.join(player, player as usize % 3);
        }
        for _ in 0..300 {
            let count = random.below(8);
            let timeline = random.timeline(count, &mut model);
            println!("{:?}", timeline.ops());
            network.step(timeline.ops());
            for ((&player, client), audit) in network.clients.iter().zip(&mut audits) {
                audit.expect(player, &timeline, &model);
                audit.check(&client.events, &client.replica, &client.departed);
            }
            model.end_step();
        }
        handovers += network.handovers;
        last_states += audits.iter().map(|audit| audit.last_state_count).sum::<usize>();
    }
    assert!(handovers > 300 && last_states > 500, "only {handovers} and {last_states}");
}
