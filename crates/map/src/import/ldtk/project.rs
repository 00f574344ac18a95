//! The parts of an LDtk project that matter to collision, and the positions of its levels.

use std::cell::OnceCell;
use std::path::Path;

use glam::DVec2;
use serde::Deserialize;
use serde_json::Value;

use crate::import::limits::FILE_LIMIT_BYTES;
use crate::import::{json, names};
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
    #[serde(default)]
    tilesets: Vec<Tileset>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Tileset {
    uid: Option<i64>,
    #[serde(default)]
    enum_tags: Vec<EnumTag>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct EnumTag {
    enum_value_id: String,
    tile_ids: Vec<u32>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct LayerDefinition {
    pub(super) identifier: String,
    #[serde(rename = "__type")]
    kind: String,
    #[serde(default)]
    pub(super) int_grid_values: Vec<GridValue>,
    #[serde(default)]
    int_grid_values_groups: Vec<ValueGroup>,
    #[serde(default)]
    ui_filter_tags: Value,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct GridValue {
    pub(super) value: u32,
    identifier: Option<String>,
    group_uid: Option<i64>,
    /// The value as text, which is its name if it has no other.
    #[serde(skip)]
    number: OnceCell<String>,
}

#[derive(Deserialize)]
struct ValueGroup {
    uid: i64,
    identifier: Option<String>,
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
    #[serde(rename = "__tilesetDefUid")]
    pub(super) tileset: Option<i64>,
    #[serde(default)]
    pub(super) grid_tiles: Vec<Tile>,
    #[serde(default)]
    pub(super) auto_layer_tiles: Vec<Tile>,
}

#[derive(Deserialize)]
pub(super) struct Tile {
    /// The top left corner, in the layer's pixels.
    pub(super) px: DVec2,
    #[serde(rename = "t")]
    pub(super) id: Option<u32>,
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
    #[serde(rename = "__tags", default)]
    tags: Value,
    #[serde(rename = "fieldInstances", default)]
    fields: Value,
}

/// The texts in a list. Anything else has none, since a project need not use tags at all.
fn texts(list: &Value) -> impl Iterator<Item = &str> {
    list.as_array().into_iter().flatten().filter_map(Value::as_str)
}

impl Entity {
    pub(super) fn tags(&self) -> impl Iterator<Item = &str> {
        texts(&self.tags)
    }

    /// The value of a custom field.
    pub(super) fn field(&self, name: &str) -> Option<&Value> {
        let is_named = |field: &&Value| {
            field["__identifier"].as_str().is_some_and(|it| names::equal(it, name))
        };
        self.fields.as_array()?.iter().find(is_named)?.get("__value")
    }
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

impl Definitions {
    pub(super) fn all_tags(&self) -> impl Iterator<Item = &str> {
        self.tilesets.iter().flat_map(|tileset| &tileset.enum_tags).map(|tag| &*tag.enum_value_id)
    }

    pub(super) fn layer(&self, name: &str) -> Option<&LayerDefinition> {
        self.layers.iter().find(|layer| layer.identifier == name)
    }

    /// Whether any tile of a tileset has an enum tag.
    pub(super) fn has_tags(&self, tileset: Option<i64>) -> bool {
        let tilesets = self.tilesets.iter().filter(|candidate| candidate.uid == tileset);
        tilesets.flat_map(|tileset| &tileset.enum_tags).any(|tag| !tag.tile_ids.is_empty())
    }

    /// The enum tags of one tile of a tileset.
    pub(super) fn tags_of(&self, tileset: Option<i64>, tile: Option<u32>) -> Vec<&str> {
        let tilesets = self.tilesets.iter().filter(|candidate| candidate.uid == tileset);
        let tags = tilesets.flat_map(|tileset| &tileset.enum_tags);
        let tags = tags.filter(|tag| tile.is_some_and(|tile| tag.tile_ids.contains(&tile)));
        tags.map(|tag| &*tag.enum_value_id).collect()
    }
}

impl LayerDefinition {
    pub(super) fn tags(&self) -> impl Iterator<Item = &str> {
        texts(&self.ui_filter_tags)
    }

    pub(super) fn is_int_grid(&self) -> bool {
        names::equal(&self.kind, "IntGrid")
    }

    pub(super) fn is_tiles(&self) -> bool {
        names::equal(&self.kind, "Tiles")
    }

    /// The name of the group that a value is in.
    pub(super) fn group_of(&self, value: &GridValue) -> Option<&str> {
        let mut groups = self.int_grid_values_groups.iter();
        groups.find(|group| Some(group.uid) == value.group_uid)?.identifier.as_deref()
    }
}

impl GridValue {
    pub(super) fn is_named(&self) -> bool {
        self.identifier.is_some()
    }

    pub(super) fn name(&self) -> &str {
        self.identifier
            .as_ref()
            .unwrap_or_else(|| self.number.get_or_init(|| self.value.to_string()))
    }
}

impl Level {
    pub(super) fn corner(&self) -> DVec2 {
        DVec2::new(self.world_x, self.world_y)
    }

    pub(super) fn size(&self) -> DVec2 {
        DVec2::new(self.px_wid, self.px_hei)
    }

    /// Reads the level's layers, if they are saved in a file of their own.
    pub(super) fn load_layers(&mut self, folder: &Path) -> Result<(), InputError> {
        if let (None, Some(file)) = (&self.layer_instances, &self.external_rel_path) {
            let path = folder.join(file);
            let level = json::parse::<Self>(&read_text(&path, FILE_LIMIT_BYTES)?);
            self.layer_instances = level.map_err(|error| error.in_file(&path))?.layer_instances;
        }
        Ok(())
    }

    pub(super) fn layers(&self) -> &[Layer] {
        self.layer_instances.as_deref().unwrap_or_default()
    }
}
