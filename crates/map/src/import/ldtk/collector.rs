//! Turns the IntGrid values and the tiles of LDtk's layers into obstacles.

use std::collections::HashMap;

use glam::{DAffine2, DVec2};

use super::marks::{has_mark, is_layer_marked};
use super::project::{Layer, LayerDefinition};
use super::rules::{Decision, Rules, for_breakable};
use crate::import::breakable_cells::BreakableCells;
use crate::import::cells::Cells;
use crate::import::names;
use crate::import::tally::Tally;
use crate::{Imported, InputError, Obstacle, Stops};

/// One pass over the layers, and the decisions made so far.
pub(super) struct Collector<'a> {
    rules: Rules<'a>,
    /// Each decision that was applied, with its layer's name and what it was about.
    decisions: Tally<(&'a str, String, Decision)>,
    breakable_cells: BreakableCells,
    /// Whether any cell collides for another reason than that it is marked breakable.
    pub(super) has_collider: bool,
}

/// What the cells of one value or tile do.
#[derive(Clone, Copy)]
struct Effect {
    stops: Stops,
    is_breakable: bool,
    /// Whether they would stop nothing if they were not marked breakable.
    is_by_mark: bool,
}

/// The cells of one layer that stop something.
#[derive(Default)]
struct LayerCells {
    fixed: Cells,
    breakable: Cells,
    has_collider: bool,
}

impl LayerCells {
    fn add(&mut self, cell: [i32; 2], effect: Effect) -> Result<(), InputError> {
        self.has_collider |= !effect.is_by_mark;
        let cells = if effect.is_breakable { &mut self.breakable } else { &mut self.fixed };
        cells.add(cell, effect.stops)
    }
}

impl<'a> Collector<'a> {
    pub(super) fn new(rules: Rules<'a>) -> Self {
        let (decisions, breakable_cells) = (Tally::default(), BreakableCells::default());
        Self { rules, decisions, breakable_cells, has_collider: false }
    }

    /// The obstacles of a layer whose top left corner is at `corner`. Its breakable cells are kept.
    pub(super) fn obstacles(
        &mut self,
        layer: &Layer,
        corner: DVec2,
    ) -> Result<Vec<Obstacle>, InputError> {
        let Some(definition) = self.rules.definitions.layer(&layer.identifier) else {
            return Ok(Vec::new());
        };
        let mut cells = LayerCells::default();
        if definition.is_int_grid() {
            self.add_values(layer, definition, &mut cells)?;
        }
        self.add_tiles(layer, definition, &mut cells)?;
        self.has_collider |= cells.has_collider;

        let mut obstacles =
            cells.fixed.obstacles(|at| (corner + DVec2::from(at) * layer.grid_size).into());
        let is_marked = (definition.is_int_grid() || definition.is_tiles())
            && is_layer_marked(self.rules.importer, definition);
        if is_marked || cells.breakable.iter().next().is_some() {
            let to_map = DAffine2::from_translation(corner)
                * DAffine2::from_scale(DVec2::splat(layer.grid_size));
            let source = format!("layer {:?}", layer.identifier);
            obstacles.extend(self.breakable_cells.add(&source, &cells.breakable, to_map)?);
        }
        Ok(obstacles)
    }

    fn add_values(
        &mut self,
        layer: &Layer,
        definition: &'a LayerDefinition,
        cells: &mut LayerCells,
    ) -> Result<(), InputError> {
        let Layer { columns, rows, int_grid_csv: values, .. } = layer;
        if values.len() != usize::from(*columns) * usize::from(*rows) {
            let cause = format!("{} values in a grid of {columns} by {rows}", values.len());
            return Err(InputError::new(cause));
        }
        let positions = (0..*rows).flat_map(|row| (0..*columns).map(move |column| [column, row]));
        let mut effects = HashMap::new();
        for (cell, &number) in positions.zip(values) {
            let effect = effects.entry(number).or_insert_with(|| {
                let value = definition.int_grid_values.iter().find(|it| it.value == number)?;
                let names =
                    Vec::from_iter([value.name()].into_iter().chain(definition.group_of(value)));
                let subject = format!("value {:?}", value.name());
                let decision = self.rules.for_value(definition, value);
                self.effect(definition, subject, &names, decision, true)
            });
            if let Some(effect) = *effect {
                cells.add(cell.map(i32::from), effect)?;
            }
        }
        Ok(())
    }

    /// Each tile that collides fills the cell that it is nearest to.
    fn add_tiles(
        &mut self,
        layer: &Layer,
        definition: &'a LayerDefinition,
        cells: &mut LayerCells,
    ) -> Result<(), InputError> {
        let size = DVec2::new(layer.columns.into(), layer.rows.into());
        // Other layers' tiles only draw something, and a tileset with tags says what collides.
        let may_collide_by_mark =
            definition.is_tiles() && !self.rules.definitions.has_tags(layer.tileset);
        let mut effects = HashMap::new();
        for tile in layer.grid_tiles.iter().chain(&layer.auto_layer_tiles) {
            let effect = effects.entry(tile.id).or_insert_with(|| {
                let tags = self.rules.definitions.tags_of(layer.tileset, tile.id);
                let subject = match tags[..] {
                    [] => "a tile with no tag".into(),
                    _ => format!("a tile tagged {}", names::quoted_list(tags.iter().copied())),
                };
                let decision = self.rules.for_tile(definition, &tags);
                self.effect(definition, subject, &tags, decision, may_collide_by_mark)
            });
            let cell = (tile.px / layer.grid_size).round();
            let is_in_layer = cell.cmpge(DVec2::ZERO).all() && cell.cmplt(size).all();
            if let Some(effect) = effect.filter(|_| is_in_layer) {
                cells.add(cell.as_ivec2().into(), effect)?;
            }
        }
        Ok(())
    }

    /// Applies any breakable mark to the rules' decision about a value or a tile, and records it.
    fn effect(
        &mut self,
        layer: &'a LayerDefinition,
        subject: String,
        own_names: &[&str],
        decision: Option<Decision>,
        may_collide_by_mark: bool,
    ) -> Option<Effect> {
        let importer = self.rules.importer;
        let is_breakable =
            is_layer_marked(importer, layer) || has_mark(importer, own_names.iter().copied());
        let is_by_mark = decision.is_none_or(|it| it.stops.is_none());
        let decision =
            if is_breakable && may_collide_by_mark && decision.is_none_or(|it| it.is_guess) {
                for_breakable(own_names)
            } else {
                decision?
            };
        self.decisions.add((&layer.identifier, subject, decision));
        Some(Effect { stops: decision.stops?, is_breakable, is_by_mark })
    }

    /// Adds the breakable cells, and a note for each decision, or a warning if it was a guess.
    pub(super) fn add_to(self, imported: &mut Imported) {
        self.breakable_cells.add_to(imported);
        let Imported { notes, warnings, .. } = imported;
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
