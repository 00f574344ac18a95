//! Decides what each value of each IntGrid layer stops.

use std::collections::HashMap;

use super::project::{GridValue, LayerDefinition};
use crate::import::importer::Override;
use crate::import::names::{self, COLLISION, SEE_THROUGH, WALL, mentions};
use crate::{Importer, InputError, Stops};

/// Values that designers paint in a collision layer, and that stop nothing.
const PASSABLE: &[&str] = &[
    "ladder", "floor", "grass", "path", "road", "walkable", "empty", "air", "none", "door",
    "stair", "bridge", "spike",
];

/// Values that hide what stands in them.
const COVER: &[&str] = &["bush", "smoke", "fog", "curtain"];

/// For each layer's name, the values that stop something.
pub(super) type StopsByLayer<'a> = HashMap<&'a str, HashMap<u32, Stops>>;

/// Applies the user's overrides, guesses the rest from their names, and notes each choice.
pub(super) fn choose<'a>(
    layers: &'a [LayerDefinition],
    importer: &Importer,
    notes: &mut Vec<String>,
) -> Result<StopsByLayer<'a>, InputError> {
    let grids: Vec<&LayerDefinition> =
        layers.iter().filter(|layer| layer.kind == "IntGrid").collect();
    let mut known: Vec<&str> = grids.iter().map(|layer| layer.identifier.as_str()).collect();
    names::check_known("IntGrid layer", importer.layers.iter(), &known)?;
    let values = grids.iter().flat_map(|layer| &layer.int_grid_values);
    let value_names: Vec<String> = values.map(value_name).collect();
    known.extend(value_names.iter().map(String::as_str));
    names::check_known(
        "IntGrid layer or value",
        importer.stops.iter().map(|rule| &rule.0),
        &known,
    )?;

    let is_collision_layer = |layer: &&LayerDefinition| match &importer.layers[..] {
        [] => [COLLISION, WALL].iter().any(|words| mentions(&layer.identifier, words)),
        given => given.iter().any(|name| names::equal(name, &layer.identifier)),
    };
    let has_collision_layer = grids.iter().any(is_collision_layer);
    let mut stops_by_layer = StopsByLayer::new();
    for layer in &grids {
        let collides = is_collision_layer(layer) || grids.len() == 1;
        for value in &layer.int_grid_values {
            let name = value_name(value);
            let stops =
                match importer.override_for(&name).or(importer.override_for(&layer.identifier)) {
                    Some(Override::Stop(stops)) => Some(stops),
                    Some(Override::LeaveOut) => None,
                    None if collides || !has_collision_layer => guess(&name, collides),
                    None => None,
                };
            let effect = stops.map_or("nothing".into(), |stops| stops.to_string());
            notes.push(format!("layer {:?}, value {name:?} stops {effect}", layer.identifier));
            let stops_by_value = stops_by_layer.entry(&layer.identifier).or_default();
            if let Some(stops) = stops {
                stops_by_value.insert(value.value, stops);
            }
        }
    }
    Ok(stops_by_layer)
}

fn value_name(value: &GridValue) -> String {
    value.identifier.clone().unwrap_or_else(|| value.value.to_string())
}

/// What a value stops, going by its name. One with an unknown name is solid if its layer collides.
fn guess(name: &str, layer_collides: bool) -> Option<Stops> {
    if mentions(name, SEE_THROUGH) {
        Some(Stops::Walking)
    } else if mentions(name, COVER) {
        Some(Stops::Sight)
    } else if mentions(name, WALL) || mentions(name, COLLISION) {
        Some(Stops::Both)
    } else if mentions(name, PASSABLE) {
        None
    } else {
        layer_collides.then_some(Stops::Both)
    }
}
