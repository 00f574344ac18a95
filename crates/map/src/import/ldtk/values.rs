//! What each value of each IntGrid layer stops.

use std::collections::HashMap;

use super::project::{GridValue, LayerKind};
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
pub(super) type Meanings<'a> = HashMap<&'a str, HashMap<u32, Stops>>;

pub(super) fn choose<'a>(
    layers: &'a [LayerKind],
    importer: &Importer,
    notes: &mut Vec<String>,
) -> Result<Meanings<'a>, InputError> {
    let grids: Vec<&LayerKind> = layers.iter().filter(|layer| layer.kind == "IntGrid").collect();
    let mut known: Vec<&str> = grids.iter().map(|layer| layer.identifier.as_str()).collect();
    names::check_known("IntGrid layer", importer.layers.iter(), &known)?;
    let values = grids.iter().flat_map(|layer| &layer.int_grid_values);
    let labels: Vec<String> = values.map(label).collect();
    known.extend(labels.iter().map(String::as_str));
    names::check_known(
        "IntGrid layer or value",
        importer.stops.iter().map(|rule| &rule.0),
        &known,
    )?;

    let is_named_so = |layer: &&LayerKind| match &importer.layers[..] {
        [] => [COLLISION, WALL].iter().any(|words| mentions(&layer.identifier, words)),
        given => given.iter().any(|name| names::same(name, &layer.identifier)),
    };
    let any_is_named_so = grids.iter().any(is_named_so);
    let mut meanings = Meanings::new();
    for layer in &grids {
        let collides = is_named_so(layer) || grids.len() == 1;
        for value in &layer.int_grid_values {
            let name = label(value);
            let rule = importer.rule_for(&name).or(importer.rule_for(&layer.identifier));
            let guess = guess(&name, collides).filter(|_| collides || !any_is_named_so);
            let stops = rule.unwrap_or(guess);
            let effect = stops.map_or("nothing".into(), |stops| stops.to_string());
            notes.push(format!("layer {:?}, value {name:?} stops {effect}", layer.identifier));
            meanings.entry(&layer.identifier).or_default().extend(stops.map(|s| (value.value, s)));
        }
    }
    Ok(meanings)
}

fn label(value: &GridValue) -> String {
    value.identifier.clone().unwrap_or_else(|| value.value.to_string())
}

fn guess(name: &str, layer_collides: bool) -> Option<Stops> {
    let meanings = [
        (SEE_THROUGH, Some(Stops::Walking)),
        (COVER, Some(Stops::Sight)),
        (WALL, Some(Stops::Both)),
        (COLLISION, Some(Stops::Both)),
        (PASSABLE, None),
    ];
    let meaning = meanings.into_iter().find(|(words, _)| mentions(name, words));
    meaning.map_or(layer_collides.then_some(Stops::Both), |(_, stops)| stops)
}
