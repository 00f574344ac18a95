//! The parts of an LDtk project that matter to collision, and the positions of its levels.

use std::path::Path;

use glam::DVec2;
use serde::Deserialize;

use crate::import::json;
use crate::import::limits::FILE_LIMIT_BYTES;
use crate::{InputError, read_text};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Project {
    pub(super) defs: Definitions,
    world_layout: Option<String>,
    #[serde(default)]
    levels: Vec<Level>,
    #[serde(default)]
    worlds: Vec<World>,
}

#[derive(Deserialize)]
pub(super) struct Definitions {
    pub(super) layers: Vec<LayerDefinition>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct LayerDefinition {
    pub(super) identifier: String,
    #[serde(rename = "__type")]
    pub(super) kind: String,
    #[serde(default)]
    pub(super) int_grid_values: Vec<GridValue>,
}

#[derive(Deserialize)]
pub(super) struct GridValue {
    pub(super) value: u32,
    pub(super) identifier: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct World {
    world_layout: Option<String>,
    levels: Vec<Level>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Level {
    pub(super) identifier: String,
    #[serde(default)]
    world_x: f64,
    #[serde(default)]
    world_y: f64,
    #[serde(default)]
    pub(super) world_depth: i32,
    /// The index of the level's world, which [`Project::take_levels`] fills in.
    #[serde(skip)]
    pub(super) world: usize,
    px_wid: f64,
    px_hei: f64,
    layer_instances: Option<Vec<Layer>>,
    external_rel_path: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Layer {
    #[serde(rename = "__identifier")]
    pub(super) identifier: String,
    #[serde(rename = "__cWid")]
    pub(super) columns: u16,
    #[serde(rename = "__cHei")]
    pub(super) rows: u16,
    #[serde(rename = "__gridSize")]
    pub(super) grid_size: f64,
    #[serde(rename = "__pxTotalOffsetX", default)]
    pub(super) offset_x: f64,
    #[serde(rename = "__pxTotalOffsetY", default)]
    pub(super) offset_y: f64,
    #[serde(default)]
    pub(super) int_grid_csv: Vec<u32>,
    #[serde(default)]
    pub(super) entity_instances: Vec<Entity>,
}

#[derive(Deserialize)]
pub(super) struct Entity {
    #[serde(rename = "__identifier")]
    pub(super) identifier: String,
    #[serde(rename = "__pivot", default)]
    pub(super) pivot: DVec2,
    pub(super) px: DVec2,
    #[serde(default)]
    pub(super) width: f64,
    #[serde(default)]
    pub(super) height: f64,
}

impl Project {
    /// The levels of every world. In a linear layout they have no position, so they go end to end.
    pub(super) fn take_levels(&mut self) -> Vec<Level> {
        let levels = std::mem::take(&mut self.levels);
        let main = World { world_layout: self.world_layout.take(), levels };
        let mut all = Vec::new();
        for (index, world) in [main].into_iter().chain(self.worlds.drain(..)).enumerate() {
            let direction = match world.world_layout.as_deref() {
                Some("LinearHorizontal") => Some(DVec2::X),
                Some("LinearVertical") => Some(DVec2::Y),
                _ => None,
            };
            let mut next = DVec2::ZERO;
            for mut level in world.levels {
                if let Some(direction) = direction {
                    (level.world_x, level.world_y) = next.into();
                    next += level.size() * direction;
                }
                all.push(Level { world: index, ..level });
            }
        }
        all
    }
}

impl Level {
    pub(super) fn corner(&self) -> DVec2 {
        DVec2::new(self.world_x, self.world_y)
    }

    pub(super) fn size(&self) -> DVec2 {
        DVec2::new(self.px_wid, self.px_hei)
    }

    /// The level's layers, which may be saved in a file of their own.
    pub(super) fn into_layers(self, folder: &Path) -> Result<Vec<Layer>, InputError> {
        let (None, Some(file)) = (&self.layer_instances, &self.external_rel_path) else {
            return Ok(self.layer_instances.unwrap_or_default());
        };
        let path = folder.join(file);
        let level = json::parse::<Self>(&read_text(&path, FILE_LIMIT_BYTES)?);
        Ok(level.map_err(|error| error.in_file(&path))?.layer_instances.unwrap_or_default())
    }
}
