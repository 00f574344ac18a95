//! Walks through a Tiled map's layers, and collects what collides into a [`Map`].

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use glam::{DAffine2, DVec2, IVec2};

use super::collision::{Candidate, Classifier, Decision, Form};
use super::document::{Document, Layer, Object};
use super::encoding::Data;
use super::findings::Findings;
use super::geometry::Geometry;
use super::layout::Layout;
use super::metadata::Metadata;
use super::tile_instance::TileInstance;
use super::tilesets::{FLIP_BITS, Tilesets};
use crate::import::breakable_cells::{BreakableCells, Misfit};
use crate::import::breakables::{BREAKABLE, Breakables};
use crate::import::cells::Cells;
use crate::import::doors::Doors;
use crate::import::names::{self, HOW_TO_OVERRIDE, SPAWN};
use crate::model::bounding_box;
use crate::{Breakable, Imported, InputError, Map, Obstacle, Place, Point, Shape, Wall};

/// The most cells in all layers together. At four bytes a cell, it also bounds decompression.
const CELL_LIMIT: u64 = 1 << 26;

/// The most columns or rows that a chunk may start from the origin.
const MAX_CELL_INDEX: i64 = 1 << 24;

/// The most corners in all shapes together.
const CORNER_LIMIT: usize = 16_000_000;

/// One pass over the layers, and what it has found so far.
pub(super) struct Collector<'a> {
    layout: &'a Layout,
    tilesets: &'a Tilesets,
    classifier: Classifier<'a>,
    map: Map,
    doors: Doors,
    breakables: Breakables,
    breakable_cells: BreakableCells,
    findings: Findings<'a>,
    /// The first and the last cell of the box around all that are painted.
    painted: Option<[IVec2; 2]>,
    cells_read: u64,
    corners: usize,
    warnings: Vec<String>,
}

/// A layer's settings, combined with those of the groups around it.
struct LayerContext<'a> {
    /// The metadata of the layer, then of each group, innermost first.
    metadata: Vec<&'a Metadata>,
    offset: DVec2,
    is_visible: bool,
}

/// One thing that collides, or that might have.
struct Collider<'a> {
    geometry: Geometry,
    decision: Decision<'a>,
    is_breakable: bool,
}

impl<'a> LayerContext<'a> {
    fn candidate<'list>(
        &'list self,
        own: &'list [&'a Metadata],
        form: Form,
    ) -> Candidate<'a, 'list> {
        Candidate {
            own,
            layers: &self.metadata,
            is_visible: self.is_visible,
            form,
            is_for_grid_engine: false,
            is_breakable_solid: false,
        }
    }
}

impl<'a> Collector<'a> {
    pub(super) fn new(
        layout: &'a Layout,
        tilesets: &'a Tilesets,
        classifier: Classifier<'a>,
    ) -> Self {
        Self {
            layout,
            tilesets,
            classifier,
            map: Map::default(),
            doors: Doors::default(),
            breakables: Breakables::default(),
            breakable_cells: BreakableCells::default(),
            findings: Findings::default(),
            painted: None,
            cells_read: 0,
            corners: 0,
            warnings: Vec::new(),
        }
    }

    pub(super) fn collect(
        mut self,
        document: &'a Document,
    ) -> Result<(Imported, Findings<'a>), InputError> {
        let top = LayerContext { metadata: Vec::new(), offset: DVec2::ZERO, is_visible: true };
        for layer in &document.layers {
            self.add_layer(layer, &top)?;
        }

        let size = [document.width, document.height].map(|count| count.min(1 << 30) as i32);
        let [first, last] = match self.painted {
            Some(painted) if document.infinite => painted,
            _ => [IVec2::ZERO, IVec2::from(size) - 1],
        };
        self.map.boundary.push(self.layout.boundary(first.into(), last.into()));
        self.breakables.add_to(&mut self.map);
        let mut imported = Imported { warnings: self.warnings, ..self.map.into() };
        self.breakable_cells.add_to(&mut imported);
        self.doors.add_to(&mut imported);
        Ok((imported, self.findings))
    }

    fn add_layer(&mut self, layer: &'a Layer, parent: &LayerContext<'a>) -> Result<(), InputError> {
        let context = LayerContext {
            metadata: [&[&layer.metadata], &parent.metadata[..]].concat(),
            offset: parent.offset + DVec2::new(layer.offsetx, layer.offsety),
            is_visible: parent.is_visible && layer.visible != Some(false),
        };
        self.add_contents(layer, &context)
            .map_err(|error| error.at(format_args!("layer {:?}", layer.metadata.name)))
    }

