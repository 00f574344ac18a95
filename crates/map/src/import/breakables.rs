//! Gathers the shapes that a flat map marks as breakable into parts, and names them.

use std::collections::HashMap;

use super::doors::UniqueNames;
use super::names::short_list;
use crate::{Breakable, Imported, Map};

/// The property, class or tag that marks a thing, and the name of a part that has no other.
pub(super) const BREAKABLE: &str = "breakable";

/// Gathers parts until every name that the designer gave is known, so that none is handed out.
#[derive(Default)]
pub(super) struct Breakables {
    parts: Vec<Breakable>,
    /// The index of each part whose name is its own.
    named: HashMap<String, usize>,
}

impl Breakables {
    /// Adds shapes to the part of their name. With no name they make a part, named after `kind`.
    pub(super) fn add(&mut self, mut shapes: Breakable, kind: &str) {
        if shapes.obstacles.is_empty() && shapes.walls.is_empty() {
            return;
        }
        if shapes.name.is_empty() {
            shapes.name = kind.into();
            self.parts.push(shapes);
        } else if let Some(&index) = self.named.get(&shapes.name) {
            self.parts[index].obstacles.extend(shapes.obstacles);
            self.parts[index].walls.extend(shapes.walls);
        } else {
            self.named.insert(shapes.name.clone(), self.parts.len());
            self.parts.push(shapes);
        }
    }

    /// Adds a part that stays separate from any other of its name, and then gets a number.
    pub(super) fn add_separate(&mut self, part: Breakable) {
        self.named.entry(part.name.clone()).or_insert(self.parts.len());
        self.parts.push(part);
    }

    /// Adds each part to the map under a unique name.
    pub(super) fn add_to(self, map: &mut Map) {
        let mut names = UniqueNames::default();
        for name in self.named.keys() {
            names.claim(name);
        }
        for (index, mut part) in self.parts.into_iter().enumerate() {
            if self.named.get(&part.name) != Some(&index) {
                part.name = names.claim(&part.name);
            }
            map.breakables.push(part);
        }
    }
}

/// Notes the names and the cells by which the game refers to what is breakable.
pub(super) fn report(Imported { map, notes, .. }: &mut Imported) {
    if !map.breakables.is_empty() {
        let names = short_list(map.breakables.iter().map(|part| &*part.name));
        notes.push(format!("breakable parts: {names}"));
    }
    if let Some(grid) = &map.cells {
        let ([columns, rows], [x, y]) = (grid.size, grid.origin);
        notes.push(format!(
            "breakable cells: {} filled, of {columns} by {rows}; cell 0,0 starts at {x},{y}",
            grid.filled_cells().count()
        ));
    }
}
