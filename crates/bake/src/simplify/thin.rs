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

use super::bar::{Bar, cover};

/// The sides of all that stays as it is, each with whether it bounds an area.
type Surroundings = RTree<GeomWithData<Line<Point>, bool>>;

/// A bar that becomes its middle line.
struct Spine {
    bar: Bar,
    /// How far along it others are attached. They may lie past its ends.
    joints: Vec<f64>,
}

struct Skeleton {
    thickness: f64,
    slack: f64,
    spines: Vec<Spine>,
    /// Parts of rectangles, each with the spine that stands for it.
    pieces: Vec<(Bar, usize)>,
    index: RTree<GeomWithData<Rectangle<Point>, usize>>,
    /// Short lines that attach spines to what their rectangles touched.
    ties: Vec<[DVec2; 2]>,
}

/// The map with each rectangle thinner than `thickness` as a line. Gaps within `slack` are none.
pub(crate) fn thin_walls(map: &Map, thickness: f64, slack: f64) -> Map {
    let mut map = map.clone();
    for stops in [Stops::Both, Stops::Walking] {
        let mut thin = Vec::new();
        for obstacle in std::mem::take(&mut map.obstacles) {
            let is_thin = |bar: &Bar| 2.0 * bar.half.y < thickness && 2.0 * bar.half.x > thickness;
            match Bar::of(&obstacle.shape, slack)
                .filter(|bar| obstacle.stops == stops && is_thin(bar))
            {
                Some(bar) => thin.push((bar, obstacle)),
                None => map.obstacles.push(obstacle),
            }
        }
        // The line of a bar that lies along something else would leave a sliver between them.
        let around = surroundings(&map);
        let lies_alongside =
            |bar: &Bar| contacts(&around, bar).any(|([a, b], _)| a.distance(b) > 2.0 * thickness);
        map.obstacles
            .extend(thin.extract_if(.., |(bar, _)| lies_alongside(bar)).map(|kept| kept.1));

        thin.sort_by(|(a, _), (b, _)| b.half.x.total_cmp(&a.half.x));
        let (spines, pieces, index, ties) = Default::default();
        let mut skeleton = Skeleton { thickness, slack, spines, pieces, index, ties };
        thin.into_iter().for_each(|(bar, _)| skeleton.add(bar));
        skeleton.join_spines();
        skeleton.attach_to(&surroundings(&map));
        map.walls.extend(skeleton.lines().map(|ends| Wall::new(ends.map(Point::from), stops)));
    }
    map
}

fn surroundings(map: &Map) -> Surroundings {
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

fn contacts(around: &Surroundings, bar: &Bar) -> impl Iterator<Item = ([DVec2; 2], bool)> {
    around.locate_in_envelope_intersecting(bar.envelope()).filter_map(|side| {
        Some((bar.clip([side.geom().from, side.geom().to].map(DVec2::from))?, side.data))
    })
}

impl Skeleton {
    fn touching(&self, bar: Bar) -> impl Iterator<Item = (Bar, usize, DVec2)> {
        self.index.locate_in_envelope_intersecting(bar.envelope()).filter_map(move |entry| {
            let (piece, spine) = self.pieces[entry.data];
            Some((piece, spine, piece.contact(&bar)?))
        })
    }

    /// Gives the parts of a bar that lie alongside earlier ones to their spines.
    fn add(&mut self, bar: Bar) {
        let mut pending = vec![bar];
        while let Some(bar) = pending.pop() {
            let mut beside = self.touching(bar).filter(|(piece, ..)| piece.is_parallel(&bar));
            let shared = beside.find_map(|(piece, spine, _)| {
                let [a, b] = [-piece.half.x, piece.half.x].map(|end| bar.along(piece.at(end)));
                Some((bar.part(a.min(b), a.max(b))?, spine, [a.min(b), a.max(b)]))
            });
            drop(beside);
            let (piece, spine) = if let Some((part, spine, [from, to])) = shared {
                pending.extend(bar.part(f64::MIN, from).into_iter().chain(bar.part(to, f64::MAX)));
                (part, spine)
            } else {
                self.spines.push(Spine { bar, joints: Vec::new() });
                (bar, self.spines.len() - 1)
            };
            let envelope = Rectangle::from_aabb(piece.envelope());
            self.index.insert(GeomWithData::new(envelope, self.pieces.len()));
            self.pieces.push((piece, spine));
        }
    }

    fn join_spines(&mut self) {
        let mut joined = HashSet::default();
        for (piece, one) in self.pieces.clone() {
            let touching: Vec<_> = self.touching(piece).collect();
            let solid: Vec<Bar> = touching.iter().map(|&(piece, ..)| piece).collect();
            for (_, other, contact) in touching {
                if one < other && joined.insert([one, other]) {
                    self.join([one, other], contact, &solid);
                }
            }
        }
    }

    /// Joins two spines where they would meet if that lies in the solid, or else through `contact`.
    fn join(&mut self, spines: [usize; 2], contact: DVec2, solid: &[Bar]) {
        let bars @ [one, other] = spines.map(|spine| self.spines[spine].bar);
        let meeting = match one.is_parallel(&other) {
            true => one.foot(contact),
            false => one.meeting(other.at(0.0), other.axis),
        };
        let is_sound = meeting.distance(contact) < 2.0 * self.thickness
            && bars.iter().all(|bar| cover(solid, [bar.foot(meeting), meeting]));
        for (spine, bar) in spines.into_iter().zip(bars) {
            if is_sound && !one.is_parallel(&other) {
                self.spines[spine].joints.push(bar.along(meeting));
            } else {
                self.tie(spine, if is_sound { meeting } else { contact });
            }
        }
    }

    fn attach_to(&mut self, around: &Surroundings) {
        for (piece, spine) in self.pieces.clone() {
            let bar = self.spines[spine].bar;
            for ([from, to], is_area) in contacts(around, &piece) {
                let is_point = from.distance(to) < 4.0 * self.slack;
                let sides = [from, to].map(|end| bar.axis.perp_dot(end - bar.at(0.0)) > 0.0);
                match is_point {
                    // An area that touches the bar has a side that does so at more than a point.
                    true if is_area => {}
                    false if sides[0] != sides[1] => self.tie(spine, bar.meeting(from, to - from)),
                    _ => self.tie(spine, from.midpoint(to)),
                }
            }
        }
    }

    fn tie(&mut self, spine: usize, point: DVec2) {
        let Spine { bar, joints } = &mut self.spines[spine];
        joints.push(bar.along(bar.foot(point)));
        self.ties.push([bar.foot(point), point]);
    }

    /// Each spine stops at a joint near its end, so that no stub sticks out of a corner.
    fn lines(&self) -> impl Iterator<Item = [DVec2; 2]> {
        let spines = self.spines.iter().map(|Spine { bar, joints }| {
            [-1.0, 1.0].map(|way| {
                let last = joints.iter().map(|joint| joint * way).fold(f64::MIN, f64::max);
                bar.at(
                    way * if last > bar.half.x - self.thickness / 2.0 { last } else { bar.half.x }
                )
            })
        });
        spines.chain(self.ties.iter().copied())
    }
}
