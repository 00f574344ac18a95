//! Random levels, made of the kinds of geometry that a proof of hiding could get wrong.

use std::f64::consts::{FRAC_PI_2, TAU};

use glam::{DAffine3, DQuat, DVec2, DVec3, dvec3};
use purview_map::{DoorState, Level, Part, Stops, Up};
use rand::RngExt;
use rand::seq::SliceRandom;

use super::geometry::{Triangle, random_direction, random_length};
use crate::maps::{Random, seeded};

/// The box that features and entities are put in, in metres.
const SIZE: DVec3 = dvec3(20.0, 20.0, 6.0);

/// Makes some triangles around the origin, in metres. Walls lie in the plane y = 0.
type Feature = fn(&mut Random) -> Vec<Triangle>;

const FEATURES: [(&str, Feature); 8] = [
    ("slit", wall_with_slit),
    ("holes", wall_with_holes),
    ("t-junctions", wall_with_t_junctions),
    ("coplanar", coplanar_panels),
    ("slivers", slivers),
    ("fan", panels_on_one_edge),
    ("boxes", boxes),
    ("loose", loose_triangles),
];

/// A random level, whose units, origin and up axis also depend on the seed.
#[derive(Debug)]
pub struct RandomLevel {
    /// The level.
    pub level: Level,
    /// The length of a metre in its units.
    pub metre: f64,
    origin: DVec3,
}

impl RandomLevel {
    /// A floor or some hills, several features, a pane of glass and two doors.
    pub fn new(seed: u64) -> Self {
        let random = &mut seeded(seed);
        let metre = [1.0, 39.37, 1e-4, 1.0, 1000.0][seed as usize % 5];
        let distance = [0.0, 1e4, 1e7][seed as usize % 3];
        let mut this = Self {
            level: Level::new([Up::Y, Up::Z][seed as usize % 2]),
            metre,
            origin: random_direction(random) * distance * metre,
        };
        let hills = if random.random() { 0.0 } else { 2.5 };
        let mut parts =
            vec![this.part("ground".into(), terrain(hills, random), DAffine3::IDENTITY)];
        for number in 0..8 {
            let (name, feature) = FEATURES[random.random_range(0..FEATURES.len())];
            let triangles = spoil(feature(random), random);
            parts.push(this.part(format!("{name} {number}"), triangles, placement(random)));
        }
        let glass = this.part("glass".into(), panel([-4.0, -2.0], [4.0, 2.0]), placement(random));
        parts.push(glass.stops(Stops::Walking));
        for (name, state) in [("gate", DoorState::Closed), ("hatch", DoorState::Open)] {
            let place = placement(random);
            let frame = grid([3, 3], 2.0, |column, row| [column, row] != [1, 1]);
            parts.push(this.part(format!("{name} frame"), frame, place));
            // A leaf either shares its edges with the frame, or is a box that overlaps it.
            let leaf = if random.random() {
                panel([-1.0, -1.0], [1.0, 1.0])
            } else {
                cuboid(dvec3(-1.1, -0.1, -1.1), dvec3(1.1, 0.1, 1.1))
            };
            parts.push(this.part(name.into(), leaf, place).door(state));
        }
        parts.shuffle(random);
        this.level.parts = parts;
        this
    }

    /// A point among the level's features.
    pub fn point(&self, random: &mut Random) -> DVec3 {
        self.origin + point_in_box(random) * self.metre
    }

    /// No two triangles of the part share a vertex, so the bake has to find what joins.
    fn part(&self, name: String, triangles: Vec<Triangle>, placement: DAffine3) -> Part {
        let place = |&at: &DVec3| self.origin + placement.transform_point3(at) * self.metre;
        let vertices = triangles.as_flattened().iter().map(place);
        let vertices = vertices.map(|at| self.level.up.upright(at.into())).collect();
        let indices = (0..triangles.len() as u32).map(|index| [0, 1, 2].map(|it| 3 * index + it));
        Part::new(name, vertices, indices.collect())
    }
}