    fn add_contents(
        &mut self,
        layer: &'a Layer,
        context: &LayerContext<'a>,
    ) -> Result<(), InputError> {
        self.add_cells(layer, context)?;
        for object in &layer.objects {
            let id = object.id.as_deref().unwrap_or("with no id");
            self.add_object(object, context)
                .map_err(|error| error.at(format_args!("object {id}")))?;
        }
        for child in &layer.layers {
            self.add_layer(child, context)?;
        }
        Ok(())
    }

    /// Adds a tile layer. Colliders that fill their cell are merged into larger polygons.
    fn add_cells(&mut self, layer: &Layer, context: &LayerContext<'a>) -> Result<(), InputError> {
        let whole = layer.data.iter().filter(|data| !data.is_blank());
        let whole = whole.map(|data| ([0, 0], [layer.width, layer.height], data));
        let chunks = layer
            .chunks
            .iter()
            .map(|chunk| ([chunk.x, chunk.y], [chunk.width, chunk.height], &chunk.data));
        let (outline, grid) = (self.layout.outline(), self.layout.grid_to_pixels());
        let fills_cell = |geometry: &Geometry| {
            geometry.is_area
                && geometry.points.len() == outline.len()
                && outline.iter().all(|corner| geometry.points.contains(corner))
        };
        // An infinite map is as large as what is painted, wherever its layers are moved to.
        let shift =
            grid.map_or(DVec2::ZERO, |grid| grid.inverse().transform_vector2(context.offset));
        let shift = shift.round().clamp_length_max(MAX_CELL_INDEX as f64).as_ivec2();

        let (mut whole_cells, mut marked_cells) = (Cells::default(), Cells::default());
        let mut has_marked_shapes = false;
        let mut colliders_by_gid = HashMap::new();
        for (first, size, data) in whole.chain(chunks) {
            for (cell, gid) in self.decode(layer, first, size, data)? {
                let [low, high] = self.painted.get_or_insert([cell + shift; 2]);
                *low = low.min(cell + shift);
                *high = high.max(cell + shift);
                let colliders = match colliders_by_gid.entry(gid) {
                    Entry::Occupied(colliders) => colliders.into_mut(),
                    Entry::Vacant(entry) => entry.insert(self.colliders_in_cell(gid, context)?),
                };
                for collider in colliders {
                    if let Some(stops) = collider.decision.stops
                        && grid.is_some()
                        && fills_cell(&collider.geometry)
                    {
                        self.count(collider, context);
                        let cells = if collider.is_breakable {
                            &mut marked_cells
                        } else {
                            &mut whole_cells
                        };
                        cells.add(cell.into(), stops)?;
                    } else {
                        has_marked_shapes |=
                            collider.is_breakable && collider.decision.stops.is_some();
                        self.add(collider, self.layout.centre(cell.into()), context)?;
                    }
                }
            }
        }
        let grid = DAffine2::from_translation(context.offset) * grid.unwrap_or_default();
        let merged = whole_cells.obstacles(|at| grid.transform_point2(at.into()).into());
        self.map.obstacles.extend(merged);
        let name = &layer.metadata.name;
        if !colliders_by_gid.is_empty()
            && colliders_by_gid.values().all(Vec::is_empty)
            && self.is_breakable(&[], context)
            && self.classifier.importer.override_for(name).is_none()
        {
            self.warnings.push(format!(
                "layer {name:?} is breakable, but none of its tiles is marked to collide{HOW_TO_OVERRIDE}"
            ));
        }
        self.add_marked_cells(layer, context, &marked_cells, has_marked_shapes)
    }

    /// Adds a layer's breakable cells. A marked tile layer gives the map a grid even if it is empty.
    fn add_marked_cells(
        &mut self,
        layer: &Layer,
        context: &LayerContext<'a>,
        cells: &Cells,
        has_marked_shapes: bool,
    ) -> Result<(), InputError> {
        let is_marked = layer.is_tile_layer() && self.is_breakable(&[], context);
        let has_cells = cells.iter().next().is_some();
        if !(is_marked || has_cells || has_marked_shapes) {
            return Ok(());
        }
        let source = format!("layer {:?}", layer.metadata.name);
        let Some(grid) = self.layout.grid_to_pixels() else {
            self.breakable_cells.warn(&source, Misfit::Staggered);
            return Ok(());
        };
        if has_marked_shapes {
            self.breakable_cells.warn(&source, Misfit::PartOfCell);
        }
        if is_marked || has_cells {
            let to_map = DAffine2::from_translation(context.offset) * grid;
            self.map.obstacles.extend(self.breakable_cells.add(&source, cells, to_map)?);
        }
        Ok(())
    }

