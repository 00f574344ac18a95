//! The generated walkers that both sides serve.

use anyhow::ensure;
use purview_atlas::Atlas;
use purview_replay::{Model, Recipe, Trace};
use purview_space::{Interest, PolicyKind};

pub(crate) const TICK_RATE: f64 = 10.0;

pub(crate) type Place = [f64; 2];

pub(crate) struct Scene {
    pub(crate) atlas: Atlas,
    /// This many of the first entities are players' avatars.
    pub(crate) players: usize,
    /// For each tick, where each entity is.
    pub(crate) steps: Vec<Vec<Place>>,
}

impl Scene {
    pub(crate) fn generate(atlas: Atlas, players: usize, entities: usize) -> anyhow::Result<Self> {
        ensure!((1..=entities).contains(&players), "PLAYERS should be from 1 to ENTITIES");
        let mut recipe = Recipe::new(Model::Random, atlas.radius() / 8.0);
        (recipe.entities, recipe.seconds, recipe.rate) = (entities, 10.0, TICK_RATE);
        let mut csv = Vec::new();
        Trace::generate(&atlas, &recipe)?.write_csv(&mut csv)?;

        let mut steps = vec![vec![[0.0; 2]; entities]; (recipe.seconds * TICK_RATE) as usize + 1];
        for row in String::from_utf8(csv)?.lines().skip(1) {
            let row: Vec<f64> = row.split(',').map(str::parse).collect::<Result<_, _>>()?;
            steps[(row[0] * TICK_RATE).round() as usize][row[1] as usize] = [row[2], row[3]];
        }
        Ok(Self { atlas, players, steps })
    }

    /// With the default reach, look-ahead and linger.
    pub(crate) fn interest(&self) -> Interest {
        Interest::radius(self.atlas.radius()).max_speed(self.atlas.radius() / 6.0)
    }

    /// With none of them, like the grid.
    pub(crate) fn bare(&self, policy: PolicyKind) -> Interest {
        self.interest().policy(policy).reach(0.0).look_ahead(0.0).linger(0.0)
    }
}
