//! Gathers a scene's shapes into a map or a level, and bakes that.

use godot::global::Error;
use godot::prelude::*;
use purview_bake::{Options, bake, bake_level};
use purview_map::{Breakable, CellGrid, DoorState, Level, Map, Obstacle, Part, Shape, Up, Wall};

use crate::convert::{Fallible, point, points, positions, report, stops, unless_zero};

/// The shapes of a scene, in global coordinates. A shape with a `door` blocks only while that is closed.
#[derive(GodotClass)]
#[class(init, base = RefCounted)]
struct PurviewGeometry {
    #[init(val = Map::new(Shape::rect([0.0; 2], [0.0; 2])))]
    map: Map,
    #[init(val = Level::new(Up::Y))]
    level: Level,
    /// The box around all that the map has.
    bounds: Option<Rect2>,
}

#[godot_api]
impl PurviewGeometry {
    /// Adds a filled polygon to a flat map, or else an open line.
    #[func]
    fn add_outline(
        &mut self,
        corners: PackedVector2Array,
        is_filled: bool,
        what: i64,
        door: String,
    ) -> Error {
        report(|| {
            let stops = stops(what)?;
            self.include(corners.as_slice().iter().copied());
            // A flat map's doors are straight lines, but its breakable parts have any shape.
            let (obstacles, walls) = if door.is_empty() {
                (&mut self.map.obstacles, &mut self.map.walls)
            } else {
                let part = part_named(&mut self.map.breakables, &door);
                (&mut part.obstacles, &mut part.walls)
            };
            if is_filled {
                obstacles.push(Obstacle::new(Shape::polygon(points(&corners)), stops));
            } else {
                walls.push(Wall::new(points(&corners), stops));
            }
            Ok(())
        })
    }

    /// Gives a flat map cells that change. `to_global` places the corners of the cells in `area`.
    #[func]
    fn set_cells(&mut self, to_global: Transform2D, area: Rect2i, filled: Array<Vector2i>) {
        let size = area.size.to_array().map(|count| count.max(0) as u32);
        let steps = [to_global.a, to_global.b].map(point);
        let mut grid =
            CellGrid::new(point(to_global.origin), steps, area.position.to_array(), size);
        for cell in filled.iter_shared() {
            grid.set_filled(cell.to_array(), true);
        }
        self.map.cells = Some(grid);
        let covered = to_global * area.to_rect2();
        self.include([covered.position, covered.end()].into_iter());
    }

    /// Adds triangles to a level. With no indices, each three vertices make one.
    #[func]
    fn add_mesh(
        &mut self,
        name: String,
        vertices: PackedVector3Array,
        indices: PackedInt32Array,
        what: i64,
        door: String,
    ) -> Error {
        report(|| {
            let indices: Vec<u32> = match indices.as_slice() {
                [] => (0..vertices.len() as u32).collect(),
                given => given.iter().map(|&index| index as u32).collect(),
            };
            let triangles = indices.as_chunks().0.to_vec();
            let mut part = Part::new(name, positions(&vertices), triangles).stops(stops(what)?);
            if !door.is_empty() {
                (part.name, part.door) = (door, Some(DoorState::Closed));
            }
            self.level.parts.push(part);
            Ok(())
        })
    }

    #[func]
    fn is_empty(&self) -> bool {
        self.bounds.is_none() && self.level.parts.is_empty()
    }

    /// The bytes of the atlas, or none if the bake fails.
    #[func]
    fn bake(&mut self, radius: f64, body_height: f64) -> PackedByteArray {
        let mut bytes = PackedByteArray::new();
        report(|| self.atlas_bytes(radius, body_height).map(|baked| bytes = baked.into()));
        bytes
    }

    /// The two ends of each edge that stops sight and never changes, for the debug overlay.
    #[func]
    fn edges(&self) -> PackedVector3Array {
        let filled = self.map.obstacles.iter().filter(|it| it.stops.sight());
        let rings = filled.flat_map(|it| it.shape.rings()).map(|ring| closed(&ring));
        let walls = self.map.walls.iter().filter(|it| it.stops.sight()).map(|it| it.points.clone());
        let flat = rings.chain(walls).map(|line| line.iter().map(|&[x, y]| [x, y, 0.0]).collect());
        let parts = self.level.parts.iter().filter(|it| it.stops.sight() && it.door.is_none());
        let triangles = parts.flat_map(|part| {
            let corner = |&index: &u32| part.vertices.get(index as usize).copied();
            part.triangles.iter().map(move |it| closed(it).iter().filter_map(corner).collect())
        });
        let ends = |line: Vec<[f64; 3]>| line.windows(2).collect::<Vec<_>>().concat();
        let to_vector = |at: [f64; 3]| Vector3::from_array(at.map(|it| it as real));
        flat.chain(triangles).flat_map(ends).map(to_vector).collect()
    }
}

impl PurviewGeometry {
    fn include(&mut self, corners: impl Iterator<Item = Vector2>) {
        for corner in corners {
            self.bounds =
                Some(self.bounds.unwrap_or(Rect2::new(corner, Vector2::ZERO)).expand(corner));
        }
    }

    fn atlas_bytes(&mut self, radius: f64, body_height: f64) -> Fallible<Vec<u8>> {
        let options = Options::default().radius(radius);
        let atlas = match self.bounds {
            // A scene has no boundary. With this margin, the map's own hides nothing near a wall.
            Some(bounds) => {
                let area = bounds.grow(radius as real);
                self.map.boundary = vec![Shape::rect(point(area.position), point(area.end()))];
                bake(&self.map, &options)?
            }
            None => match unless_zero(body_height) {
                Some(height) => bake_level(&self.level, &options.body_height(height))?,
                None => bake_level(&self.level, &options)?,
            },
        };
        Ok(atlas.to_bytes())
    }
}

fn part_named<'a>(parts: &'a mut Vec<Breakable>, name: &str) -> &'a mut Breakable {
    let index = parts.iter().rposition(|part| part.name == name).unwrap_or_else(|| {
        parts.push(Breakable::new(name));
        parts.len() - 1
    });
    &mut parts[index]
}

fn closed<T: Copy>(ring: &[T]) -> Vec<T> {
    ring.iter().chain(ring.first()).copied().collect()
}