    fn is_breakable(&self, own: &[&'a Metadata], context: &LayerContext<'a>) -> bool {
        self.classifier.is_breakable(own.iter().chain(&context.metadata).copied())
    }

    /// Decodes a layer's or a chunk's data into its painted cells, each with its gid.
    fn decode(
        &mut self,
        layer: &Layer,
        first: [i32; 2],
        [width, height]: [u32; 2],
        data: &Data,
    ) -> Result<impl Iterator<Item = (IVec2, u32)> + use<>, InputError> {
        let count = u64::from(width) * u64::from(height);
        self.cells_read = self.cells_read.saturating_add(count);
        if self.cells_read > CELL_LIMIT {
            let cause = format!("the layers hold more than the limit of {CELL_LIMIT} cells");
            return Err(InputError::new(cause));
        }
        if first.iter().any(|&index| i64::from(index).abs() > MAX_CELL_INDEX) {
            let cause = format!("a chunk lies beyond the limit of {MAX_CELL_INDEX} cells out");
            return Err(InputError::new(cause));
        }
        let cells = (0..).zip(data.decode(&layer.encoding, &layer.compression, count as usize)?);
        let place = move |index: i32| IVec2::new(index % width as i32, index / width as i32);
        let painted = cells.filter(|(_, gid)| gid & !FLIP_BITS != 0);
        Ok(painted.map(move |(index, gid)| (IVec2::from(first) + place(index), gid)))
    }

    fn instance(&self, gid: u32) -> Result<TileInstance<'a>, InputError> {
        self.tilesets.tile(gid).map(|(tileset, tile)| TileInstance { tileset, tile, gid })
    }

