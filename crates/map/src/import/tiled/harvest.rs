//! Goes through the layers, and makes a map of what collides.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use glam::{DAffine2, DVec2, IVec2};

use super::collision::{Candidate, Form, Reason, Search};
use super::document::{Document, Layer, Object};
use super::encoding::Data;
use super::figure::{Figure, Stamp};
use super::label::Label;
use super::lattice::Lattice;
use super::library::{FLIP_BITS, Library};
use crate::import::cells::Cells;
use crate::import::doors::Doors;
use crate::import::names::{self, SPAWN};
use crate::model::bounds;
use crate::{Imported, InputError, Map, Obstacle, Place, Point, Shape, Stops, Wall};

/// In all layers together. At four bytes a cell, it also bounds what is decompressed.
const CELL_LIMIT: u64 = 1 << 26;

/// A cell lies no more columns or rows from the origin than this.
const FURTHEST_CELL: i64 = 1 << 24;

const CORNER_LIMIT: usize = 16_000_000;

pub(super) struct Harvest<'a> {
    lattice: &'a Lattice,
    library: &'a Library,
    search: Search<'a>,
    map: Map,
    doors: Doors,
    /// How many things each layer gave, for each reason and of each kind.
    tally: Vec<((&'a str, Reason<'a>, Stops), usize)>,
    /// The first and the last cell of the box round all that are painted.
    painted: Option<[IVec2; 2]>,
    cells_read: u64,
    corners: usize,
}

/// A layer's place among the groups.
struct Setting<'a> {
    labels: Vec<&'a Label>,
    offset: DVec2,
    is_shown: bool,
}

/// One thing that collides.
struct Find<'a> {
    figure: Figure,
    reason: Reason<'a>,
    stops: Stops,
}

impl<'a> Harvest<'a> {
    pub(super) fn new(lattice: &'a Lattice, library: &'a Library, search: Search<'a>) -> Self {
        let (map, doors, tally, painted, cells_read, corners) = Default::default();
        Self { lattice, library, search, map, doors, tally, painted, cells_read, corners }
    }

    pub(super) fn gather(mut self, document: &'a Document) -> Result<Imported, InputError> {
        let top = Setting { labels: Vec::new(), offset: DVec2::ZERO, is_shown: true };
        document.layers.iter().try_for_each(|layer| self.add_layer(layer, &top))?;

        let size = [document.width, document.height].map(|count| count.min(1 << 30) as i32);
        let [first, last] = match self.painted {
            Some(painted) if document.infinite => painted,
            _ => [IVec2::ZERO, IVec2::from(size) - 1],
        };
        self.map.boundary.push(self.lattice.ground(first.into(), last.into()));
        let notes = self.tally.iter().map(|((layer, reason, stops), count)| {
            format!("layer {layer:?}: {count} taken {reason}, to stop {stops}")
        });
        let mut imported = Imported { map: self.map, notes: notes.collect() };
        self.doors.hang(&mut imported);
        Ok(imported)
    }

    fn add_layer(&mut self, layer: &'a Layer, within: &Setting<'a>) -> Result<(), InputError> {
        let setting = Setting {
            labels: [&[&layer.label], &within.labels[..]].concat(),
            offset: within.offset + DVec2::new(layer.offsetx, layer.offsety),
            is_shown: within.is_shown && layer.visible != Some(false),
        };
        let mut add_all = || {
            self.add_cells(layer, &setting)?;
            for object in &layer.objects {
                let place = |error: InputError| error.at(format_args!("object {}", object.id));
                self.add_object(object, &setting).map_err(place)?;
            }
            layer.layers.iter().try_for_each(|layer| self.add_layer(layer, &setting))
        };
        add_all().map_err(|error| error.at(format_args!("layer {:?}", layer.label.name)))
    }

