//! The name, class and custom properties that layers, objects and tiles all have.

use serde::Deserialize;
use serde_json::Value;

/// What a designer wrote on a layer, an object or a tile.
#[derive(Clone, Default, Deserialize)]
#[serde(default)]
pub(super) struct Metadata {
    pub(super) name: String,
    class: String,
    /// The class, in most versions of Tiled. A layer keeps its kind here instead.
    r#type: String,
    pub(super) properties: Properties,
}

/// Names and values, all as text. Of two with one name, the first counts.
#[derive(Clone, Default, Deserialize)]
#[serde(from = "Value")]
pub(super) struct Properties(Vec<(String, String)>);

impl From<Value> for Properties {
    fn from(properties: Value) -> Self {
        let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), String::from);
        Self(match properties {
            Value::Array(list) => {
                list.iter().map(|entry| (text(&entry["name"]), text(&entry["value"]))).collect()
            }
            Value::Object(map) => {
                map.into_iter().map(|(name, value)| (name, text(&value))).collect()
            }
            _ => Vec::new(),
        })
    }
}

impl Properties {
    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }
}

impl Metadata {
    pub(super) fn class(&self) -> &str {
        let is_kind = ["tilelayer", "objectgroup", "imagelayer", "group"].contains(&&*self.r#type);
        if self.class.is_empty() && !is_kind { &self.r#type } else { &self.class }
    }

    pub(super) fn is_tile_layer(&self) -> bool {
        self.r#type == "tilelayer"
    }

    /// The name and the class, leaving out any that is empty.
    pub(super) fn name_and_class(&self) -> impl Iterator<Item = &str> {
        [self.name.as_str(), self.class()].into_iter().filter(|name| !name.is_empty())
    }

    pub(super) fn property(&self, name: &str) -> Option<&str> {
        let found = self.properties.0.iter().find(|(key, _)| key.eq_ignore_ascii_case(name));
        found.map(|(_, value)| value.trim())
    }

    /// A property as true or false. Older maps keep these as text or as numbers.
    pub(super) fn flag(&self, name: &str) -> Option<bool> {
        let is_false = |value: &str| {
            ["false", "0", "0.0", "no", "none"].iter().any(|no| value.eq_ignore_ascii_case(no))
        };
        self.property(name).map(|value| !is_false(value))
    }

    /// Fills in what is unset from a template.
    pub(super) fn inherit(&mut self, template: &Self) {
        if self.name.is_empty() {
            self.name.clone_from(&template.name);
        }
        if self.class().is_empty() {
            self.class = template.class().into();
        }
        self.properties.0.extend_from_slice(&template.properties.0);
    }
}
