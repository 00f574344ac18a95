//! Refuses a map whose collision data cannot be found, with what it has and the flags that work.

use std::collections::HashSet;

use super::{ground, names};
use crate::{Imported, Importer, InputError, Map, Stops};

/// How many names of each kind a refusal tries, since each try reads the whole map.
const TRIES_PER_KIND: usize = 32;

/// The names in a Tiled or LDtk file by which a user can say what collides.
#[derive(Default)]
pub(super) struct Contents<'a> {
    pub(super) layers: Vec<&'a str>,
    pub(super) properties: Vec<&'a str>,
    pub(super) classes: Vec<&'a str>,
    /// LDtk's IntGrid values.
    pub(super) values: Vec<&'a str>,
    /// LDtk's enum tags.
    pub(super) tags: Vec<&'a str>,
    /// Tiled's objects and LDtk's entities.
    pub(super) objects: Vec<&'a str>,
    pub(super) has_tile_shapes: bool,
}

/// One way to say what collides.
#[derive(Clone, Copy)]
enum Flag<'a> {
    Layer(&'a str),
    Property(&'a str),
    TileShapes,
    Stops(&'a str),
}

impl Contents<'_> {
    /// Reads the map with `read`, and refuses it if nothing collides or if everything does.
    pub(super) fn import(
        mut self,
        importer: &Importer,
        read: impl Fn(&Importer) -> Result<Imported, InputError>,
    ) -> Result<Imported, InputError> {
        let Self { layers, properties, classes, values, tags, objects, .. } = &mut self;
        for list in [layers, properties, classes, values, tags, objects] {
            let mut seen = HashSet::new();
            list.retain(|name| !name.is_empty() && seen.insert(*name));
        }
        self.check_names(importer)?;
        let imported = read(importer)?;
        imported.map.check()?;
        let Some(fault) = fault(&imported.map, importer) else { return Ok(imported) };

        let works = |trial: Importer| {
            let is_usable = |map: &Map| map.check().is_ok() && self::fault(map, &trial).is_none();
            read(&trial).is_ok_and(|imported| is_usable(&imported.map))
        };
        let flags = self.flags().filter(|flag| works(flag.added_to(importer)));
        let flags: Vec<String> = flags.map(Flag::as_typed).collect();
        let mut advice = Vec::new();
        if !flags.is_empty() {
            advice.push(format!("{} to say what collides", flags.join(" or ")));
        }
        if works(Importer { open_field: true, ..importer.clone() }) {
            advice.push("--open-field if nothing collides".into());
        }
        let mut message = format!("{fault}. {}", self.describe());
        for warning in imported.warnings {
            message += &format!(". Also, {}", warning.trim_end_matches(names::HOW_TO_OVERRIDE));
        }
        if !advice.is_empty() {
            message += &format!(". Bake or convert it with {}", advice.join(", or with "));
        }
        Err(InputError::new(message))
    }

    fn check_names(&self, importer: &Importer) -> Result<(), InputError> {
        let Self { layers, classes, values, tags, objects, .. } = self;
        names::check_known("layer", importer.layers.iter(), layers)?;
        let overridden = importer.stops.iter().map(|(name, _)| name);
        let known = [&layers[..], classes, values, tags].concat();
        names::check_known("layer, class, value or tag", overridden, &known)?;
        let known = [&known[..], objects].concat();
        names::check_known("layer, class, object, value or tag", importer.breakables.iter(), &known)
    }

    fn describe(&self) -> String {
        let lists = [
            ("layers", &self.layers),
            ("properties", &self.properties),
            ("classes", &self.classes),
            ("IntGrid values", &self.values),
            ("enum tags", &self.tags),
        ];
        let lists = lists.into_iter().filter(|(_, list)| !list.is_empty());
        let sentences: Vec<String> = lists
            .map(|(kind, list)| format!("Its {kind} are {}", names::quoted_list(list.clone())))
            .collect();
        if sentences.is_empty() { "It has no layers".into() } else { sentences.join(". ") }
    }

    /// The flags that might work, the most specific first.
    fn flags(&self) -> impl Iterator<Item = Flag<'_>> {
        fn usable<'a>(list: &[&'a str]) -> impl Iterator<Item = &'a str> {
            list.iter().copied().filter(|name| names::is_easy_to_type(name)).take(TRIES_PER_KIND)
        }
        let named = [&self.tags, &self.values, &self.classes].into_iter();
        usable(&self.properties)
            .map(Flag::Property)
            .chain(self.has_tile_shapes.then_some(Flag::TileShapes))
            .chain(named.flat_map(|list| usable(list)).map(Flag::Stops))
            .chain(usable(&self.layers).map(Flag::Layer))
    }
}

/// Why a map that was read is of no use, if it is not.
fn fault(map: &Map, importer: &Importer) -> Option<&'static str> {
    if map.is_open_field() && !importer.open_field {
        Some("found no collision data")
    } else if !ground::has_walkable_area(map) {
        Some("nothing is open: the map has no area, or what collides covers all of it")
    } else {
        None
    }
}

impl Flag<'_> {
    fn added_to(self, importer: &Importer) -> Importer {
        let mut importer = importer.clone();
        match self {
            Self::Layer(name) => importer.layers.push(name.into()),
            Self::Property(name) => importer.property = Some(name.into()),
            Self::TileShapes => importer.tile_shapes = true,
            Self::Stops(name) => importer.stops.push((name.into(), Some(Stops::Both))),
        }
        importer
    }

    fn as_typed(self) -> String {
        match self {
            Self::Layer(name) => format!("--layer \"{name}\""),
            Self::Property(name) => format!("--property \"{name}\""),
            Self::TileShapes => "--tile-shapes".into(),
            Self::Stops(name) => format!("--stops \"{name}=both\""),
        }
    }
}
