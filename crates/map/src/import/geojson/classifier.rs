//! Decides what each feature stops: by the user's word, by its `stops` property, or by its tags.

use super::osm::{self, Effect};
use super::tags::Tags;
use crate::import::names::{self, HOW_TO_OVERRIDE};
use crate::import::tally::Tally;
use crate::{Importer, InputError, Stops};

pub(super) struct Classifier<'a> {
    importer: &'a Importer,
    /// Whether any feature has OpenStreetMap tags.
    pub(super) is_tagged: bool,
    /// The features that block nothing, by their main key.
    left_out: Tally<&'static str>,
    /// How many features of a tagged file have no such tags.
    untagged: usize,
}

impl<'a> Classifier<'a> {
    pub(super) fn new(importer: &'a Importer, all_tags: &[Tags]) -> Self {
        let is_tagged = all_tags.iter().any(osm::is_tagged);
        Self { importer, is_tagged, left_out: Tally::default(), untagged: 0 }
    }

    pub(super) fn effect(&mut self, tags: &Tags) -> Result<Effect, InputError> {
        let by_pair = |(key, value)| self.importer.override_for(&format!("{key}={value}"));
        let by_key = |(key, _)| self.importer.override_for(key).filter(|_| tags.has(key));
        let given = tags.pairs().find_map(by_pair).or_else(|| tags.pairs().find_map(by_key));
        let stops = match (given, tags.text("stops")) {
            (Some(given), _) => given.stops(),
            (None, "") => return Ok(self.detect(tags)),
            (None, stops) => names::parse_stops(stops)?,
        };
        let outline_only = Effect { area: None, outline: stops };
        Ok(if osm::is_enclosure(tags) { outline_only } else { Effect::filled(stops) })
    }

    fn detect(&mut self, tags: &Tags) -> Effect {
        let Some(kind) = osm::kind(tags).filter(|_| self.is_tagged) else {
            self.untagged += usize::from(self.is_tagged);
            return Effect::filled(Some(Stops::Both));
        };
        let effect = osm::effect(tags);
        if effect == Effect::default() {
            self.left_out.add(kind);
        }
        effect
    }

    pub(super) fn report(self, warnings: &mut Vec<String>) {
        let counts = self.left_out.into_counts().map(|(key, count)| format!("{count} {key}"));
        let counts = counts.collect::<Vec<_>>().join(", ");
        if !counts.is_empty() {
            let what = "features that block nothing by their tags, left out";
            warnings.push(format!("{what}: {counts}{HOW_TO_OVERRIDE}"));
        }
        if self.untagged > 0 {
            let what = "features with no OpenStreetMap tag, taken as solid";
            warnings.push(format!("{what}: {}", self.untagged));
        }
    }
}
