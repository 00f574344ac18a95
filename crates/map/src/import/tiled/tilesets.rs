//! Loads the tilesets and templates that a map refers to.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use serde::de::DeserializeOwned;

use super::conventions::{Marking, is_grid_engine_property};
use super::document::{self, Document, Layer, Object, Template, Tile, Tileset};
use crate::import::limits::FILE_LIMIT_BYTES;
use crate::{InputError, read_text};

/// The high bits of a tile's number say how it is flipped.
pub(super) const FLIP_BITS: u32 = 0xF000_0000;

/// Stands in for a tile that its tileset says nothing about.
static DEFAULT_TILE: LazyLock<Tile> = LazyLock::new(Tile::default);

/// The tilesets of a map and of its templates, in the order of their first tiles' numbers.
pub(super) struct Tilesets(Vec<Tileset>);

impl Tilesets {
    /// Reads the tilesets, and fills in each of the map's objects from its template.
    pub(super) fn load(document: &mut Document, folder: &Path) -> Result<Self, InputError> {
        let tilesets = document.tilesets.drain(..).map(|tileset| load_tileset(tileset, folder));
        let mut tilesets = Self(tilesets.collect::<Result<_, _>>()?);
        tilesets.0.sort_by_key(|tileset| tileset.firstgid);

        let mut templates = HashMap::<PathBuf, Object>::new();
        let mut pending: Vec<&mut Layer> = document.layers.iter_mut().collect();
        while let Some(Layer { objects, layers, .. }) = pending.pop() {
            for object in objects {
                let Some(path) = object.template.as_ref().map(|file| resolve_path(folder, file))
                else {
                    continue;
                };
                if !templates.contains_key(&path) {
                    templates.insert(path.clone(), tilesets.load_template(&path)?);
                }
                object.inherit(&templates[&path]);
            }
            pending.extend(layers);
        }
        // An object that shows a missing tile still needs a size, if it is an item or a door.
        for tileset in tilesets.0.iter_mut().filter(|tileset| tileset.missing.is_some()) {
            tileset.tilewidth = document.tilewidth.into();
            tileset.tileheight = document.tileheight.into();
        }
        Ok(tilesets)
    }

    /// Loads a template's object. A template numbers its tile in a tileset of its own, which need
    /// not be one of the map's. That tileset is given numbers far past any that the map uses.
    fn load_template(&mut self, path: &Path) -> Result<Object, InputError> {
        const GIDS_PER_TEMPLATE: u32 = 1 << 17;
        let Template { tileset, mut object } = read(path, "template")?;
        if let (Some(tileset), Some(gid)) = (tileset, &mut object.gid) {
            let tileset = load_tileset(tileset, path.parent().unwrap_or(path))?;
            let last = self.0.last().map_or(0, |last| last.firstgid);
            let firstgid = last.max(1 << 26).saturating_add(GIDS_PER_TEMPLATE);
            let id = (*gid & !FLIP_BITS).checked_sub(tileset.firstgid);
            let id = id
                .filter(|&id| id < GIDS_PER_TEMPLATE && firstgid < !FLIP_BITS - GIDS_PER_TEMPLATE);
            let id = id.ok_or_else(|| InputError::new("its tile is out of range").in_file(path))?;
            *gid = (*gid & FLIP_BITS) | (firstgid + id);
            self.0.push(Tileset { firstgid, ..tileset });
        }
        Ok(object)
    }

    pub(super) fn all(&self) -> &[Tileset] {
        &self.0
    }

    pub(super) fn tile(&self, gid: u32) -> Result<(&Tileset, &Tile), InputError> {
        let number = gid & !FLIP_BITS;
        let tileset = self.0.iter().rfind(|tileset| tileset.firstgid <= number);
        let tileset =
            tileset.ok_or_else(|| InputError::new(format!("tile {number} is in no tileset")))?;
        Ok((tileset, tileset.tiles.get(&(number - tileset.firstgid)).unwrap_or(&DEFAULT_TILE)))
    }
}

fn load_tileset(mut tileset: Tileset, folder: &Path) -> Result<Tileset, InputError> {
    // A name that starts with a colon is built into the editor, and has no collision data.
    if let Some(file) = tileset.source.as_ref().filter(|file| !file.starts_with(':')) {
        let path = resolve_path(folder, file);
        if path.is_file() {
            tileset = Tileset { firstgid: tileset.firstgid, ..read(&path, "tileset")? };
        } else {
            tileset.missing = Some(path);
        }
    }
    for (id, properties) in std::mem::take(&mut tileset.tileproperties) {
        tileset.tiles.entry(id).or_default().metadata.properties = properties;
    }
    let is_marked = |tile: &Tile| tile.metadata.properties.names().any(is_grid_engine_property);
    tileset.is_for_grid_engine = tileset.tiles.values().any(is_marked);
    tileset.marks_collision = tileset.tiles.values().any(|tile| {
        !tile.objectgroup.objects.is_empty()
            || tile.metadata.property("stops").is_some()
            || Marking::of(&[&tile.metadata]).is_some()
    });
    Ok(tileset)
}

pub(super) fn resolve_path(folder: &Path, file: &str) -> PathBuf {
    folder.join(file.replace('\\', "/"))
}

fn read<T: DeserializeOwned>(path: &Path, kind: &str) -> Result<T, InputError> {
    if !path.is_file() {
        return Err(InputError::new(format!("its {kind} {} is missing", path.display())));
    }
    document::parse(&read_text(path, FILE_LIMIT_BYTES)?, kind).map_err(|error| error.in_file(path))
}
