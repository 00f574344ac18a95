//! Tiled's syntaxes, encodings and files.

use std::io::Write;

use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::Compression;
use flate2::write::{GzEncoder, ZlibEncoder};
use serde_json::json;

use crate::*;

const CELLS: [u32; 8] = [0, 1, 0, 0, 0x8000_0001, 1, 0, 2];
const PICTURE: &str = ".#.. ##.#";

fn pack(cells: &[u32], compression: &str) -> String {
    let bytes: Vec<u8> = cells.iter().flat_map(|cell| cell.to_le_bytes()).collect();
    let mut packed = Vec::new();
    match compression {
        "gzip" => GzEncoder::new(&mut packed, Compression::fast()).write_all(&bytes).unwrap(),
        "zlib" => ZlibEncoder::new(&mut packed, Compression::fast()).write_all(&bytes).unwrap(),
        "zstd" => ruzstd::encoding::compress(
            &bytes[..],
            &mut packed,
            ruzstd::encoding::CompressionLevel::Fastest,
        ),
        _ => packed = bytes,
    }
    BASE64_STANDARD.encode(packed)
}

fn with_data(data: &str) -> String {
    tmx("", &format!(r#"<layer name="collision" width="4" height="2">{data}</layer>"#))
}

fn packed(cells: &[u32], compression: &str) -> String {
    let data = pack(cells, compression);
    with_data(&format!(
        "<data encoding=\"base64\" compression=\"{compression}\">\n {data}\n</data>"
    ))
}

fn tmj(tileset: serde_json::Value, layer: serde_json::Value) -> String {
    let map = json!({
        "orientation": "orthogonal", "width": 4, "height": 2, "tilewidth": 10, "tileheight": 10,
        "tilesets": [tileset], "layers": [layer],
    });
    map.to_string()
}

#[test]
fn every_encoding_gives_the_same_map() {
    let listed = CELLS
        .map(|gid| if gid == 0 { "<tile/>".into() } else { format!(r#"<tile gid="{gid}"/>"#) });
    let map = open("a.tmx", with_data(&format!("<data>{}</data>", listed.concat())));
    assert_eq!(picture(&map, 10.0, [4, 2]), PICTURE);

    let csv = CELLS.map(|gid| gid.to_string()).join(",\n");
    assert_eq!(open("a.tmx", tmx("", &csv_layer(r#"name="collision""#, &csv))), map);
    let mut layer =
        json!({"type": "tilelayer", "name": "collision", "width": 4, "height": 2, "data": CELLS});
    assert_eq!(open("a.json", tmj(json!({"firstgid": 1}), layer.clone())), map);
    for compression in ["", "gzip", "zlib", "zstd"] {
        assert_eq!(open("a.tmx", packed(&CELLS, compression)), map);
        layer["data"] = pack(&CELLS, compression).into();
        layer["encoding"] = "base64".into();
        layer["compression"] = compression.into();
        assert_eq!(open("a.tmj", tmj(json!({"firstgid": 1}), layer.clone())), map);
    }
}

#[test]
fn an_infinite_map_spans_what_is_painted() {
    let chunk = |x: i32, cells: &str| {
        format!(r#"<chunk x="{x}" y="-2" width="2" height="2">{cells}</chunk>"#)
    };
    let chunks = [chunk(-2, "0,1,0,0"), chunk(2, "0,0,1,0")].concat();
    let text = with_data(&format!(r#"<data encoding="csv">{chunks}</data>"#));
    let map = open("a.tmx", text.replace("<map ", r#"<map infinite="1" "#));
    assert_eq!(map.bounds(), [[-10.0, -20.0], [30.0, 0.0]]);
    assert_eq!(probe(&map, [[-5.0, -15.0], [-5.0, -5.0], [25.0, -5.0], [25.0, -15.0]]), "#.#.");
}

#[test]
fn json_from_before_version_1_2_has_its_properties_read() {
    let tileset = json!({"firstgid": 1, "tileproperties": {"1": {"collides": "true"}}, "tiles": {"0": {"type": "x"}}});
    let layer = json!({"name": "World", "width": 4, "height": 2, "data": CELLS});
    assert_eq!(picture(&open("a.json", tmj(tileset, layer)), 10.0, [4, 2]), ".... ...#");
}

#[test]
fn tilesets_and_templates_come_from_their_own_files() {
    let objects = r#"<objectgroup name="Things">
        <object id="1" template="parts/crate.tx" x="0" y="10"/>
        <object id="2" template="parts/slab.tj" x="20" y="0" height="20"/></objectgroup>"#;
    let template = r#"<template><tileset firstgid="7" source="../sets/b.tsj"/>
        <object gid="8" width="20" height="10"/></template>"#;
    let slab = r#"{"object": {"type": "collision", "width": 10, "height": 10}}"#;
    let tileset = r#"{"tilewidth": 10, "tileheight": 10, "tiles": [
        {"id": 1, "objectgroup": {"objects": [{"x": 5, "y": 0, "width": 5, "height": 10}]}}]}"#;
    let map = tmx("", objects);
    let files = [
        ("a.tmx", &*map),
        ("parts/crate.tx", template),
        ("parts/slab.tj", slab),
        ("sets/b.tsj", tileset),
    ];
    let imported = open_with(&Importer::default(), &files).unwrap();
    assert_eq!(picture(&imported.map, 10.0, [4, 2]), ".##. ..#.");
    assert_warns(&open_with(&Importer::default(), &files[..3]).unwrap(), &["b.tsj"]);
    assert_refused(
        open_with(&importer(|it| it.layers = vec!["Things".into()]), &files[..3]),
        &["a.tmx", "tileset", "b.tsj", "missing"],
    );
}

#[test]
fn a_missing_tileset_is_needed_only_by_tiles_that_collide() {
    let read = |collision: &str, art: &str| {
        let layers = r#"<tileset firstgid="9" source="art/flowers.tsx"/>"#.to_owned()
            + &csv_layer(r#"name="Collision""#, collision)
            + &csv_layer(r#"name="Art""#, art);
        open_with(&Importer::default(), &[("a.tmx", tmx("", &layers))])
    };
    let imported = read("1,1,0,0,0,0,0,0", "9,9,9,9,9,9,9,9").unwrap();
    assert_eq!(picture(&imported.map, 10.0, [4, 2]), "##.. ....");
    assert_warns(&imported, &["flowers.tsx"]);
    assert_refused(read("1,9,0,0,0,0,0,0", "0,0,0,0,0,0,0,0"), &["Collision", "flowers.tsx"]);
    assert_refused(read("0,0,0,0,0,0,0,0", "9,0,0,0,0,0,0,0"), &["no collision", "flowers.tsx"]);
}

#[test]
fn ids_may_be_text() {
    let object = json!({"id": "rock", "x": 10, "y": 0, "width": 10, "height": 10});
    let layer = json!({"id": "a1", "name": "collision", "objects": [object]});
    let map = open("a.tmj", tmj(json!({"firstgid": 1}), layer));
    assert_eq!(picture(&map, 10.0, [4, 1]), ".#..");
    let layer = r#"<objectgroup id="a1" name="collision">
        <object id="rock" x="10" width="10" height="10"/></objectgroup>"#;
    assert_eq!(open("a.tmx", tmx("", layer)), map);
}

#[test]
fn xml_may_be_in_the_encoding_that_it_declares() {
    let layers = csv_layer(r#"name="Collision""#, "1,0,0,0,0,0,0,0")
        + r#"<objectgroup><object type="item" name="épée" x="15" y="5"/></objectgroup>"#;
    let latin = |text: String| text.chars().map(|letter| letter as u8).collect::<Vec<u8>>();
    let map = open("a.tmx", latin(tmx("", &layers).replace("UTF-8", "ISO-8859-1")));
    assert_eq!(map.items[0].name, "épée");
    refuses("a.tmx", latin(tmx("", &layers)), &["line 4", "UTF-8"]);
}

#[test]
fn damaged_and_oversized_layers_are_refused() {
    refuses("a.tmx", packed(&CELLS[..7], "zlib"), &["layer \"collision\"", "7 of its 8"]);
    refuses("a.tmx", packed(&vec![0; 1 << 22], "gzip"), &["limit of its 8 cells"]);
    refuses("a.tmx", packed(&CELLS, "lz4"), &["compression", "lz4"]);
    refuses("a.tmx", packed(&CELLS, "").replace(r#"="">"#, r#"="zstd">"#), &["not valid zstd"]);
    let oversized = packed(&CELLS, "gzip")
        .replace(r#"width="4" height="2">"#, r#"width="99999" height="99999">"#);
    refuses("a.tmx", oversized, &["limit", "cells"]);
    refuses("a.tmx", with_data(r#"<data encoding="csv">1,x</data>"#), &["\"x\"", "tile"]);
    let object = r#"<objectgroup name="collision"><object x="NaN"/></objectgroup>"#;
    refuses("a.tmx", tmx("", object), &["line 4", "NaN"]);
    refuses("a.tmx", &packed(&CELLS, "")[..200], &["not valid XML"]);
    refuses("a.tmx", "<tileset/>", &["not a Tiled map"]);
    refuses("a.tmx", r#"<!DOCTYPE map [<!ENTITY a "b">]><map/>"#, &["entity"]);
}
