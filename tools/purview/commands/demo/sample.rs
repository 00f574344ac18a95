//! The worlds that the demo can show, each with a trace for the bots to play.

use purview_atlas::Atlas;
use purview_bake::{Options, bake_level};
use purview_map::{Level, Map, Up};
use purview_replay::{Model, Trace, TraceSettings};

use crate::interest::InterestArgs;
use crate::report::note;
use crate::world::bake;

const TOWN: &str = include_str!("../../../../maps/town.ron");
const TOWN_TRACE: &str = include_str!("../../../../traces/town.csv");
const TOWER: &[u8] = include_bytes!("../../../../maps/tower.gltf");

/// The tower is in metres. A player sees across most of it, and the bots walk where a visitor may run.
const TOWER_RADIUS: f64 = 32.0;
const TOWER_MAX_SPEED: f64 = 6.0;
const TOWER_BOT_SPEED: f64 = 2.5;
const TOWER_BOTS: usize = 16;

pub(super) struct Sample {
    pub(super) atlas: Atlas,
    pub(super) trace: Trace,
    pub(super) flags: InterestArgs,
}

impl Sample {
    /// A flat map.
    pub(super) fn town() -> anyhow::Result<Self> {
        let atlas = bake(&Map::from_ron(TOWN)?, &Options::default())?;
        let (tiles, items) = (atlas.tiles().len(), atlas.items().len());
        note(format_args!("baked a town of {tiles} tiles and {items} items"));
        Ok(Self {
            atlas,
            trace: Trace::from_csv(TOWN_TRACE)?,
            flags: InterestArgs::with_solid_walls(),
        })
    }

    /// A level with two floors.
    pub(super) fn tower() -> anyhow::Result<Self> {
        let level = Level::from_gltf(TOWER, Up::Y)?;
        let atlas = bake_level(&level, &Options::default().radius(TOWER_RADIUS))?;
        let (doors, items) = (atlas.doors().len(), atlas.items().len());
        note(format_args!("baked a tower with two floors, {doors} doors and {items} items"));
        let mut settings = TraceSettings::new(Model::Routes, TOWER_BOT_SPEED);
        settings.entities = TOWER_BOTS;
        let trace = Trace::generate(&atlas, &settings)?;
        Ok(Self {
            atlas,
            trace,
            flags: InterestArgs::with_solid_walls().or_max_speed(TOWER_MAX_SPEED),
        })
    }
}
