//! Turns the doors that editors draw, as lines or boxes and often unnamed, into the map's doors.

use std::collections::{HashMap, HashSet};

use glam::DVec2;

use crate::{CellGrid, Door, Imported, Map, Place, Point, Stops};

type Rings = Vec<Vec<Point>>;

/// Gathers doors until the walls that they stand between are known.
#[derive(Default)]
pub(super) struct Doors(Vec<DrawnDoor>);

/// A door as the editor has it.
struct DrawnDoor {
    name: String,
    /// A line's points, or a box's corners in order.
    points: Vec<DVec2>,
    is_box: bool,
    open: bool,
    stops: Stops,
}

impl Doors {
    pub(super) fn add(&mut self, Door { name, from, to, open, stops }: Door) {
        let points = vec![from.into(), to.into()];
        self.0.push(DrawnDoor { name, points, is_box: false, open, stops });
    }

    pub(super) fn add_line(&mut self, name: &str, points: &[Point], open: bool) {
        let points = points.iter().map(|&point| point.into()).collect();
        self.0.push(DrawnDoor {
            name: name.into(),
            points,
            is_box: false,
            open,
            stops: Stops::Both,
        });
    }

    pub(super) fn add_box(&mut self, name: &str, corners: [DVec2; 4], open: bool) {
        let points = corners.into();
        self.0.push(DrawnDoor {
            name: name.into(),
            points,
            is_box: true,
            open,
            stops: Stops::Both,
        });
    }

    /// Adds each door to the map under a unique name. A box that fills no gap between walls is a
    /// portal or a picture of a door. It must not hide anything, so it becomes an item.
    pub(super) fn add_to(self, Imported { map, warnings, .. }: &mut Imported) {
        let walls = self.0.iter().any(|door| door.is_box).then(|| Walls::of(map));
        let mut names = UniqueNames::default();
        let mut made_items = 0;
        for DrawnDoor { name, points, is_box, open, stops } in self.0 {
            let ends = match (&points[..], &walls) {
                (&[a, b, c, d], Some(walls)) if is_box => walls.door_line([a, b, c, d]),
                (&[from, .., to], _) => Some([from, to]),
                _ => None,
            };
            if let Some([from, to]) = ends {
                let name = names.claim(&name);
                map.doors.push(Door { name, from: from.into(), to: to.into(), open, stops });
            } else if !points.is_empty() {
                let centre = points.iter().sum::<DVec2>() / points.len() as f64;
                map.items.push(Place::new(name, centre.into()));
                made_items += 1;
            }
        }
        if made_items > 0 {
            let what = "doors that bar no gap between walls, taken as items";
            warnings.push(format!("{what}: {made_items}"));
        }
    }
}

/// Hands out the names of doors or of breakable parts, each only once.
#[derive(Default)]
pub(super) struct UniqueNames {
    taken: HashSet<String>,
    counts: HashMap<String, usize>,
}

impl UniqueNames {
    /// The name itself if it is free, and otherwise with a number.
    pub(super) fn claim(&mut self, name: &str) -> String {
        let name = if name.is_empty() { "door" } else { name };
        let count = self.counts.entry(name.into()).or_default();
        loop {
            *count += 1;
            let candidate = if *count == 1 { name.into() } else { format!("{name} {count}") };
            if self.taken.insert(candidate.clone()) {
                return candidate;
            }
        }
    }
}

/// What a door can be attached to.
struct Walls {
    boundary: Vec<Rings>,
    obstacles: Vec<Rings>,
    /// The corners of the walls that have no thickness.
    corners: Vec<DVec2>,
    cells: Option<CellGrid>,
}

impl Walls {
    fn of(map: &Map) -> Self {
        let parts = map.breakables.iter();
        let obstacles = map.obstacles.iter().chain(parts.clone().flat_map(|part| &part.obstacles));
        let walls = map.walls.iter().chain(parts.flat_map(|part| &part.walls));
        Self {
            cells: map.cells.clone(),
            boundary: map.boundary.iter().map(|shape| shape.rings()).collect(),
            obstacles: obstacles.map(|obstacle| obstacle.shape.rings()).collect(),
            corners: walls.flat_map(|wall| &wall.points).map(|&at| at.into()).collect(),
        }
    }

    /// Of a box's two centre lines, the one with a wall at each end, or the longer if both have.
    fn door_line(&self, [a, b, c, d]: [DVec2; 4]) -> Option<[DVec2; 2]> {
        let mut lines = [[a.midpoint(d), b.midpoint(c)], [a.midpoint(b), d.midpoint(c)]];
        lines.sort_by(|[p, q], [r, s]| r.distance(*s).total_cmp(&p.distance(*q)));
        lines.into_iter().find(|&[from, to]| {
            let overshoot = (to - from) / 8.0;
            let is_wall = |at: DVec2| self.is_at_wall(at, 2.0 * overshoot.length());
            from != to && is_wall(from - overshoot) && is_wall(to + overshoot)
        })
    }

    /// Whether a point is off the map, in an obstacle or a filled cell, or within `distance` of a wall's corner.
    fn is_at_wall(&self, at: DVec2, distance: f64) -> bool {
        !self.boundary.iter().any(|rings| encloses(rings, at))
            || self.obstacles.iter().any(|rings| encloses(rings, at))
            || self.cells.as_ref().is_some_and(|grid| grid.is_filled(grid.cell_at(at.into())))
            || self.corners.iter().any(|corner| corner.distance(at) <= distance)
    }
}

/// Whether a point is in a shape as the baker fills it: inside the outline, and in no hole.
fn encloses(rings: &Rings, at: DVec2) -> bool {
    winds_around(&rings[0], at) && !rings[1..].iter().any(|hole| winds_around(hole, at))
}

/// Whether a ring's winding number at a point is other than zero.
fn winds_around(ring: &[Point], at: DVec2) -> bool {
    let sides = ring.iter().zip(ring.iter().cycle().skip(1));
    let to_the_right = sides.filter(|&(&[x0, y0], &[x1, y1])| {
        (y0 <= at.y) != (y1 <= at.y) && at.x < x0 + (x1 - x0) * (at.y - y0) / (y1 - y0)
    });
    to_the_right.map(|(from, to)| if from[1] < to[1] { 1 } else { -1 }).sum::<i64>() != 0
}
