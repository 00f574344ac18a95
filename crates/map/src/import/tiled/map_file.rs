//! One Tiled map with its tilesets, from which a [`Map`](crate::Map) can be read with any settings.

use std::path::Path;

use super::collector::Collector;
use super::collision::{Classifier, is_automatic};
use super::conventions::is_wall_like;
use super::document::{self, Document};
use super::layout::Layout;
use super::tilesets::Tilesets;
use crate::import::contents::Contents;
use crate::import::names::{COLLISION, HOW_TO_OVERRIDE, mentions};
use crate::{Imported, Importer, InputError};

pub(super) struct MapFile {
    document: Document,
    layout: Layout,
    tilesets: Tilesets,
}

impl MapFile {
    pub(super) fn parse(text: &str, folder: &Path) -> Result<Self, InputError> {
        let mut document: Document = document::parse(text, "map")?;
        let layout = Layout::of(&document)?;
        let tilesets = Tilesets::load(&mut document, folder)?;
        Ok(Self { document, layout, tilesets })
    }

    /// Adds the names of the map's layers, properties and classes.
    pub(super) fn list<'a>(&'a self, contents: &mut Contents<'a>) {
        let mut owners = Vec::new();
        for layer in self.document.all_layers() {
            contents.layers.push(&layer.metadata.name);
            owners.push(&layer.metadata);
            owners.extend(layer.objects.iter().map(|object| &object.metadata));
            contents.objects.extend(layer.objects.iter().map(|object| &*object.metadata.name));
        }
        for tile in self.tilesets.all().iter().flat_map(|tileset| tileset.tiles.values()) {
            contents.has_tile_shapes |= !tile.objectgroup.objects.is_empty();
            owners.push(&tile.metadata);
            owners.extend(tile.objectgroup.objects.iter().map(|shape| &shape.metadata));
        }
        contents.classes.extend(owners.iter().map(|owner| owner.class()));
        contents.properties.extend(owners.iter().flat_map(|owner| owner.properties.names()));
    }

    /// Reads the map, which may turn out to have nothing that collides.
    pub(super) fn read(&self, importer: &Importer) -> Result<Imported, InputError> {
        let layers = self.document.all_layers();
        let has_collision_layer =
            layers.iter().any(|layer| mentions(&layer.metadata.name, COLLISION));
        let collect = |is_fallback| {
            let classifier = Classifier { importer, has_collision_layer, is_fallback };
            Collector::new(&self.layout, &self.tilesets, classifier).collect(&self.document)
        };
        let (mut imported, mut findings) = collect(false)?;
        let is_fallback = !findings.has_collider() && !importer.open_field;
        if is_fallback {
            (imported, findings) = collect(true)?;
        } else if !has_collision_layer && !importer.open_field && is_automatic(importer) {
            let names = layers
                .iter()
                .filter(|layer| layer.has_contents())
                .map(|layer| &*layer.metadata.name);
            let unused = names.filter(|name| {
                is_wall_like(name)
                    && !findings.has_layer(name)
                    && importer.override_for(name).is_none()
            });
            imported.warnings.extend(unused.map(|name| {
                let cause = "nothing in it is marked to collide";
                format!("layer {name:?} is left out, since {cause}{HOW_TO_OVERRIDE}")
            }));
        }
        findings.report(is_fallback, &mut imported);
        let missing = self.tilesets.all().iter().filter_map(|tileset| tileset.missing.as_ref());
        imported.warnings.extend(missing.map(|path| {
            format!("the tileset {path:?} is missing, so none of its tiles is taken to collide")
        }));
        Ok(imported)
    }
}