    fn colliders_in_cell(
        &self,
        gid: u32,
        context: &LayerContext<'a>,
    ) -> Result<Vec<Collider<'a>>, InputError> {
        let instance = self.instance(gid)?;
        let whole = Geometry::area(self.layout.outline());
        let to_pixels = instance.transform_in_cell(self.layout);
        self.colliders_in_tile(instance, None, to_pixels, whole, context)
    }

    /// A tile collides by its shapes if it has any, and otherwise as a whole.
    fn colliders_in_tile(
        &self,
        instance: TileInstance<'a>,
        object: Option<&'a Metadata>,
        to_pixels: DAffine2,
        whole: Geometry,
        context: &LayerContext<'a>,
    ) -> Result<Vec<Collider<'a>>, InputError> {
        let shapes = instance
            .shapes()
            .map(|(shape, geometry)| (Some(&shape.metadata), geometry.transformed(to_pixels)));
        let mut parts: Vec<(Option<&Metadata>, Geometry)> = shapes.collect();
        if parts.is_empty() {
            parts.push((None, whole));
        }
        let whole_form =
            if self.layout.is_isometric() { Form::WholeIsometricTile } else { Form::Whole };
        let mut colliders = Vec::new();
        for (shape, geometry) in parts {
            let own: Vec<&Metadata> =
                [shape, object, Some(&instance.tile.metadata)].into_iter().flatten().collect();
            let form = if shape.is_some() { Form::TileShape } else { whole_form };
            let is_for_grid_engine = instance.tileset.is_for_grid_engine;
            let is_breakable = self.is_breakable(&own, context);
            // A tile that breaks may be mere grass, and a layer may mix floor with marked walls.
            let is_breakable_solid = match object {
                Some(object) => self.is_breakable(&[object], context),
                None => !instance.tileset.marks_collision && self.is_breakable(&[], context),
            };
            let candidate = Candidate {
                is_for_grid_engine,
                is_breakable_solid,
                ..context.candidate(&own, form)
            };
            if let Some(decision) = self.classifier.classify(&candidate)? {
                colliders.push(Collider { geometry, decision, is_breakable });
            }
        }
        // Without the tileset, a tile that has shapes would be taken to fill its cell.
        if let Some(path) = &instance.tileset.missing
            && colliders.iter().any(|collider| collider.decision.stops.is_some())
        {
            let cause = format!(
                "a tile that collides needs the tileset {}, which is missing",
                path.display()
            );
            return Err(InputError::new(cause));
        }
        Ok(colliders)
    }

    fn add_object(
        &mut self,
        object: &'a Object,
        context: &LayerContext<'a>,
    ) -> Result<(), InputError> {
        let instance = object.gid.map(|gid| self.instance(gid)).transpose()?;
        let geometry = match instance {
            Some(instance) => {
                let to_pixels = instance.transform_in_object(object, self.layout);
                Some(instance.image_rect().transformed(to_pixels))
            }
            None => Geometry::of(object, self.layout.objects_to_pixels()),
        };
        let Some(geometry) = geometry.filter(|geometry| !geometry.points.is_empty()) else {
            return Ok(());
        };
        let metadata = &object.metadata;
        if self.add_door_or_place(metadata, &geometry, context) || geometry.points.len() == 1 {
            return Ok(());
        }
        let colliders = if let Some(instance) = instance {
            let to_pixels = instance.transform_in_object(object, self.layout);
            self.colliders_in_tile(instance, Some(metadata), to_pixels, geometry, context)?
        } else {
            let own = [metadata];
            let is_breakable = self.is_breakable(&own, context);
            let candidate = Candidate {
                is_breakable_solid: is_breakable,
                ..context.candidate(&own, Form::Whole)
            };
            let decision = self.classifier.classify(&candidate)?;
            Vec::from_iter(decision.map(|decision| Collider { geometry, decision, is_breakable }))
        };
        let mut part = Breakable::new(&metadata.name);
        for collider in &colliders {
            let (first_obstacle, first_wall) = (self.map.obstacles.len(), self.map.walls.len());
            self.add(collider, DVec2::ZERO, context)?;
            if collider.is_breakable {
                part.obstacles.extend(self.map.obstacles.drain(first_obstacle..));
                part.walls.extend(self.map.walls.drain(first_wall..));
            }
        }
        self.breakables.add(part, BREAKABLE);
        Ok(())
    }

    /// Adds an object as a door, an item or a spawn point, and returns whether it is one.
    fn add_door_or_place(
        &mut self,
        metadata: &Metadata,
        geometry: &Geometry,
        context: &LayerContext<'a>,
    ) -> bool {
        let kinds = [metadata.class(), &context.metadata[0].name];
        if kinds.iter().any(|kind| self.classifier.importer.override_for(kind).is_some()) {
            return false;
        }
        let is = |word: &str| kinds.iter().any(|kind| names::is_word(kind, word));
        let points: Vec<Point> =
            geometry.points.iter().map(|&at| (at + context.offset).into()).collect();
        let [low, high] = bounding_box(points.iter().copied()).map(DVec2::from);
        let name = metadata.name_and_class().next().unwrap_or_default();
        let place = Place::new(name, low.midpoint(high).into());
        let open = metadata.flag("open") == Some(true);
        let is_spawn =
            || metadata.name_and_class().chain(kinds).any(|name| names::mentions(name, SPAWN));
        match points[..] {
            [a, b, c, d] if is("door") && geometry.is_area => {
                self.doors.add_box(&metadata.name, [a, b, c, d].map(DVec2::from), open);
            }
            _ if is("door") && !geometry.is_area => {
                self.doors.add_line(&metadata.name, &points, open)
            }
            _ if is("item") => self.map.items.push(place),
            [_] if is_spawn() => self.map.spawns.push(place),
            _ => return false,
        }
        true
    }

    /// Adds a collider, moved by `at`, as an obstacle or a wall.
    fn add(
        &mut self,
        collider: &Collider<'a>,
        at: DVec2,
        context: &LayerContext<'a>,
    ) -> Result<(), InputError> {
        self.count(collider, context);
        let Some(stops) = collider.decision.stops else { return Ok(()) };
        self.corners += collider.geometry.points.len();
        if self.corners > CORNER_LIMIT {
            let cause = format!("the shapes have more than the limit of {CORNER_LIMIT} corners");
            return Err(InputError::new(cause));
        }
        let points =
            collider.geometry.points.iter().map(|&point| (point + at + context.offset).into());
        let points: Vec<Point> = points.collect();
        if collider.geometry.is_area {
            self.map.obstacles.push(Obstacle::new(Shape::polygon(points), stops));
        } else {
            self.map.walls.push(Wall::new(points, stops));
        }
        Ok(())
    }

    fn count(&mut self, collider: &Collider<'a>, context: &LayerContext<'a>) {
        self.findings.add(&context.metadata[0].name, collider.decision);
    }
}
