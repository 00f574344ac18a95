//! Doors from editors that draw them as boxes, and need not name them.

use std::collections::{HashMap, HashSet};

use glam::DVec2;

use crate::{Door, Imported, Map, Place, Point};

type Rings = Vec<Vec<Point>>;

/// Gathers doors until the walls that they stand between are known.
#[derive(Default)]
pub(super) struct Doors(Vec<Sketch>);

struct Sketch {
    name: String,
    /// A line's points, or a box's corners in order.
    points: Vec<DVec2>,
    is_box: bool,
    open: bool,
}

impl Doors {
    pub(super) fn add_line(&mut self, name: &str, points: &[Point], open: bool) {
        let points = points.iter().map(|&point| point.into()).collect();
        self.0.push(Sketch { name: name.into(), points, is_box: false, open });
    }

    pub(super) fn add_box(&mut self, name: &str, corners: [DVec2; 4], open: bool) {
        self.0.push(Sketch { name: name.into(), points: corners.into(), is_box: true, open });
    }

    /// Adds each door under a name of its own. A box that bars no gap is a portal or a picture of a
    /// door, and must not hide anything, so it becomes an item.
    pub(super) fn hang(self, Imported { map, notes }: &mut Imported) {
        let walls = self.0.iter().any(|sketch| sketch.is_box).then(|| Walls::of(map));
        let (mut names, mut unhung) = (Names::default(), 0);
        for Sketch { name, points, is_box, open } in self.0 {
            let ends = match (&points[..], &walls) {
                (&[a, b, c, d], Some(walls)) if is_box => walls.span([a, b, c, d]),
                (&[from, .., to], _) => Some([from, to]),
                _ => None,
            };
            if let Some([from, to]) = ends {
                let door = Door::new(names.claim(&name), from.into(), to.into());
                map.doors.push(Door { open, ..door });
            } else if !points.is_empty() {
                let centre = points.iter().sum::<DVec2>() / points.len() as f64;
                map.items.push(Place::new(name, centre.into()));
                unhung += 1;
            }
        }
        if unhung > 0 {
            notes.push(format!("doors that bar no gap between walls, taken as items: {unhung}"));
        }
    }
}

#[derive(Default)]
struct Names {
    taken: HashSet<String>,
    counts: HashMap<String, usize>,
}

impl Names {
    /// The name itself if it is free, and otherwise with a number.
    fn claim(&mut self, name: &str) -> String {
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

struct Walls {
    ground: Vec<Rings>,
    obstacles: Vec<Rings>,
    corners: Vec<DVec2>,
}

impl Walls {
    fn of(map: &Map) -> Self {
        Self {
            ground: map.boundary.iter().map(|shape| shape.rings()).collect(),
            obstacles: map.obstacles.iter().map(|obstacle| obstacle.shape.rings()).collect(),
            corners: map.walls.iter().flat_map(|wall| &wall.points).map(|&at| at.into()).collect(),
        }
    }

    /// The middle line of a box that has a wall at both ends, the longer if both have.
    fn span(&self, [a, b, c, d]: [DVec2; 4]) -> Option<[DVec2; 2]> {
        let mut lines = [[a.midpoint(d), b.midpoint(c)], [a.midpoint(b), d.midpoint(c)]];
        lines.sort_by(|[p, q], [r, s]| r.distance(*s).total_cmp(&p.distance(*q)));
        lines.into_iter().find(|&[from, to]| {
            let slack = (to - from) / 8.0;
            let is_wall = |at: DVec2| self.is_near(at, 2.0 * slack.length());
            from != to && is_wall(from - slack) && is_wall(to + slack)
        })
    }

    fn is_near(&self, at: DVec2, distance: f64) -> bool {
        !self.ground.iter().any(|rings| encloses(rings, at))
            || self.obstacles.iter().any(|rings| encloses(rings, at))
            || self.corners.iter().any(|corner| corner.distance(at) <= distance)
    }
}

fn encloses(rings: &Rings, at: DVec2) -> bool {
    let sides = rings.iter().flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
    let to_the_right = sides.filter(|&(&[x0, y0], &[x1, y1])| {
        (y0 <= at.y) != (y1 <= at.y) && at.x < x0 + (x1 - x0) * (at.y - y0) / (y1 - y0)
    });
    to_the_right.count() % 2 == 1
}
