//! Decides which layers, values, tiles and entities are marked breakable.

use serde_json::Value;

use super::project::{Entity, LayerDefinition};
use crate::Importer;
use crate::import::breakables::BREAKABLE;
use crate::import::names;

/// Whether one of these values, groups or tags is `breakable`, or is one that the user named.
pub(super) fn has_mark<'a>(importer: &Importer, names: impl IntoIterator<Item = &'a str>) -> bool {
    names.into_iter().any(|name| names::equal(name, BREAKABLE) || importer.names_breakable(name))
}

pub(super) fn is_layer_marked(importer: &Importer, layer: &LayerDefinition) -> bool {
    importer.names_breakable(&layer.identifier) || has_mark(importer, layer.tags())
}

/// A flag overrides the entity's field, and that overrides its tags and its layer.
pub(super) fn is_entity_marked(
    importer: &Importer,
    entity: &Entity,
    is_layer_marked: bool,
) -> bool {
    let field = entity.field(BREAKABLE).and_then(Value::as_bool);
    importer.names_breakable(&entity.identifier)
        || field.unwrap_or_else(|| is_layer_marked || has_mark(importer, entity.tags()))
}
