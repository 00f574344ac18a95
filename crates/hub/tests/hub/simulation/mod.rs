//! Checks a hub against a brute-force model, in random games with stalls, small budgets, lost
//! connections and restarts.

mod audit;

use std::collections::BTreeMap;

use purview_hub::HubConfig;
use purview_hub_testkit::model::{Model, RADIUS, Sight, View, view_of};
use purview_hub_testkit::{Harness, PLAYER_COUNT, RandomOps, at, sight_only};
use purview_protocol::{Audience, Op};
use purview_testkit::seeds;

use audit::{Audit, Expectation};

/// With this budget, nothing is ever deferred.
const AMPLE_BUDGET: usize = 1 << 20;

/// The most that each player may know, by player.
type Views = BTreeMap<u64, View>;

struct Simulation {
    config: HubConfig,
    harness: Harness,
    random: RandomOps,
    /// The game as the authority knows it.
    authority_model: Model,
    /// The game as the hub has been told it, which falls behind while the authority is away.
    hub_model: Model,
    is_authority_away: bool,
    audits: BTreeMap<u64, Audit>,
    /// The number of held pairs that were checked once the game was quiet.
    checked_pairs: usize,
}

/// A message that the authority emitted.
struct Message {
    audience: Audience,
    payload: Vec<u8>,
    /// The game at the message's place in its batch.
    model: Model,
}

impl Simulation {
    fn new(seed: u64) -> Self {
        let mut config = sight_only(RADIUS);
        config.budget = [16, 60, 200, AMPLE_BUDGET][seed as usize % 4];
        let mut random = RandomOps::new(seed);
        let mut authority_model = Model::default();
        authority_model.apply(&random.define_class());
        Self {
            harness: Harness::new(config.clone()),
            config,
            random,
            authority_model,
            hub_model: Model::default(),
            is_authority_away: true,
            audits: BTreeMap::new(),
            checked_pairs: 0,
        }
    }

    /// May restart the hub, drop the authority, or make a player join, leave or stall.
    fn disturb_connections(&mut self) {
        let player = self.random.below(PLAYER_COUNT);
        let is_stalled = self.harness.players.get(&player).map(|client| client.is_stalled);
        match (self.random.below(200), is_stalled) {
            (0, _) => {
                self.harness = Harness::new(self.config.clone());
                self.hub_model = Model::default();
                self.is_authority_away = true;
                self.audits.clear();
            }
            (1..=4, _) => {
                self.harness.hub.disconnect(self.harness.authority);
                self.is_authority_away = true;
            }
            (_, None) | (5..=9, _) => {
                self.harness.join(player);
                self.audits.insert(player, Audit::default());
            }
            (10..=14, _) => {
                self.harness.disconnect(player);
                self.audits.remove(&player);
            }
            (15..=60, Some(is_stalled)) => self.harness.set_stalled(player, !is_stalled),
            _ => {}
        }
    }

    fn resync(&mut self) {
        self.harness.connect_authority();
        self.harness.send(self.authority_model.resync());
        self.hub_model = self.authority_model.clone();
        self.is_authority_away = false;
    }

    /// Has the authority make a random batch. Returns the messages in it, if the hub applied it.
    fn random_batch(&mut self) -> Vec<Message> {
        let mut model = self.authority_model.clone();
        let mut ops = Vec::new();
        let mut messages = Vec::new();
        for _ in 0..self.random.below(8) {
            let op = self.random.op(&model);
            model.apply(&op);
            if let Op::Emit(audience, payload) = op.clone() {
                messages.push(Message { audience, payload, model: model.clone() });
            }
            ops.push(op);
        }
        if self.is_authority_away {
            self.authority_model = model;
            return Vec::new();
        }
        if self.random.chance(0.1) {
            // A bad last op must leave the whole batch without effect.
            let bad_index = ops.len() as u64;
            ops.push(Op::Move(999, at(1.0)));
            assert_eq!(self.harness.try_send(ops).unwrap_err().0, bad_index);
            return Vec::new();
        }
        self.harness.send(ops);
        self.authority_model = model.clone();
        self.hub_model = model;
        messages
    }

