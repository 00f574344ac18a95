//! The authority's batches, which are the same each time that they are asked for.

use purview_client::{Audience, Op, PlayerSettings, Traits};
use purview_server::{Clock, Config};
use purview_space::Interest;
use rand::SeedableRng;
use rand_pcg::Pcg64Mcg;

use crate::commands::bench::city::{City, MAX_SPEED, RADIUS};
use crate::commands::bench::walkers::{Spread, Walkers, point};

const CHANNEL: &str = "news";

pub(super) struct Script {
    pub(super) city: City,
    pub(super) players: u64,
    walkers: Walkers,
    steps: u64,
}

/// The look-ahead does not follow the round trip, which the reference could not know.
pub(super) fn config() -> Config {
    let mut config = Config::new(Interest::radius(RADIUS.into()).max_speed(MAX_SPEED.into()));
    (config.clock, config.max_look_ahead) = (Clock::Authority, 0.0);
    config
}

/// The flags that give a server [`config`].
pub(super) fn flags() -> String {
    let Interest { radius, max_speed, reach, look_ahead, linger, .. } = config().interest;
    format!(
        "--clock authority --max-look-ahead 0 --radius {radius} --max-speed {max_speed} \
         --reach {reach} --look-ahead {look_ahead} --linger {linger}"
    )
}

impl Script {
    pub(super) fn new(entities: usize, players: u64, is_skewed: bool) -> Self {
        let mut random = Pcg64Mcg::seed_from_u64(1);
        let (room, spread) = if is_skewed {
            (entities * 9 / 4, Spread::Corners)
        } else {
            (entities, Spread::Crowd(0))
        };
        let city = City::for_walkers(room, &mut random);
        Self { walkers: Walkers::new(&city, entities, spread, random), city, players, steps: 0 }
    }

    /// One step of every walker, or the whole world after that step.
    pub(super) fn next(&mut self, is_whole: bool) -> Vec<Op> {
        self.walkers.step(&self.city, config().tick_rate.recip() as f32);
        self.steps += 1;
        let places = (0..).zip(self.walkers.places.iter().map(|&at| point(at)));
        if is_whole {
            let enrol = |id: u64| {
                let (eyes, channels) = (vec![id], vec![CHANNEL.into()]);
                Op::SetPlayer(id, PlayerSettings { eyes, channels, ..Default::default() }.into())
            };
            let spawns = places.map(|(id, at)| Op::spawn(id, at, Traits::default()));
            return [Op::Resync]
                .into_iter()
                .chain(spawns)
                .chain((0..self.players).map(enrol))
                .collect();
        }
        // Messages show whether a handover loses or doubles an event.
        let (news, speaker) =
            (self.steps.to_le_bytes().to_vec(), self.steps % self.walkers.places.len() as u64);
        let messages = [Audience::Channel(CHANNEL.into()), Audience::Entity(speaker)];
        let messages = messages.map(|audience| Op::Emit(audience, news.clone()));
        places.map(|(id, at)| Op::Move(id, at)).chain(messages).collect()
    }
}
