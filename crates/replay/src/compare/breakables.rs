//! What a flat map's breakable parts and cells hide, while all are as the map has them.

use glam::DVec2;
use purview_atlas::Atlas;
use purview_map::{CellGrid, Point, Stops};
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

/// The breakable shapes that stop sight and walking, and the filled cells.
pub(super) struct Solids {
    shapes: RTree<GeomWithData<Rectangle<Point>, Solid>>,
    cells: Option<CellGrid>,
}

/// An outline and its holes. It hides nothing from or of a point that is inside it.
pub(super) struct Solid(Vec<Vec<Point>>);

/// The breakable lines that stop sight: walls, and the outlines of areas that stop only sight.
pub(super) fn lines(atlas: &Atlas) -> Vec<[Point; 2]> {
    let mut lines = Vec::new();
    for part in atlas.breakables() {
        for wall in part.walls.iter().filter(|wall| wall.stops.sight()) {
            lines.extend(wall.points.array_windows().filter(|[from, to]| from != to));
        }
        for cover in part.obstacles.iter().filter(|obstacle| obstacle.stops == Stops::Sight) {
            lines.extend(cover.shape.rings().iter().flat_map(|ring| edges(ring)));
        }
    }
    lines
}

impl Solids {
    pub(super) fn new(atlas: &Atlas) -> Self {
        let obstacles = atlas.breakables().iter().flat_map(|part| &part.obstacles);
        let solid = obstacles.filter(|obstacle| obstacle.stops == Stops::Both);
        let rings = solid.map(|it| it.shape.rings()).filter(|rings| !rings[0].is_empty());
        let shapes = rings.map(|rings| {
            GeomWithData::new(Rectangle::from_aabb(AABB::from_points(&rings[0])), Solid(rings))
        });
        Self { shapes: RTree::bulk_load(shapes.collect()), cells: atlas.cells().cloned() }
    }

    /// Calls `visit` with each solid that may touch the hull of some points, while it returns true.
    pub(super) fn visit_near(&self, points: &[Point; 4], mut visit: impl FnMut(&Solid) -> bool) {
        let mut shapes = self.shapes.locate_in_envelope_intersecting(AABB::from_points(points));
        if !shapes.all(|shape| visit(&shape.data)) {
            return;
        }
        let Some(grid) = &self.cells else { return };
        let cells = points.map(|point| grid.cell_at(point));
        let [columns, rows] = [0, 1].map(|axis| {
            let mut indices = cells.map(|cell| cell[axis]);
            indices.sort_unstable();
            let last = grid.first[axis].saturating_add_unsigned(grid.size[axis] - 1);
            // A point on a side of its cell touches the cell before it too.
            indices[0].saturating_sub(1).max(grid.first[axis])..=indices[3].min(last)
        });
        for cell in rows.flat_map(|row| columns.clone().map(move |column| [column, row])) {
            if grid.is_filled(cell) && !visit(&Solid(vec![grid.outline(cell).into()])) {
                return;
            }
        }
    }
}

impl Solid {
    pub(super) fn edges(&self) -> impl Iterator<Item = [Point; 2]> {
        self.0.iter().flat_map(|ring| edges(ring))
    }

    /// Whether a point is inside the outline and in no hole. A point on an edge is not.
    pub(super) fn contains(&self, at: DVec2) -> bool {
        let is_on = |[from, to]: [DVec2; 2]| from.perp_dot(to) == 0.0 && from.dot(to) <= 0.0;
        winds_around(&self.0[0], at)
            && !self.0[1..].iter().any(|hole| winds_around(hole, at))
            && !self.edges().any(|edge| is_on(edge.map(|end| DVec2::from(end) - at)))
    }
}

/// The sides of a ring that have a length.
fn edges(ring: &[Point]) -> impl Iterator<Item = [Point; 2]> {
    let sides = ring.iter().zip(ring.iter().cycle().skip(1));
    sides.filter(|(from, to)| from != to).map(|(&from, &to)| [from, to])
}

/// Whether a ring's winding number at a point is other than zero.
fn winds_around(ring: &[Point], at: DVec2) -> bool {
    let turn = |edge: [Point; 2]| {
        let [from, to] = edge.map(|end| DVec2::from(end) - at);
        match (from.y <= 0.0, to.y <= 0.0) {
            (true, false) => i64::from(from.perp_dot(to) > 0.0),
            (false, true) => -i64::from(from.perp_dot(to) < 0.0),
            _ => 0,
        }
    };
    edges(ring).map(turn).sum::<i64>() != 0
}
