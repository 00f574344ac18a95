//! Converts Tiled's XML into the shape of its JSON.

use roxmltree::{Document, Node, ParsingOptions};
use serde_json::{Map, Value, json};

use crate::InputError;
use crate::import::limits::check_nesting;

type Fields = Map<String, Value>;

/// The attributes that are numbers in JSON.
const NUMBERS: &[&str] = &[
    "x",
    "y",
    "width",
    "height",
    "tilewidth",
    "tileheight",
    "offsetx",
    "offsety",
    "rotation",
    "gid",
    "firstgid",
    "hexsidelength",
];

/// Converts a file whose root element must be named `kind`.
pub(super) fn to_json(text: &str, kind: &str) -> Result<Value, InputError> {
    if text.contains("<!ENTITY") {
        return Err(InputError::new("it declares an XML entity, which Tiled never does"));
    }
    check_nesting(text, |rest| match rest {
        [b'<', b'/', ..] | [b'/', b'>', ..] => -1,
        [b'<', next, ..] => isize::from(!b"?!".contains(next)),
        _ => 0,
    })?;
    // Old maps name a DTD, which is not fetched. Blank lines may not come before a declaration.
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    let document = Document::parse_with_options(text.trim_start(), options)
        .map_err(|error| InputError::new(format!("not valid XML: {error}")))?;
    match document.root_element() {
        root if root.has_tag_name(kind) => element(root).map(Value::from),
        root => Err(InputError::new(format!(
            "not a Tiled {kind}: it opens with <{}>",
            root.tag_name().name()
        ))),
    }
}

fn element(node: Node<'_, '_>) -> Result<Fields, InputError> {
    let mut fields = attributes(node)?;
    for child in node.children().filter(Node::is_element) {
        let mut set = |key: &str, value: Value| {
            fields.insert(key.into(), value);
        };
        match (node.tag_name().name(), child.tag_name().name()) {
            ("tile", key @ "objectgroup")
            | ("template", key)
            | (_, key @ ("tileoffset" | "grid")) => {
                set(key, element(child)?.into());
            }
            (_, key @ ("ellipse" | "capsule" | "point" | "text")) => set(key, true.into()),
            (_, key @ ("polygon" | "polyline")) => set(key, points(child)?),
            (_, "properties") => set("properties", properties(child)),
            ("tile", "image") => {
                for (key, value) in attributes(child)? {
                    set(&format!("image{key}"), value);
                }
            }
            (_, "data") => fields.extend(cells(child)?),
            (_, "layer" | "objectgroup" | "imagelayer" | "group") => {
                push(&mut fields, "layers", element(child)?);
            }
            (_, key @ ("tileset" | "tile" | "object")) => {
                push(&mut fields, &format!("{key}s"), element(child)?);
            }
            _ => {}
        }
    }
    Ok(fields)
}

fn push(fields: &mut Fields, key: &str, item: Fields) {
    if let Value::Array(list) = fields.entry(key).or_insert(json!([])) {
        list.push(item.into());
    }
}

fn attributes(node: Node<'_, '_>) -> Result<Fields, InputError> {
    let pairs = node.attributes().map(|attribute| {
        let value = match (attribute.name(), attribute.value()) {
            ("visible" | "infinite", flag) => (!["0", "false"].contains(&flag)).into(),
            (name, text) if NUMBERS.contains(&name) => number(node, name, text)?,
            (_, text) => text.into(),
        };
        Ok((attribute.name().into(), value))
    });
    pairs.collect()
}

fn number(node: Node<'_, '_>, name: &str, text: &str) -> Result<Value, InputError> {
    let whole = text.trim().parse::<i64>().ok().map(Value::from);
    let any = || text.trim().parse::<f64>().ok().filter(|x| x.is_finite()).map(Value::from);
    whole.or_else(any).ok_or_else(|| {
        let line = node.document().text_pos_at(node.range().start).row;
        InputError::new(format!("{name} should be a number, not {text:?}")).at_line(line)
    })
}

fn points(node: Node<'_, '_>) -> Result<Value, InputError> {
    let pairs = node.attribute("points").unwrap_or_default().split_whitespace().map(|pair| {
        let (x, y) = pair.split_once(',').unwrap_or((pair, ""));
        Ok(json!({ "x": number(node, "x", x)?, "y": number(node, "y", y)? }))
    });
    pairs.collect()
}

fn properties(node: Node<'_, '_>) -> Value {
    let list = node.children().filter(Node::is_element).map(|property| {
        let value = property.attribute("value").or(property.text()).unwrap_or_default();
        json!({ "name": property.attribute("name"), "value": value })
    });
    list.collect()
}

/// The contents of `<data>` or of a `<chunk>`. A list of `<tile>`s is rewritten as CSV.
fn cells(node: Node<'_, '_>) -> Result<Fields, InputError> {
    let mut fields = attributes(node)?;
    let named = |name: &'static str| node.children().filter(move |child| child.has_tag_name(name));
    for chunk in named("chunk") {
        push(&mut fields, "chunks", cells(chunk)?);
    }
    let listed = named("tile").flat_map(|tile| [tile.attribute("gid").unwrap_or("0"), ","]);
    let text = node.children().filter(Node::is_text).filter_map(|child| child.text());
    fields.insert("data".into(), text.chain(listed).collect::<String>().into());
    Ok(fields)
}
