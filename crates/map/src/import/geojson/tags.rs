//! A feature's properties as text, wherever the exporter put them.

use geojson::Feature;
use geojson::feature::Id;
use serde_json::Value;

/// Keys in lower case, and their values. None is empty.
pub(super) struct Tags(Vec<(String, String)>);

impl Tags {
    pub(super) fn of(feature: &Feature) -> Self {
        let mut tags = Self(Vec::new());
        for (key, value) in feature.properties.iter().flatten() {
            tags.add(key, value);
        }
        // osmtogeojson and Overpass can keep the tags in an object of their own.
        for (key, value) in
            feature.property("tags").and_then(Value::as_object).into_iter().flatten()
        {
            tags.add(key, value);
        }
        // GDAL packs the rarer tags into one text, as `"key"=>"value","key"=>"value"`.
        let packed = feature.property("other_tags").and_then(Value::as_str).unwrap_or_default();
        for (key, value) in packed.split("\",\"").filter_map(|pair| pair.split_once("\"=>\"")) {
            tags.add(key.trim_start_matches('"'), &value.trim_end_matches('"').into());
        }
        if let Some(Id::String(id)) = &feature.id {
            tags.add("id", &id.as_str().into());
        }
        tags
    }

    fn add(&mut self, key: &str, value: &Value) {
        let text = match value {
            Value::String(text) => text.clone(),
            Value::Number(_) | Value::Bool(_) => value.to_string(),
            // OSMnx lists the values of ways that it has merged.
            Value::Array(values) if !values.is_empty() => return self.add(key, &values[0]),
            _ => return,
        };
        if !text.is_empty() {
            self.0.push((key.trim().to_lowercase(), text));
        }
    }

    /// A value as it was written. Empty if there is none.
    pub(super) fn text(&self, key: &str) -> &str {
        self.0.iter().find(|(name, _)| name == key).map_or("", |(_, value)| value)
    }

    /// Whether a key has one of these values, in any case.
    pub(super) fn is(&self, key: &str, values: &[&str]) -> bool {
        values.iter().any(|value| self.text(key).trim().eq_ignore_ascii_case(value))
    }

    /// Whether a key has a value, and not one that denies it, as `building=no` does.
    pub(super) fn has(&self, key: &str) -> bool {
        !self.is(key, &["", "no", "false", "0", "none", "null", "nan"])
    }

    pub(super) fn pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }
}