    fn add_cells(&mut self, layer: &Layer, setting: &Setting<'a>) -> Result<(), InputError> {
        let whole = layer.data.iter().filter(|data| !data.is_blank());
        let whole = whole.map(|data| ([0, 0], [layer.width, layer.height], data));
        let chunks = layer.chunks.iter().map(|c| ([c.x, c.y], [c.width, c.height], &c.data));
        let (outline, grid) = (self.lattice.outline(), self.lattice.grid_to_pixels());
        let fills_cell = |figure: &Figure| {
            figure.is_area
                && figure.points.len() == outline.len()
                && outline.iter().all(|corner| figure.points.contains(corner))
        };
        // An infinite map is as large as what is painted, wherever its layers are moved to.
        let shift =
            grid.map_or(DVec2::ZERO, |grid| grid.inverse().transform_vector2(setting.offset));
        let shift = shift.round().clamp_length_max(FURTHEST_CELL as f64).as_ivec2();

        let (mut whole_cells, mut known) = (Cells::default(), HashMap::new());
        for (first, size, data) in whole.chain(chunks) {
            for (cell, gid) in self.decode(layer, first, size, data)? {
                let [low, high] = self.painted.get_or_insert([cell + shift; 2]);
                (*low, *high) = (low.min(cell + shift), high.max(cell + shift));
                let finds = match known.entry(gid) {
                    Entry::Occupied(finds) => finds.into_mut(),
                    Entry::Vacant(room) => room.insert(self.finds_in_cell(gid, setting)?),
                };
                for find in finds {
                    if grid.is_some() && fills_cell(&find.figure) {
                        self.count(find, setting);
                        whole_cells.add(cell.into(), find.stops)?;
                    } else {
                        self.add(find, self.lattice.centre(cell.into()), setting)?;
                    }
                }
            }
        }
        let grid = DAffine2::from_translation(setting.offset) * grid.unwrap_or_default();
        self.map
            .obstacles
            .extend(whole_cells.obstacles(|at| grid.transform_point2(at.into()).into()));
        Ok(())
    }

