//! Runs the steps of a level's bake in order, and puts the atlas together.

use std::collections::BTreeSet;

use glam::{DVec3, Vec3};
use purview_atlas::Atlas;
use purview_atlas::parts::Contents;
use purview_level::surface::SurfaceParts;
use purview_level::{BakedLevel, Frame, LevelParts, PartInfo, Triangle};
use purview_map::{Door, DoorState, Level, Map, Marker, Place, Point, Point3, Shape, Up};

use super::surface::bake_surface;
use super::weld::{Welder, drop_repeats};
use super::{imprint, t_junctions};
use crate::flat::bake_parts;
use crate::options::default_level_radius;
use crate::{BakeError, Options, Tiling};

/// How tall an entity is unless the options say otherwise: a person, in metres.
const BODY_HEIGHT: f64 = 1.8;

/// Vertices this close, as a share of a typical edge, are welded. A weld closes real gaps too.
const WELD_SHARE: f32 = 1.0 / 512.0;

/// The least and the most tolerance, in local units. The least is a few steps of an `f32`.
const TOLERANCE_RANGE: [f32; 2] = [1.0 / 4096.0, 1.0 / 256.0];

/// Bakes a 3D level, in parallel. The result is the same for any number of threads.
pub fn bake_level(level: &Level, options: &Options) -> Result<Atlas, BakeError> {
    level.check()?;
    options.check()?;
    let upright = |at: &Point3| DVec3::from(level.up.upright(*at));
    let bounds = bounding_box(level.parts.iter().flat_map(|part| &part.vertices).map(upright));
    let frame = Frame::around(bounds);
    let to_local = |at: &Point3| Vec3::from(frame.to_local(upright(at)));
    let tolerance = weld_tolerance(level, to_local);

    let (mut doors, mut breakable_doors) = (Vec::new(), BTreeSet::new());
    let mut welder = Welder::new(tolerance);
    let (mut triangles, mut parts) = (Vec::new(), Vec::new());
    for (index, part) in (0..).zip(&level.parts) {
        let welded: Vec<u32> = part.vertices.iter().map(|at| welder.vertex(to_local(at))).collect();
        triangles.extend(part.triangles.iter().map(|corners| Triangle {
            corners: corners.map(|corner| welded[corner as usize]),
            part: index,
        }));
        let door = part.door.map(|state| {
            let extent = bounding_box(part.vertices.iter().map(upright));
            let door = add_door(&mut doors, &part.name, state, extent);
            if state == DoorState::Breakable {
                breakable_doors.insert(door);
            }
            door
        });
        let source_triangles = part.triangles.len() as u32;
        parts.push(PartInfo { name: part.name.clone(), stops: part.stops, source_triangles, door });
    }
    drop_repeats(&mut triangles, &parts);
    let is_door = |triangle: &Triangle| parts[triangle.part as usize].door.is_some();
    let cuts = imprint::find_cuts(&triangles, &mut welder, is_door);
    let vertices = welder.into_vertices();
    let mut triangles = t_junctions::split(&triangles, &cuts, &vertices, tolerance);
    drop_repeats(&mut triangles, &parts);

    let positions = |markers: &[Marker]| markers.iter().map(|marker| marker.at).collect();
    let baked = BakedLevel::new(LevelParts {
        is_y_up: level.up == Up::Y,
        frame,
        // The weld, the cuts and the T-junctions may each move a surface that far.
        tolerance: 3.0 * tolerance,
        body_height: options.body_height.unwrap_or(BODY_HEIGHT),
        vertices,
        triangles,
        parts,
        items: positions(&level.items),
        spawns: positions(&level.spawns),
        surface: SurfaceParts::default(),
    });
    let baked = baked.and_then(|baked| {
        let surface = bake_surface(&baked);
        baked.with_surface(surface)
    });
    let radius =
        options.radius.unwrap_or_else(|| default_level_radius(bounds[0].distance(bounds[1])));
    let from_above = Options::default().radius(radius).tiling(Tiling::Constrained);
    let (mesh, contents) = bake_parts(&footprint(level, bounds), &from_above, |_| {})?;
    let contents = Contents { doors, breakable_doors: Vec::from_iter(breakable_doors), ..contents };
    baked.and_then(|baked| Atlas::new(mesh, contents, Some(baked))).map_err(BakeError::Geometry)
}

fn bounding_box(points: impl Iterator<Item = DVec3>) -> [DVec3; 2] {
    let empty = [DVec3::INFINITY, DVec3::NEG_INFINITY];
    points.fold(empty, |[low, high], point| [low.min(point), high.max(point)])
}

/// A small share of the median edge, so that it suits the detail whatever the level's size.
fn weld_tolerance(level: &Level, to_local: impl Fn(&Point3) -> Vec3) -> f32 {
    let mut lengths = Vec::new();
    for part in &level.parts {
        let vertex = |index: u32| to_local(&part.vertices[index as usize]);
        lengths.extend(part.triangles.iter().map(|&[a, b, _]| vertex(a).distance(vertex(b))));
    }
    let middle = lengths.len() / 2;
    let median = *lengths.select_nth_unstable_by(middle, f32::total_cmp).1;
    (median * WELD_SHARE).clamp(TOLERANCE_RANGE[0], TOLERANCE_RANGE[1])
}

/// The level as seen from above: an empty rectangle, with the items and the spawn points.
fn footprint(level: &Level, [low, high]: [DVec3; 2]) -> Map {
    // A level that is one upright wall still needs some ground.
    let missing = ((high - low).max_element() / 16.0 - (high - low)).max(DVec3::ZERO) / 2.0;
    let mut map = Map::new(Shape::rect(on_ground(low - missing), on_ground(high + missing)));
    let place = |it: &Marker| Place::new(&it.name, on_ground(level.up.upright(it.at).into()));
    map.items = level.items.iter().map(place).collect();
    map.spawns = level.spawns.iter().map(place).collect();
    map.y_up = level.up == Up::Z;
    map
}

fn on_ground(upright: DVec3) -> Point {
    upright.truncate().into()
}

/// Adds a part to the door of its name, and returns the door's index. From above, a door runs
/// across the box around its parts.
fn add_door(doors: &mut Vec<Door>, name: &str, state: DoorState, [low, high]: [DVec3; 2]) -> u32 {
    let index = doors.iter().position(|door| door.name == name).unwrap_or(doors.len());
    if index == doors.len() {
        doors.push(Door::new(name, [f64::INFINITY; 2], [f64::NEG_INFINITY; 2]));
    }
    let door = &mut doors[index];
    door.from = low.truncate().min(door.from.into()).into();
    door.to = high.truncate().max(door.to.into()).into();
    door.open |= state == DoorState::Open;
    index as u32
}
