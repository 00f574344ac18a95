//! Everything that an atlas stores besides its mesh.

use glam::DVec2;
use purview_level::LevelParts;
use purview_map::{Breakable, CellGrid, Door, Place, check_breakables};
use purview_mesh::Mesh;
use serde::{Deserialize, Serialize};

use crate::reach::ReachTable;
use crate::rows::Rows;
use crate::sight::SightTable;

/// An atlas's tables, and the map's doors and places.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Contents {
    /// The distance up to which the sight table is baked.
    pub radius: f64,
    /// Which tiles see each other.
    pub sight: SightTable,
    /// How far apart tiles are on foot.
    pub reach: ReachTable,
    /// For each tile, those that share a corner with it and have no wall between.
    pub point_neighbours: Rows<u32>,
    /// For each tile, its island: the connected component of the tiles that can be walked between.
    pub islands: Vec<u32>,
    /// The map's doors. Edge flags refer to them by index.
    #[serde(with = "doors")]
    pub doors: Vec<Door>,
    /// The map's items.
    #[serde(with = "places")]
    pub items: Vec<Place>,
    /// The map's spawn points.
    #[serde(with = "places")]
    pub spawns: Vec<Place>,
    /// Whether pictures draw y upward.
    pub y_up: bool,
    /// The map's breakable parts. The file has this field and the next two in a section of their own.
    #[serde(skip)]
    pub breakables: Vec<Breakable>,
    /// The map's breakable cells.
    #[serde(skip)]
    pub cells: Option<CellGrid>,
    /// The indices of the doors that stand for a level's breakable parts, in order.
    #[serde(skip)]
    pub breakable_doors: Vec<u32>,
}

impl Contents {
    /// Whether the numbers are usable, and every index is in range for this mesh.
    pub(crate) fn is_valid_for(&self, mesh: &Mesh) -> bool {
        let tile_count = mesh.open_tiles().len();
        let edge_flags = mesh.parts().tiles.iter().flat_map(|tile| tile.flags);
        let mut places = self.items.iter().chain(&self.spawns);
        self.radius.is_finite()
            && self.radius > 0.0
            && self.sight.is_valid_for(tile_count)
            && self.reach.is_valid_for(tile_count)
            && self.point_neighbours.has_rows(tile_count)
            && self.point_neighbours.items().iter().all(|&tile| (tile as usize) < tile_count)
            && self.islands.len() == tile_count
            && edge_flags.filter_map(|flags| flags.door()).all(|door| door < self.doors.len())
            && places.all(|place| DVec2::from(place.at).is_finite())
    }

    pub(crate) fn has_breakables(&self) -> bool {
        !self.breakables.is_empty() || self.cells.is_some() || !self.breakable_doors.is_empty()
    }

    /// Whether what is breakable is usable. A level has it only as doors, and a flat map never does.
    pub(crate) fn has_valid_breakables(&self, is_level: bool) -> bool {
        let is_closed =
            |&index: &u32| self.doors.get(index as usize).is_some_and(|door| !door.open);
        if is_level {
            self.breakables.is_empty()
                && self.cells.is_none()
                && self.breakable_doors.is_sorted_by(|one, next| one < next)
                && self.breakable_doors.iter().all(is_closed)
        } else {
            self.breakable_doors.is_empty()
                && check_breakables(&self.breakables, self.cells.as_ref()).is_ok()
        }
    }

    /// Whether the doors, items and spawn points are those of a level.
    pub(crate) fn describes(&self, level: &LevelParts) -> bool {
        let mut doors = level.parts.iter().filter_map(|part| part.door);
        doors.all(|door| (door as usize) < self.doors.len())
            && level.items.len() == self.items.len()
            && level.spawns.len() == self.spawns.len()
    }
}

// The map's types leave out fields that have their default, which postcard cannot read back. Going
// through tuples also keeps the file format unchanged when those types gain fields.

mod doors {
    use purview_map::{Door, Point, Stops};
    use serde::{Deserialize, Deserializer, Serializer};

    pub(super) fn serialize<S: Serializer>(doors: &[Door], out: S) -> Result<S::Ok, S::Error> {
        out.collect_seq(
            doors.iter().map(|door| (&door.name, door.from, door.to, door.open, door.stops)),
        )
    }

    pub(super) fn deserialize<'a, D: Deserializer<'a>>(input: D) -> Result<Vec<Door>, D::Error> {
        let stored = Vec::<(String, Point, Point, bool, Stops)>::deserialize(input)?;
        let doors = stored.into_iter().map(|(name, from, to, open, stops)| {
            let mut door = Door::new(name, from, to);
            door.open = open;
            door.stops = stops;
            door
        });
        Ok(doors.collect())
    }
}

mod places {
    use purview_map::{Place, Point};
    use serde::{Deserialize, Deserializer, Serializer};

    pub(super) fn serialize<S: Serializer>(places: &[Place], out: S) -> Result<S::Ok, S::Error> {
        out.collect_seq(places.iter().map(|place| (&place.name, place.at)))
    }

    pub(super) fn deserialize<'a, D: Deserializer<'a>>(input: D) -> Result<Vec<Place>, D::Error> {
        let stored = Vec::<(String, Point)>::deserialize(input)?;
        Ok(stored.into_iter().map(|(name, at)| Place::new(name, at)).collect())
    }
}
