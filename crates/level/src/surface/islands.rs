//! Groups tiles that steps join into *islands*, and picks those where the game is played.
//!
//! A triangle soup also has floors on its roofs and inside its solids, and nothing marks them.

use super::graph::{Node, Surface};
use crate::tiles::grid::DIRECTIONS;

/// A tile that seems to be inside a solid counts for this much, since faces may be flipped.
const BEHIND_FACES_WEIGHT: f64 = 1.0 / 16.0;

/// With no spawn points to go by, an island is played on if it scores this share of the best.
const PLAYED_SHARE: f64 = 0.5;

#[derive(Debug)]
pub(crate) struct Islands {
    /// The island of each tile that has steps.
    of_tile: Vec<Option<u32>>,
    /// How likely each island is to be played on.
    scores: Vec<f64>,
}

impl Islands {
    pub(super) fn new(surface: Surface<'_>) -> Self {
        let mut of_tile = vec![None; surface.parts.tiles.len()];
        let mut scores = Vec::new();
        for first in 0..of_tile.len() as u32 {
            if surface.tile(first).steps == 0 || of_tile[first as usize].is_some() {
                continue;
            }
            let island = Some(scores.len() as u32);
            of_tile[first as usize] = island;
            let mut members = vec![surface.node(first)];
            let mut next = 0;
            while let Some(&member) = members.get(next) {
                next += 1;
                for node in surface.steps(member) {
                    if of_tile[node.tile as usize].is_none() {
                        of_tile[node.tile as usize] = island;
                        members.push(node);
                    }
                }
            }
            scores.push(score(surface, &members));
        }
        Self { of_tile, scores }
    }

    pub(super) fn of(&self, tile: u32) -> Option<u32> {
        self.of_tile[tile as usize]
    }

    /// The tiles of the islands that hold these spawn tiles, or with none, of the likeliest islands.
    pub(super) fn played_tiles(&self, spawns: &[u32]) -> Vec<u32> {
        let best = self.scores.iter().copied().fold(0.0, f64::max);
        let is_likely = |score: &f64| spawns.is_empty() && *score >= best * PLAYED_SHARE;
        let mut is_played: Vec<bool> = self.scores.iter().map(is_likely).collect();
        for island in spawns.iter().filter_map(|&tile| self.of(tile)) {
            is_played[island as usize] = true;
        }
        let tiles = 0..self.of_tile.len() as u32;
        tiles.filter(|&tile| self.of(tile).is_some_and(|it| is_played[it as usize])).collect()
    }
}

/// An island's area, times the share of its rim that is walled in. A roof has next to none.
fn score(surface: Surface<'_>, members: &[Node]) -> f64 {
    let (mut area, mut rim, mut walled) = (0.0, 1.0, 1.0);
    for &node in members {
        let tile = surface.tile(node.tile);
        area += if tile.is_behind_faces { BEHIND_FACES_WEIGHT } else { 1.0 };
        if tile.steps != u8::MAX {
            rim += 1.0;
            walled += f64::from(is_walled_in(surface, node));
        }
    }
    area * walled / rim
}

/// Whether a tile on an island's rim is under a ceiling or beside a wall, rather than on a ledge.
fn is_walled_in(surface: Surface<'_>, node: Node) -> bool {
    let tile = surface.tile(node.tile);
    let is_wall = |direction: usize| {
        let is_on_grid = surface.grid().index(node.column + DIRECTIONS[direction]).is_some();
        let beside = surface.open_link(node, direction);
        is_on_grid && beside.is_none_or(|beside| surface.tile(beside.tile).floor > tile.floor)
    };
    tile.ceiling.is_finite() || (0..8).filter(|it| tile.steps >> it & 1 == 0).any(is_wall)
}
