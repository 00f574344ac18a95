//! Turns thin rectangles into lines.
//!
//! Boulanger extends each line until it meets another, which can close a real gap. Here lines are
//! joined only where their rectangles touched, and only through what was solid. A rectangle that
//! lies alongside another shares its line.

use foldhash::HashSet;
use glam::DVec2;
use purview_map::{Map, Point, Stops, Wall};
use rstar::RTree;
use rstar::primitives::{GeomWithData, Line, Rectangle};

use super::oriented_rect::{OrientedRect, cover_segment};

/// The edges of everything that is not thinned, each with whether it bounds an area.
type FixedEdges = RTree<GeomWithData<Line<Point>, bool>>;

/// The line that replaces a rectangle.
struct CentreLine {
    rect: OrientedRect,
    /// The distances along the axis at which other things are attached. They may lie past its ends.
    joints: Vec<f64>,
}

/// The centre lines of a set of thin rectangles, and what joins them.
struct Skeleton {
    thickness: f64,
    tolerance: f64,
    lines: Vec<CentreLine>,
    /// Parts of rectangles, each with the index of the line that replaces it.
    pieces: Vec<(OrientedRect, usize)>,
    /// The bounding box of each piece, with its index.
    index: RTree<GeomWithData<Rectangle<Point>, usize>>,
    /// Short segments that attach centre lines to what their rectangles touched.
    connectors: Vec<[DVec2; 2]>,
}

/// The map with each rectangle thinner than `thickness` as a line. Things that are within
/// `tolerance` of each other count as touching.
pub(crate) fn thin_walls(map: &Map, thickness: f64, tolerance: f64) -> Map {
    let mut map = map.clone();
    for stops in [Stops::Both, Stops::Walking] {
        let mut thin = Vec::new();
        for obstacle in std::mem::take(&mut map.obstacles) {
            let is_thin = |rect: &OrientedRect| {
                2.0 * rect.half_size.y < thickness && 2.0 * rect.half_size.x > thickness
            };
            match OrientedRect::from_shape(&obstacle.shape, tolerance)
                .filter(|rect| obstacle.stops == stops && is_thin(rect))
            {
                Some(rect) => thin.push((rect, obstacle)),
                None => map.obstacles.push(obstacle),
            }
        }
        // A rectangle that lies along something fixed stays, since its line would leave a sliver.
        let fixed = fixed_edges(&map);
        let lies_alongside = |rect: &OrientedRect| {
            contacts(&fixed, rect).any(|([a, b], _)| a.distance(b) > 2.0 * thickness)
        };
        for (_, obstacle) in thin.extract_if(.., |(rect, _)| lies_alongside(rect)) {
            map.obstacles.push(obstacle);
        }

        // The longest go first, so that shorter ones beside them share their lines.
        thin.sort_by(|(a, _), (b, _)| b.half_size.x.total_cmp(&a.half_size.x));
        let mut skeleton = Skeleton::new(thickness, tolerance);
        for (rect, _) in thin {
            skeleton.add(rect);
        }
        skeleton.join_lines();
        skeleton.attach_to(&fixed_edges(&map));
        map.walls.extend(skeleton.segments().map(|ends| Wall::new(ends.map(Point::from), stops)));
    }
    map
}

fn fixed_edges(map: &Map) -> FixedEdges {
    let areas = map.boundary.iter().chain(map.obstacles.iter().map(|obstacle| &obstacle.shape));
    let rings = areas.flat_map(|shape| shape.rings());
    let rings = rings.map(|ring| (ring.iter().chain(ring.first()).copied().collect(), true));
    let walls = map.walls.iter().map(|wall| (wall.points.clone(), false));
    let doors = map.doors.iter().map(|door| (vec![door.from, door.to], false));
    let sides = rings.chain(walls).chain(doors).flat_map(|(path, is_area): (Vec<Point>, bool)| {
        let side = |&[from, to]: &[Point; 2]| GeomWithData::new(Line::new(from, to), is_area);
        path.array_windows().map(side).collect::<Vec<_>>()
    });
    RTree::bulk_load(sides.collect())
}

/// The parts of fixed edges that touch a rectangle, each with whether it bounds an area.
fn contacts(fixed: &FixedEdges, rect: &OrientedRect) -> impl Iterator<Item = ([DVec2; 2], bool)> {
    fixed.locate_in_envelope_intersecting(rect.envelope()).filter_map(|side| {
        Some((rect.clip([side.geom().from, side.geom().to].map(DVec2::from))?, side.data))
    })
}

impl Skeleton {
    fn new(thickness: f64, tolerance: f64) -> Self {
        Self {
            thickness,
            tolerance,
            lines: Vec::new(),
            pieces: Vec::new(),
            index: RTree::new(),
            connectors: Vec::new(),
        }
    }

