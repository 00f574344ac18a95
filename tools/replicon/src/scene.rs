//! The generated walkers that both sides serve.

use anyhow::ensure;
use purview_atlas::Atlas;
use purview_replay::{Model, Trace, TraceSettings};
use purview_space::{Interest, PolicyKind};

pub(crate) const TICK_RATE: f64 = 10.0;

pub(crate) type Point = [f64; 2];

pub(crate) struct Scene {
    pub(crate) atlas: Atlas,
    /// The first so many entities are the players' avatars.
    pub(crate) players: usize,
    /// For each tick, where each entity is.
    pub(crate) steps: Vec<Vec<Point>>,
}

impl Scene {
    pub(crate) fn generate(atlas: Atlas, players: usize, entities: usize) -> anyhow::Result<Self> {
        ensure!((1..=entities).contains(&players), "PLAYERS should be from 1 to ENTITIES");
        let mut settings = TraceSettings::new(Model::Random, atlas.radius() / 8.0);
        settings.entities = entities;
        settings.seconds = 10.0;
        settings.rate = TICK_RATE;
        let mut csv = Vec::new();
        Trace::generate(&atlas, &settings)?.write_csv(&mut csv)?;

        let mut steps = vec![vec![[0.0; 2]; entities]; (settings.seconds * TICK_RATE) as usize + 1];
        for row in String::from_utf8(csv)?.lines().skip(1) {
            let row: Vec<f64> = row.split(',').map(str::parse).collect::<Result<_, _>>()?;
            steps[(row[0] * TICK_RATE).round() as usize][row[1] as usize] = [row[2], row[3]];
        }
        Ok(Self { atlas, players, steps })
    }

    /// The interest with the default reach, look-ahead and linger.
    pub(crate) fn interest(&self) -> Interest {
        Interest::radius(self.atlas.radius()).max_speed(self.atlas.radius() / 6.0)
    }

    /// The interest with no reach, look-ahead or linger, which the grid does not have either.
    pub(crate) fn without_margins(&self, policy: PolicyKind) -> Interest {
        self.interest().policy(policy).reach(0.0).look_ahead(0.0).linger(0.0)
    }
}