fn point_in_box(random: &mut Random) -> DVec3 {
    dvec3(random.random(), random.random(), random.random()) * SIZE
}

/// Half of all features are square to the axes and on whole metres, so they meet each other exactly.
fn placement(random: &mut Random) -> DAffine3 {
    let at = point_in_box(random) * dvec3(1.0, 1.0, 0.6);
    let (rotation, at) = match random.random_range(0..6) {
        0 => (DQuat::IDENTITY, at.round()),
        1 => (DQuat::from_rotation_z(FRAC_PI_2), at.round()),
        2 => (DQuat::from_rotation_x(FRAC_PI_2), at.round()),
        3 | 4 => (DQuat::from_rotation_z(random.random_range(0.0..TAU)), at),
        _ => (DQuat::from_scaled_axis(random_direction(random) * 2.0), at),
    };
    DAffine3::from_rotation_translation(rotation, at)
}

/// Flips and doubles some triangles, and may open hairline cracks between them, as exporters do.
fn spoil(triangles: Vec<Triangle>, random: &mut Random) -> Vec<Triangle> {
    let jitter = [0.0, 0.0, 3e-5, 3e-4][random.random_range(0..4)];
    let mut spoilt = Vec::new();
    for triangle in triangles {
        for _ in 0..if random.random_bool(0.15) { 2 } else { 1 } {
            let mut copy = triangle.map(|at| at + random_direction(random) * jitter);
            copy.shuffle(random);
            spoilt.push(copy);
        }
    }
    spoilt
}

fn quad([a, b, c, d]: [DVec3; 4]) -> Vec<Triangle> {
    vec![[a, b, c], [a, c, d]]
}

/// The rectangle of wall between two opposite corners, given as x and z.
fn panel([left, bottom]: [f64; 2], [right, top]: [f64; 2]) -> Vec<Triangle> {
    let corners = [[left, bottom], [right, bottom], [right, top], [left, top]];
    quad(corners.map(|[x, z]| dvec3(x, 0.0, z)))
}

/// A wall of those square panels that are `wanted`.
fn grid(
    [columns, rows]: [u8; 2],
    side: f64,
    mut wanted: impl FnMut(u8, u8) -> bool,
) -> Vec<Triangle> {
    let corner = |column: u8, row: u8| {
        [(column, columns), (row, rows)]
            .map(|(it, all)| (f64::from(it) - f64::from(all) / 2.0) * side)
    };
    let cells = (0..columns).flat_map(|column| (0..rows).map(move |row| (column, row)));
    let cells = cells.filter(|&(column, row)| wanted(column, row));
    cells
        .flat_map(|(column, row)| panel(corner(column, row), corner(column + 1, row + 1)))
        .collect()
}

fn cuboid(low: DVec3, high: DVec3) -> Vec<Triangle> {
    let Part { vertices, triangles, .. } = Part::cuboid("", low.into(), high.into());
    triangles.iter().map(|it| it.map(|index| vertices[index as usize].into())).collect()
}

fn terrain(hills: f64, random: &mut Random) -> Vec<Triangle> {
    const CELLS: usize = 5;
    let heights =
        [(); CELLS + 1].map(|()| [(); CELLS + 1].map(|()| hills * random.random::<f64>()));
    let corner = |[x, y]: [usize; 2]| {
        (DVec2::new(x as f64, y as f64) * SIZE.truncate() / CELLS as f64).extend(heights[x][y])
    };
    let cells = (0..CELLS).flat_map(|x| (0..CELLS).map(move |y| (x, y)));
    cells
        .flat_map(|(x, y)| quad([[x, y], [x + 1, y], [x + 1, y + 1], [x, y + 1]].map(corner)))
        .collect()
}

/// Two panels, or two thick blocks, with from 2 mm to 20 cm between them.
fn wall_with_slit(random: &mut Random) -> Vec<Triangle> {
    let gap = random_length(0.002, 0.2, random);
    let is_thick = random.random_bool(0.3);
    let half = |left: f64, right: f64| {
        if is_thick {
            cuboid(dvec3(left, 0.0, -3.0), dvec3(right, 0.2, 3.0))
        } else {
            panel([left, -3.0], [right, 3.0])
        }
    };
    [half(-5.0, 0.0), half(gap, 5.0)].concat()
}

