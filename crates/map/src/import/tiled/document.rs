//! The parts of Tiled's files that matter to collision, under the names that its JSON uses.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer};

use super::encoding::Data;
use super::metadata::{Metadata, Properties};
use super::xml;
use crate::InputError;
use crate::import::json::{self, Xy};

/// Reads a map, a tileset or a template, in either syntax.
pub(super) fn parse<T: DeserializeOwned>(text: &str, kind: &str) -> Result<T, InputError> {
    if json::is_object(text) { json::parse(text) } else { json::read(xml::to_json(text, kind)?) }
}

/// A map file.
#[derive(Deserialize)]
pub(super) struct Document {
    pub(super) orientation: String,
    pub(super) width: u32,
    pub(super) height: u32,
    pub(super) tilewidth: u32,
    pub(super) tileheight: u32,
    #[serde(default)]
    pub(super) infinite: bool,
    #[serde(default)]
    pub(super) hexsidelength: u32,
    pub(super) staggeraxis: Option<String>,
    pub(super) staggerindex: Option<String>,
    #[serde(default)]
    pub(super) tilesets: Vec<Tileset>,
    #[serde(default)]
    pub(super) layers: Vec<Layer>,
}

/// A layer of any kind: it has cells, objects or other layers.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Layer {
    #[serde(flatten)]
    pub(super) metadata: Metadata,
    pub(super) visible: Option<bool>,
    pub(super) offsetx: f64,
    pub(super) offsety: f64,
    pub(super) width: u32,
    pub(super) height: u32,
    pub(super) encoding: String,
    pub(super) compression: String,
    pub(super) data: Option<Data>,
    pub(super) chunks: Vec<Chunk>,
    pub(super) objects: Vec<Object>,
    pub(super) layers: Vec<Layer>,
}

/// A piece of an infinite layer.
#[derive(Deserialize)]
pub(super) struct Chunk {
    pub(super) x: i32,
    pub(super) y: i32,
    pub(super) width: u32,
    pub(super) height: u32,
    pub(super) data: Data,
}

/// A shape or a tile in an object layer. Unset fields come from its template, if it has one.
#[derive(Clone, Default, Deserialize)]
#[serde(default)]
pub(super) struct Object {
    #[serde(flatten)]
    pub(super) metadata: Metadata,
    /// A number in Tiled, but other tools write any text.
    pub(super) id: Option<String>,
    pub(super) template: Option<String>,
    pub(super) x: f64,
    pub(super) y: f64,
    pub(super) width: Option<f64>,
    pub(super) height: Option<f64>,
    pub(super) rotation: Option<f64>,
    pub(super) gid: Option<u32>,
    pub(super) ellipse: bool,
    pub(super) capsule: bool,
    pub(super) point: bool,
    pub(super) text: Option<serde::de::IgnoredAny>,
    pub(super) polygon: Option<Vec<Xy>>,
    pub(super) polyline: Option<Vec<Xy>>,
}

/// A template file: the defaults for objects that refer to it.
#[derive(Deserialize)]
pub(super) struct Template {
    pub(super) tileset: Option<Tileset>,
    pub(super) object: Object,
}

/// A tileset, or just the name of its file.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Tileset {
    pub(super) firstgid: u32,
    pub(super) source: Option<String>,
    pub(super) tilewidth: f64,
    pub(super) tileheight: f64,
    pub(super) tileoffset: Xy,
    pub(super) objectalignment: String,
    pub(super) tilerendersize: String,
    pub(super) fillmode: String,
    pub(super) grid: Grid,
    #[serde(deserialize_with = "by_id")]
    pub(super) tiles: BTreeMap<u32, Tile>,
    /// Where Tiled kept tiles' properties before version 1.2.
    pub(super) tileproperties: BTreeMap<u32, Properties>,
    /// The tileset's file, if that does not exist.
    #[serde(skip)]
    pub(super) missing: Option<PathBuf>,
    /// Whether any tile has a property of Grid Engine's.
    #[serde(skip)]
    pub(super) is_for_grid_engine: bool,
    /// Whether any tile has collision shapes, or a property about collision.
    #[serde(skip)]
    pub(super) marks_collision: bool,
}

/// The grid on which a tileset's collision shapes are drawn.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Grid {
    pub(super) orientation: String,
    pub(super) width: f64,
    pub(super) height: f64,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Tile {
    #[serde(flatten)]
    pub(super) metadata: Metadata,
    id: u32,
    #[serde(rename = "imagewidth")]
    pub(super) image_width: Option<f64>,
    #[serde(rename = "imageheight")]
    pub(super) image_height: Option<f64>,
    /// The size of the part of the image that is used.
    pub(super) width: Option<f64>,
    pub(super) height: Option<f64>,
    pub(super) objectgroup: Layer,
}

/// Reads a tileset's tiles, which are a list, or before Tiled 1.2 an object keyed by id.
fn by_id<'a, D: Deserializer<'a>>(input: D) -> Result<BTreeMap<u32, Tile>, D::Error> {
    let tiles = serde_json::Value::deserialize(input)?;
    let by_id = if tiles.is_object() {
        json::read(tiles)
    } else {
        let list = json::read::<Vec<Tile>>(tiles);
        list.map(|tiles| tiles.into_iter().map(|tile| (tile.id, tile)).collect())
    };
    by_id.map_err(serde::de::Error::custom)
}

impl Document {
    /// Every layer and group, each before those that it holds.
    pub(super) fn all_layers(&self) -> Vec<&Layer> {
        let mut all = Vec::new();
        let mut pending: Vec<&Layer> = self.layers.iter().rev().collect();
        while let Some(layer) = pending.pop() {
            all.push(layer);
            pending.extend(layer.layers.iter().rev());
        }
        all
    }
}

impl Layer {
    /// Whether the layer is for tiles, even if it has none.
    pub(super) fn is_tile_layer(&self) -> bool {
        self.data.is_some() || !self.chunks.is_empty() || self.metadata.is_tile_layer()
    }

    /// Whether the layer has cells or objects of its own.
    pub(super) fn has_contents(&self) -> bool {
        self.data.is_some() || !self.chunks.is_empty() || !self.objects.is_empty()
    }
}

impl Object {
    /// Fills in what is unset from a template.
    pub(super) fn inherit(&mut self, template: &Self) {
        self.metadata.inherit(&template.metadata);
        self.width = self.width.or(template.width);
        self.height = self.height.or(template.height);
        self.rotation = self.rotation.or(template.rotation);
        self.gid = self.gid.or(template.gid);
        let has_points = self.polygon.is_some() || self.polyline.is_some();
        if !(has_points || self.ellipse || self.capsule || self.point) {
            self.ellipse = template.ellipse;
            self.capsule = template.capsule;
            self.point = template.point;
            self.text = self.text.or(template.text);
            self.polygon.clone_from(&template.polygon);
            self.polyline.clone_from(&template.polyline);
        }
    }
}
