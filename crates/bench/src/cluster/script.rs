//! The authority's batches. They are seeded, so the live run and the reference get the same ones.

use purview_client::{Audience, EntitySettings, Op, PlayerSettings};
use purview_hub::HubConfig;
use purview_space::Interest;
use rand::SeedableRng;
use rand_pcg::Pcg64Mcg;

use crate::city::{City, MAX_SPEED, RADIUS};
use crate::walkers::{Spread, Walkers, to_point};

const CHANNEL: &str = "news";

/// The world of the benchmark. The first `players` walkers are the players' avatars.
pub(super) struct Script {
    pub(super) city: City,
    pub(super) players: u64,
    walkers: Walkers,
    steps: u64,
}

/// The config of every server. Look-ahead is not raised for a slow connection, because the
/// reference could not know the round-trip times.
pub(super) fn hub_config() -> HubConfig {
    let mut config = HubConfig::new(Interest::radius(RADIUS.into()).max_speed(MAX_SPEED.into()));
    config.max_look_ahead = 0.0;
    config
}

/// The flags that give a server [`hub_config`], and make it tick at each of the authority's
/// batches.
pub(super) fn server_flags() -> String {
    let Interest { radius, max_speed, reach, look_ahead, linger, .. } = hub_config().interest;
    format!(
        "--clock authority --max-look-ahead 0 --radius {radius} --max-speed {max_speed} \
         --reach {reach} --look-ahead {look_ahead} --linger {linger}"
    )
}

impl Script {
    pub(super) fn new(entities: usize, players: u64, is_skewed: bool) -> Self {
        let mut random = Pcg64Mcg::seed_from_u64(1);
        // The corners are four ninths of the city, so a larger city keeps the density the same.
        let (capacity, spread) = if is_skewed {
            (entities * 9 / 4, Spread::Corners)
        } else {
            (entities, Spread::Crowd(0))
        };
        let city = City::for_walkers(capacity, &mut random);
        Self { walkers: Walkers::new(&city, entities, spread, random), city, players, steps: 0 }
    }

    /// Steps every walker. Returns the moves, or for a resync the whole world after the step.
    pub(super) fn next_batch(&mut self, is_resync: bool) -> Vec<Op> {
        self.walkers.step(&self.city, hub_config().tick_rate.recip() as f32);
        self.steps += 1;
        let positions = (0..).zip(self.walkers.positions.iter().map(|&at| to_point(at)));
        if is_resync {
            let set_player = |id: u64| {
                let settings = PlayerSettings {
                    eyes: vec![id],
                    channels: vec![CHANNEL.into()],
                    ..Default::default()
                };
                Op::SetPlayer(id, settings.into())
            };
            let spawns = positions.map(|(id, at)| Op::spawn(id, at, EntitySettings::default()));
            return [Op::Resync]
                .into_iter()
                .chain(spawns)
                .chain((0..self.players).map(set_player))
                .collect();
        }
        // Messages show whether a handover loses or repeats an event.
        let payload = self.steps.to_le_bytes().to_vec();
        let sender = self.steps % self.walkers.positions.len() as u64;
        let messages = [Audience::Channel(CHANNEL.into()), Audience::Entity(sender)];
        let messages = messages.map(|audience| Op::Emit(audience, payload.clone()));
        positions.map(|(id, at)| Op::Move(id, at)).chain(messages).collect()
    }
}
