//! The parts of a flat map that its designer marked as breakable.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use glam::DVec2;
use purview_map::{Breakable, Point};

use super::layer::Layer;
use super::placed::{Label, Part, Placed};
use super::solid::Solid;
use crate::SpaceError;

/// Clones share their parts until one is broken.
#[derive(Debug, Clone)]
pub(crate) struct Breakables {
    by_name: Arc<BTreeMap<Arc<str>, Entry>>,
    layer: OnceLock<Option<Arc<Layer>>>,
}

#[derive(Debug, Clone)]
struct Entry {
    placed: Arc<Placed>,
    is_broken: bool,
}

impl Breakables {
    pub(super) fn new(breakables: &[Breakable]) -> Self {
        let entry = |breakable: &Breakable| {
            let name = Arc::<str>::from(&*breakable.name);
            let placed = Placed::at_rest(Label::Breakable(name.clone()), parts(breakable), 0);
            (name, Entry { placed: placed.into(), is_broken: false })
        };
        Self { by_name: Arc::new(breakables.iter().map(entry).collect()), layer: OnceLock::new() }
    }

    pub(super) fn is_broken(&self, name: &str) -> Result<bool, SpaceError> {
        let entry = self.by_name.get(name).ok_or_else(|| SpaceError::UnknownBreakable(name.into()));
        Ok(entry?.is_broken)
    }

    /// Breaks or restores a part, from this tick on.
    pub(super) fn set_broken(
        &mut self,
        name: &str,
        broken: bool,
        tick: u64,
    ) -> Result<(), SpaceError> {
        if self.is_broken(name)? != broken
            && let Some(entry) = Arc::make_mut(&mut self.by_name).get_mut(name)
        {
            entry.is_broken = broken;
            Arc::make_mut(&mut entry.placed).since = tick;
            self.layer.take();
        }
        Ok(())
    }

    pub(super) fn layer(&self) -> &Option<Arc<Layer>> {
        let intact = self.by_name.values().filter(|entry| !entry.is_broken);
        self.layer.get_or_init(|| Layer::new(intact.map(|entry| entry.placed.clone())))
    }
}

fn parts(breakable: &Breakable) -> Vec<Part> {
    let points = |points: &Vec<Point>| Vec::from_iter(points.iter().copied().map(DVec2::from));
    let areas = breakable.obstacles.iter().map(|obstacle| {
        let rings = obstacle.shape.rings().iter().map(points).collect();
        Part::flat(Solid::Area(rings), obstacle.stops)
    });
    let lines =
        breakable.walls.iter().map(|it| Part::flat(Solid::Line(points(&it.points)), it.stops));
    areas.chain(lines).filter(|part| part.bounds[0].is_finite()).collect()
}
