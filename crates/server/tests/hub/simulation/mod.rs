//! A random game with stalls, small budgets, lost connections and restarts.

pub(crate) mod audit;
pub(crate) mod model;
pub(crate) mod whims;

use std::collections::BTreeMap;

use purview_protocol::{Audience, Op};
use purview_server::Config;
use purview_testkit::{seeded, seeds};

use crate::table::Table;
use crate::{at, bare};
use audit::{Audit, sighting};
use model::{Model, RADIUS, View};
use whims::Whims;

pub(crate) const PLAYERS: u64 = 5;
const AMPLE: usize = 1 << 20;

struct Simulation {
    config: Config,
    table: Table,
    whims: Whims,
    /// What the authority knows, and what the server has been told of it.
    truth: Model,
    told: Model,
    is_authority_away: bool,
    audits: BTreeMap<u64, Audit>,
    sightings: usize,
}

impl Simulation {
    fn new(seed: u64) -> Self {
        let mut config = bare(RADIUS);
        config.budget = [16, 60, 200, AMPLE][seed as usize % 4];
        let (mut whims, mut truth) = (Whims { random: seeded(seed), serial: 0 }, Model::default());
        truth.apply(&whims.class());
        let (table, (told, audits, sightings)) = (Table::new(config.clone()), Default::default());
        Self { config, table, whims, truth, told, is_authority_away: true, audits, sightings }
    }

    fn join(&mut self, player: u64) {
        self.table.join(player);
        self.audits.insert(player, Audit::default());
    }

    fn disturb(&mut self) {
        let player = self.whims.below(PLAYERS);
        match (self.whims.below(200), self.table.seats.get(&player).map(|it| it.is_stalled)) {
            (0, _) => {
                (self.table, self.told) = (Table::new(self.config.clone()), Model::default());
                (self.is_authority_away, self.audits) = (true, BTreeMap::new());
            }
            (1..=4, _) => {
                self.table.hub.disconnect(self.table.authority);
                self.is_authority_away = true;
            }
            (_, None) | (5..=9, _) => self.join(player),
            (10..=14, _) => {
                self.table.part(player);
                self.audits.remove(&player);
            }
            (15..=60, Some(is_stalled)) => self.table.stall(player, !is_stalled),
            _ => {}
        }
    }

    fn resync(&mut self) {
        self.table.connect_authority();
        self.table.send(self.truth.resync());
        (self.told, self.is_authority_away) = (self.truth.clone(), false);
    }

    /// Sends some random ops, and gives each message among them with the world at that point.
    fn act(&mut self) -> Vec<(Audience, Vec<u8>, Model)> {
        let (mut next, mut ops, mut messages) = (self.truth.clone(), Vec::new(), Vec::new());
        for _ in 0..self.whims.below(8) {
            let op = self.whims.op(&next);
            next.apply(&op);
            if let Op::Emit(audience, payload) = op.clone() {
                messages.push((audience, payload, next.clone()));
            }
            ops.push(op);
        }
        if self.is_authority_away {
            self.truth = next;
        } else if self.whims.chance(0.1) {
            let place = ops.len() as u64;
            ops.push(Op::Move(999, at(1.0)));
            assert_eq!(self.table.attempt(ops).unwrap().0, place);
        } else {
            self.table.send(ops);
            (self.truth, self.told) = (next.clone(), next);
            return messages;
        }
        Vec::new()
    }

    fn tick(
        &mut self,
        messages: &[(Audience, Vec<u8>, Model)],
        before: &BTreeMap<u64, View>,
    ) -> BTreeMap<u64, View> {
        self.table.tick();
        let views = BTreeMap::from_iter((0..PLAYERS).map(|it| (it, self.told.view(it, true))));
        for (player, audit) in &mut self.audits {
            let (seat, in_sight) = (&self.table.seats[player], self.told.view(*player, false));
            for (audience, payload, then) in messages {
                let must = match audience {
                    Audience::Entity(id) => {
                        // Last words go to those who held it before, and not to its id's next life.
                        let is_same = self
                            .told
                            .things
                            .get(id)
                            .is_some_and(|it| it.life == then.things[id].life);
                        let views = if is_same { &views } else { before };
                        views[player].contains_key(id).then(|| is_same && in_sight.contains_key(id))
                    }
                    Audience::Player(id) => (id == player).then_some(true),
                    _ => then
                        .players
                        .get(player)
                        .is_some_and(|it| !it.channels.is_empty())
                        .then_some(true),
                };
                audit.messages.extend(must.map(|must| (payload.clone(), must)));
            }
            audit.views.push(views[player].clone());
            if !seat.is_stalled {
                audit.check(&seat.events, self.table.replica(*player));
            }
            if !seat.is_stalled && self.config.budget == AMPLE {
                for (id, expected) in &in_sight {
                    assert_eq!(
                        self.table.replica(*player).get(*id).map(sighting).as_ref(),
                        Some(expected),
                        "{id} is late"
                    );
                }
            }
        }
        let things = self.told.things.values_mut().chain(self.truth.things.values_mut());
        things.for_each(|thing| thing.stride = 0.0);
        views
    }

    fn settle(&mut self) -> BTreeMap<u64, View> {
        self.resync();
        self.table.seats.values_mut().for_each(|seat| seat.is_stalled = false);
        let (mut views, mut quiet_ticks) = (BTreeMap::new(), 0);
        // A frame that overspent its budget is followed by some ticks with none.
        while quiet_ticks < 12 {
            views = self.tick(&[], &views);
            let is_quiet = self.table.seats.values().all(|seat| seat.bytes == 0);
            quiet_ticks = if is_quiet { quiet_ticks + 1 } else { 0 };
        }
        for (&player, audit) in &self.audits {
            let held = self.table.replica(player).iter().map(|held| (held.entity, sighting(held)));
            assert_eq!((&held.collect::<View>(), audit.readies), (&views[&player], 1));
            self.sightings += views[&player].len();
        }
        views
    }
}

#[test]
fn players_get_what_they_are_entitled_to_and_never_more() {
    let mut sightings = 0;
    for seed in seeds(40) {
        println!("seed {seed}");
        let mut simulation = Simulation::new(seed);
        let mut views = simulation.settle();
        for step in 1..=300 {
            simulation.disturb();
            let messages = if simulation.is_authority_away && simulation.whims.chance(0.2) {
                simulation.resync();
                Vec::new()
            } else {
                simulation.act()
            };
            views = simulation.tick(&messages, &views);
            if step % 100 == 0 {
                views = simulation.settle();
            }
        }
        sightings += simulation.sightings;
    }
    assert!(sightings > 2000, "only {sightings} pairs were held");
}