    /// The cells that are painted.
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
        if first.iter().any(|&index| i64::from(index).abs() > FURTHEST_CELL) {
            let cause = format!("a chunk lies beyond the limit of {FURTHEST_CELL} cells out");
            return Err(InputError::new(cause));
        }
        let cells = (0..).zip(data.decode(layer, count as usize)?);
        let place = move |index: i32| IVec2::new(index % width as i32, index / width as i32);
        let painted = cells.filter(|(_, gid)| gid & !FLIP_BITS != 0);
        Ok(painted.map(move |(index, gid)| (IVec2::from(first) + place(index), gid)))
    }

    fn stamp(&self, gid: u32) -> Result<Stamp<'a>, InputError> {
        self.library.tile(gid).map(|(tileset, tile)| Stamp { tileset, tile, gid })
    }

    fn finds_in_cell(&self, gid: u32, setting: &Setting<'a>) -> Result<Vec<Find<'a>>, InputError> {
        let (stamp, whole) = (self.stamp(gid)?, Figure::area(self.lattice.outline()));
        self.finds_in_tile(stamp, None, stamp.in_cell(self.lattice), whole, setting)
    }

    /// A tile collides by its shapes if it has any, and otherwise as a whole.
    fn finds_in_tile(
        &self,
        stamp: Stamp<'_>,
        object: Option<&Label>,
        to_pixels: DAffine2,
        whole: Figure,
        setting: &Setting<'a>,
    ) -> Result<Vec<Find<'a>>, InputError> {
        let shapes =
            stamp.shapes().map(|(shape, figure)| (Some(&shape.label), figure.moved(to_pixels)));
        let mut parts: Vec<(Option<&Label>, Figure)> = shapes.collect();
        if parts.is_empty() {
            parts.push((None, whole));
        }
        let bare = if self.lattice.is_isometric() { Form::WholeIsometricTile } else { Form::Whole };
        let finds = parts.into_iter().map(|(shape, figure)| {
            let own: Vec<&Label> =
                shape.into_iter().chain(object).chain([&stamp.tile.label]).collect();
            self.find(figure, &own, if shape.is_some() { Form::TileShape } else { bare }, setting)
        });
        finds.filter_map(Result::transpose).collect()
    }

    fn find(
        &self,
        figure: Figure,
        own: &[&Label],
        form: Form,
        &Setting { ref labels, is_shown, .. }: &Setting<'a>,
    ) -> Result<Option<Find<'a>>, InputError> {
        let verdict = self.search.judge(&Candidate { own, layers: labels, is_shown, form })?;
        Ok(verdict.map(|(reason, stops)| Find { figure, reason, stops }))
    }

    fn add_object(&mut self, object: &Object, setting: &Setting<'a>) -> Result<(), InputError> {
        let stamp = object.gid.map(|gid| self.stamp(gid)).transpose()?;
        let figure = match stamp {
            Some(stamp) => Some(stamp.frame().moved(stamp.in_object(object, self.lattice))),
            None => Figure::of(object, self.lattice.objects_to_pixels()),
        };
        let Some(figure) = figure.filter(|figure| !figure.points.is_empty()) else { return Ok(()) };
        if self.add_fixture(&object.label, &figure, setting) || figure.points.len() == 1 {
            return Ok(());
        }
        let finds = match stamp {
            Some(stamp) => {
                let to_pixels = stamp.in_object(object, self.lattice);
                self.finds_in_tile(stamp, Some(&object.label), to_pixels, figure, setting)?
            }
            None => Vec::from_iter(self.find(figure, &[&object.label], Form::Whole, setting)?),
        };
        finds.iter().try_for_each(|find| self.add(find, DVec2::ZERO, setting))
    }

    /// Adds an object as a door, an item or a spawn point, if it is one.
    fn add_fixture(&mut self, label: &Label, figure: &Figure, setting: &Setting<'a>) -> bool {
        let kinds = [label.class(), &setting.labels[0].name];
        let is = |word: &str| kinds.iter().any(|kind| names::is(kind, word));
        let points: Vec<Point> =
            figure.points.iter().map(|&at| (at + setting.offset).into()).collect();
        let [low, high] = bounds(points.iter().copied()).map(DVec2::from);
        let place =
            Place::new(label.titles().next().unwrap_or_default(), low.midpoint(high).into());
        let open = label.flag("open") == Some(true);
        let is_spawn = || label.titles().chain(kinds).any(|title| names::mentions(title, SPAWN));
        match points[..] {
            _ if kinds.iter().any(|kind| self.search.importer.rule_for(kind).is_some()) => {
                return false;
            }
            [a, b, c, d] if is("door") && figure.is_area => {
                self.doors.add_box(&label.name, [a, b, c, d].map(DVec2::from), open);
            }
            _ if is("door") && !figure.is_area => self.doors.add_line(&label.name, &points, open),
            _ if is("item") => self.map.items.push(place),
            [_] if is_spawn() => self.map.spawns.push(place),
            _ => return false,
        }
        true
    }

    fn add(&mut self, find: &Find<'a>, at: DVec2, setting: &Setting<'a>) -> Result<(), InputError> {
        self.corners += find.figure.points.len();
        if self.corners > CORNER_LIMIT {
            let cause = format!("the shapes have more than the limit of {CORNER_LIMIT} corners");
            return Err(InputError::new(cause));
        }
        self.count(find, setting);
        let points = find.figure.points.iter().map(|&point| (point + at + setting.offset).into());
        let points: Vec<Point> = points.collect();
        if find.figure.is_area {
            self.map.obstacles.push(Obstacle::new(Shape::polygon(points), find.stops));
        } else {
            self.map.walls.push(Wall::new(points, find.stops));
        }
        Ok(())
    }

    fn count(&mut self, find: &Find<'a>, setting: &Setting<'a>) {
        let kind = (setting.labels[0].name.as_str(), find.reason, find.stops);
        match self.tally.iter_mut().rfind(|(counted, _)| *counted == kind) {
            Some((_, count)) => *count += 1,
            None => self.tally.push((kind, 1)),
        }
    }
}