fn wall_with_holes(random: &mut Random) -> Vec<Triangle> {
    let mut triangles = grid([5, 3], 2.0, |_, _| true);
    triangles.retain(|_| random.random_bool(0.93));
    triangles
}

/// Strips whose corners lie along the edges of two large panels. One strip stops a little short.
fn wall_with_t_junctions(random: &mut Random) -> Vec<Triangle> {
    let mut triangles = [panel([-5.0, -3.0], [-1.0, 3.0]), panel([1.0, -3.0], [5.0, 3.0])].concat();
    let short = random.random_range(0..8);
    for strip in 0..6 {
        let bottom = f64::from(strip) - 3.0;
        let gap = if strip == short { random_length(0.002, 0.2, random) } else { 0.0 };
        triangles.extend(panel([-1.0, bottom + gap], [1.0, bottom + 1.0]));
    }
    triangles
}

/// Panels that overlap in one plane. Some are there twice, cut along each diagonal.
fn coplanar_panels(random: &mut Random) -> Vec<Triangle> {
    let mut triangles = Vec::new();
    for _ in 0..4 {
        let [left, bottom] = [-5..2, -3..0].map(|range| f64::from(random.random_range(range)));
        let [right, top] = [left + 4.0, bottom + 3.0];
        triangles.extend(panel([left, bottom], [right, top]));
        if random.random() {
            triangles.extend(panel([right, bottom], [left, top]));
        }
    }
    triangles
}

/// A wall of long thin triangles with a few left out, and triangles with no area.
fn slivers(random: &mut Random) -> Vec<Triangle> {
    let mut triangles = panel([-5.0, -3.0], [0.0, 3.0]);
    let (top, mut bottom) = (dvec3(0.0, 0.0, 3.0), dvec3(0.0, 0.0, -3.0));
    triangles.extend([[top, DVec3::ZERO, bottom], [top, top, bottom]]);
    for _ in 0..12 {
        let next = bottom + DVec3::X * random_length(1e-5, 1.0, random);
        if random.random_bool(0.85) {
            triangles.push([top, bottom, next]);
        }
        bottom = next;
    }
    triangles.push([top, bottom, dvec3(5.0, 0.0, 3.0)]);
    triangles
}

/// From three to six panels that share an edge, as the pages of a book do.
fn panels_on_one_edge(random: &mut Random) -> Vec<Triangle> {
    let spread = random_length(0.3, 2.0 * TAU, random);
    let pages = (0..random.random_range(3..7)).flat_map(|_| {
        let out =
            DVec2::from_angle(random.random_range(0.0..spread)) * random.random_range(1.0..4.0);
        let corners = [(DVec2::ZERO, -3.0), (out, -3.0), (out, 3.0), (DVec2::ZERO, 3.0)];
        quad(corners.map(|(at, z)| at.extend(z)))
    });
    pages.collect()
}

/// Boxes on whole metres, which share faces, edges and corners, or overlap. Some lack a triangle.
fn boxes(random: &mut Random) -> Vec<Triangle> {
    let mut triangles = Vec::new();
    for _ in 0..4 {
        let [low, size] = [-2..1, 1..4].map(|range| {
            DVec3::from([(); 3].map(|()| f64::from(random.random_range(range.clone()))))
        });
        triangles.extend(cuboid(low, low + size));
        if random.random_bool(0.2) {
            triangles.swap_remove(random.random_range(0..triangles.len()));
        }
    }
    triangles
}

/// Triangles between a few random points, which cross each other and share edges in any number.
fn loose_triangles(random: &mut Random) -> Vec<Triangle> {
    let mut points = [(); 6].map(|()| random_direction(random) * 4.0);
    let triangles = (0..9).map(|_| {
        points.shuffle(random);
        [points[0], points[1], points[2]]
    });
    triangles.collect()
}