    /// Ticks, checks what every player got, and returns the new views.
    fn tick(&mut self, messages: &[Message], last_views: &Views) -> Views {
        self.harness.tick();
        let model = &self.hub_model;
        let views: Views = (0..PLAYER_COUNT)
            .map(|player| (player, model.view(player, Sight::DuringStep)))
            .collect();
        for (&player, audit) in &mut self.audits {
            let required = model.view(player, Sight::AtTick);
            for message in messages {
                let (is_allowed, is_required) = match &message.audience {
                    Audience::Entity(id) if message.is_about_current(*id, model) => {
                        (views[&player].contains_key(id), required.contains_key(id))
                    }
                    // A despawned entity's message may go to those who held it before, but not to
                    // the holders of a new entity with its id.
                    Audience::Entity(id) => (last_views[&player].contains_key(id), false),
                    Audience::Player(id) => (*id == player, true),
                    _ => (message.is_on_channel_of(player), true),
                };
                if is_allowed {
                    let expectation =
                        if is_required { Expectation::Required } else { Expectation::Optional };
                    audit.messages.insert(message.payload.clone(), expectation);
                }
            }
            audit.views.push(views[&player].clone());
            if self.harness.players[&player].is_stalled {
                continue;
            }
            let replica = self.harness.replica(player);
            audit.check(self.harness.events(player), replica);
            if self.config.budget == AMPLE_BUDGET {
                let actual = view_of(replica);
                for (id, expected) in &required {
                    assert_eq!(actual.get(id), Some(expected), "{id} is late");
                }
            }
        }
        self.hub_model.end_step();
        self.authority_model.end_step();
        views
    }

    /// Ticks until no more frames come, and checks that every player then has exactly its view.
    fn run_until_quiet(&mut self) -> Views {
        self.resync();
        for player in self.harness.players.values_mut() {
            player.is_stalled = false;
        }
        let mut views = Views::new();
        let mut quiet_ticks = 0;
        // One quiet tick proves nothing, since a frame that overspent its budget is followed by a few.
        while quiet_ticks < 12 {
            views = self.tick(&[], &views);
            let is_quiet = self.harness.players.values().all(|player| player.frame_bytes == 0);
            quiet_ticks = if is_quiet { quiet_ticks + 1 } else { 0 };
        }
        for (&player, audit) in &self.audits {
            assert_eq!(view_of(self.harness.replica(player)), views[&player]);
            assert_eq!(audit.ready_count, 1);
            self.checked_pairs += views[&player].len();
        }
        views
    }
}

impl Message {
    /// Whether the entity that had this id when the message was emitted still exists.
    fn is_about_current(&self, id: u64, now: &Model) -> bool {
        let generation = self.model.entities[&id].generation;
        now.entities.get(&id).is_some_and(|entity| entity.generation == generation)
    }

    /// Whether a player was listening to the game's one named channel when the message was emitted.
    fn is_on_channel_of(&self, player: u64) -> bool {
        self.model.players.get(&player).is_some_and(|settings| !settings.channels.is_empty())
    }
}

#[test]
fn players_get_what_they_are_entitled_to_and_never_more() {
    let mut checked_pairs = 0;
    for seed in seeds(40) {
        println!("seed {seed}");
        let mut simulation = Simulation::new(seed);
        let mut views = simulation.run_until_quiet();
        for step in 1..=300 {
            simulation.disturb_connections();
            let messages = if simulation.is_authority_away && simulation.random.chance(0.2) {
                simulation.resync();
                Vec::new()
            } else {
                simulation.random_batch()
            };
            views = simulation.tick(&messages, &views);
            if step % 100 == 0 {
                views = simulation.run_until_quiet();
            }
        }
        checked_pairs += simulation.checked_pairs;
    }
    assert!(checked_pairs > 2000, "only {checked_pairs} pairs were held");
}
