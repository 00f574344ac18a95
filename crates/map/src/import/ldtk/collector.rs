//! Turns the IntGrid values and the tiles of LDtk's layers into obstacles.

use std::collections::HashMap;

use glam::DVec2;

use super::project::{Layer, LayerDefinition};
use super::rules::{Decision, Rules};
use crate::import::cells::Cells;
use crate::import::names;
use crate::import::tally::Tally;
use crate::{Imported, InputError, Obstacle};

/// One pass over the layers, and the decisions made so far.
pub(super) struct Collector<'a> {
    rules: Rules<'a>,
    /// Each decision that was applied, with its layer's name and what it was about.
    decisions: Tally<(&'a str, String, Decision)>,
}

impl<'a> Collector<'a> {
    pub(super) fn new(rules: Rules<'a>) -> Self {
        Self { rules, decisions: Tally::default() }
    }

    /// The obstacles of a layer whose top left corner is at `corner`.
    pub(super) fn obstacles(
        &mut self,
        layer: &Layer,
        corner: DVec2,
    ) -> Result<Vec<Obstacle>, InputError> {
        let mut cells = Cells::default();
        let definitions = &self.rules.definitions.layers;
        if let Some(definition) = definitions.iter().find(|it| it.identifier == layer.identifier) {
            if definition.is_int_grid() {
                self.add_values(layer, definition, &mut cells)?;
            }
            self.add_tiles(layer, definition, &mut cells)?;
        }
        Ok(cells.obstacles(|at| (corner + DVec2::from(at) * layer.grid_size).into()))
    }

    fn add_values(
        &mut self,
        layer: &Layer,
        definition: &'a LayerDefinition,
        cells: &mut Cells,
    ) -> Result<(), InputError> {
        let Layer { columns, rows, int_grid_csv: values, .. } = layer;
        if values.len() != usize::from(*columns) * usize::from(*rows) {
            let cause = format!("{} values in a grid of {columns} by {rows}", values.len());
            return Err(InputError::new(cause));
        }
        let positions = (0..*rows).flat_map(|row| (0..*columns).map(move |column| [column, row]));
        let mut stops_by_value = HashMap::new();
        for (cell, &number) in positions.zip(values) {
            let stops = stops_by_value.entry(number).or_insert_with(|| {
                let value = definition.int_grid_values.iter().find(|it| it.value == number)?;
                let decision = self.rules.for_value(definition, value)?;
                let subject = format!("value {:?}", value.name());
                self.decisions.add((&definition.identifier, subject, decision));
                decision.stops
            });
            if let Some(stops) = *stops {
                cells.add(cell.map(i32::from), stops)?;
            }
        }
        Ok(())
    }

    /// Each tile that collides fills the cell that it is nearest to.
    fn add_tiles(
        &mut self,
        layer: &Layer,
        definition: &'a LayerDefinition,
        cells: &mut Cells,
    ) -> Result<(), InputError> {
        let size = DVec2::new(layer.columns.into(), layer.rows.into());
        let mut stops_by_tile = HashMap::new();
        for tile in layer.grid_tiles.iter().chain(&layer.auto_layer_tiles) {
            let stops = stops_by_tile.entry(tile.id).or_insert_with(|| {
                let tags = self.rules.definitions.tags_of(layer.tileset, tile.id);
                let decision = self.rules.for_tile(definition, &tags)?;
                let subject = match tags[..] {
                    [] => "a tile with no tag".into(),
                    _ => format!("a tile tagged {}", names::quoted_list(tags)),
                };
                self.decisions.add((&definition.identifier, subject, decision));
                decision.stops
            });
            let cell = (tile.px / layer.grid_size).round();
            let is_in_layer = cell.cmpge(DVec2::ZERO).all() && cell.cmplt(size).all();
            if let Some(stops) = stops.filter(|_| is_in_layer) {
                cells.add(cell.as_ivec2().into(), stops)?;
            }
        }
        Ok(())
    }

    /// Adds a note for each decision, or a warning if it was a guess.
    pub(super) fn report(self, Imported { notes, warnings, .. }: &mut Imported) {
        for ((layer, subject, Decision { stops, is_guess }), _) in self.decisions.into_counts() {
            let effect = stops.map_or("nothing".into(), |stops| stops.to_string());
            if is_guess {
                warnings.push(format!(
                    "layer {layer:?}, {subject} is guessed to stop {effect}{}",
                    names::HOW_TO_OVERRIDE
                ));
            } else {
                notes.push(format!("layer {layer:?}, {subject} stops {effect}"));
            }
        }
    }
}