    /// The pieces that touch a rectangle, each with its line and a point of contact.
    fn touching(&self, rect: OrientedRect) -> impl Iterator<Item = (OrientedRect, usize, DVec2)> {
        self.index.locate_in_envelope_intersecting(rect.envelope()).filter_map(move |entry| {
            let (piece, line) = self.pieces[entry.data];
            Some((piece, line, piece.contact(&rect)?))
        })
    }

    /// Adds a rectangle. Parts that lie alongside earlier rectangles share their lines.
    fn add(&mut self, rect: OrientedRect) {
        let mut pending = vec![rect];
        while let Some(rect) = pending.pop() {
            let shared = self
                .touching(rect)
                .filter(|(piece, ..)| piece.is_parallel(&rect))
                .find_map(|(piece, line, _)| {
                    let [a, b] = [-piece.half_size.x, piece.half_size.x]
                        .map(|end| rect.along(piece.at(end)));
                    let (from, to) = (a.min(b), a.max(b));
                    Some((rect.part(from, to)?, line, [from, to]))
                });
            let (piece, line) = if let Some((part, line, [from, to])) = shared {
                let remainders = [rect.part(f64::MIN, from), rect.part(to, f64::MAX)];
                pending.extend(remainders.into_iter().flatten());
                (part, line)
            } else {
                self.lines.push(CentreLine { rect, joints: Vec::new() });
                (rect, self.lines.len() - 1)
            };
            let envelope = Rectangle::from_aabb(piece.envelope());
            self.index.insert(GeomWithData::new(envelope, self.pieces.len()));
            self.pieces.push((piece, line));
        }
    }

    /// Joins each pair of lines whose rectangles touch.
    fn join_lines(&mut self) {
        let mut joined = HashSet::default();
        for (piece, one) in self.pieces.clone() {
            let touching: Vec<_> = self.touching(piece).collect();
            let solid: Vec<OrientedRect> = touching.iter().map(|&(piece, ..)| piece).collect();
            for (_, other, contact) in touching {
                if one < other && joined.insert([one, other]) {
                    self.join([one, other], contact, &solid);
                }
            }
        }
    }

    /// Joins two lines where they would meet if that lies in the solid, or else through `contact`.
    fn join(&mut self, lines: [usize; 2], contact: DVec2, solid: &[OrientedRect]) {
        let rects @ [one, other] = lines.map(|line| self.lines[line].rect);
        let meeting = if one.is_parallel(&other) {
            one.nearest_on_axis(contact)
        } else {
            one.axis_intersection(other.at(0.0), other.axis)
        };
        let is_in_solid = meeting.distance(contact) < 2.0 * self.thickness
            && rects
                .iter()
                .all(|rect| cover_segment(solid, [rect.nearest_on_axis(meeting), meeting]));
        for (line, rect) in lines.into_iter().zip(rects) {
            if is_in_solid && !one.is_parallel(&other) {
                self.lines[line].joints.push(rect.along(meeting));
            } else {
                self.connect(line, if is_in_solid { meeting } else { contact });
            }
        }
    }

    /// Connects each line to the fixed edges that its rectangles touch.
    fn attach_to(&mut self, fixed: &FixedEdges) {
        for (piece, line) in self.pieces.clone() {
            let rect = self.lines[line].rect;
            for ([from, to], is_area) in contacts(fixed, &piece) {
                let is_point = from.distance(to) < 4.0 * self.tolerance;
                // An area that touches the rectangle has a side that does so at more than a point.
                if is_point && is_area {
                    continue;
                }
                let is_left = |end: DVec2| rect.axis.perp_dot(end - rect.at(0.0)) > 0.0;
                if !is_point && is_left(from) != is_left(to) {
                    self.connect(line, rect.axis_intersection(from, to - from));
                } else {
                    self.connect(line, from.midpoint(to));
                }
            }
        }
    }

    fn connect(&mut self, line: usize, point: DVec2) {
        let CentreLine { rect, joints } = &mut self.lines[line];
        joints.push(rect.along(rect.nearest_on_axis(point)));
        self.connectors.push([rect.nearest_on_axis(point), point]);
    }

    /// The centre lines, then the connectors. A line stops at a joint near its end, so that no stub
    /// sticks out of a corner.
    fn segments(&self) -> impl Iterator<Item = [DVec2; 2]> {
        let lines = self.lines.iter().map(|CentreLine { rect, joints }| {
            [-1.0, 1.0].map(|sign| {
                let last = joints.iter().map(|joint| joint * sign).fold(f64::MIN, f64::max);
                let is_near_end = last > rect.half_size.x - self.thickness / 2.0;
                rect.at(sign * if is_near_end { last } else { rect.half_size.x })
            })
        });
        lines.chain(self.connectors.iter().copied())
    }
}
