//! Wavefront OBJ files and their material libraries.

use purview_map::{Importer, Stops};
use purview_testkit::{seeded, seeds};
use rand::RngExt;

use crate::levels::{area, assert_refused, normals, open, open_with, triangles};

const CORNERS: &str = "v 0 0 0\nv 1 0 0\nv 0 2 0\n";

#[test]
fn faces_are_read_however_they_are_written() {
    let text =
        b"# caf\xe9\r\n  v 0 0 0 1\r\nv\t1 0 0 0.5 0.5 0.5 1\r\nv 0 2e0 0 # top\r\nvt 0.5\r\n\
        f 1/1 2/1/1 3//1\r\nl 1 2\r\ns off\r\nf -3 -2 \\\r\n -1\r\n";
    let triangle = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 2.0, 0.0]];
    assert_eq!(triangles(&open("a.obj", text).unwrap().level), [triangle; 2]);
}

#[test]
fn a_concave_polygon_covers_only_its_own_area() {
    for seed in seeds(100) {
        // A wall under a skyline of random heights, starting at any corner and facing either way.
        let mut random = seeded(seed);
        let heights: Vec<u32> = (0..5).map(|_| random.random_range(1..9)).collect();
        let mut outline = vec![(5, 0), (0, 0)];
        outline.extend((0..).zip(&heights).flat_map(|(x, &y)| [(x, y), (x + 1, y)]));
        outline.rotate_left(random.random_range(0..12));
        let is_reversed: bool = random.random();
        if is_reversed {
            outline.reverse();
        }
        let vertex = |(x, y): &(u32, u32)| format!("v {} {y} {}\n", 3 * x, 4 * x);
        let text = String::from_iter(outline.iter().map(vertex)) + "f 1 2 3 4 5 6 7 8 9 10 11 12";
        let expected = 5.0 * f64::from(heights.iter().sum::<u32>());
        let level = open("a.obj", text).unwrap().level;
        assert!((area(&level) - expected).abs() < 1e-9, "seed {seed}");
        let sign = if is_reversed { 1.0 } else { -1.0 };
        assert!(normals(&level).iter().all(|[_, _, z]| z * sign >= 0.0), "seed {seed}");
    }
}

#[test]
fn objects_groups_and_materials_decide_what_stops() {
    let library = "newmtl solid\nKd 1\nd 1\nTr 1\nillum 4\nnewmtl faded\nd -halo 0.5\n\
        newmtl thin\nTr 0.2\nnewmtl cut out\nmap_d holes.png\n";
    let text = format!(
        "mtllib my things.mtl\n{CORNERS}o Trigger\ng inside\nf 1 2 3\no Hall\n\
         g a\nusemtl solid\nf 1 2 3\ng b\nusemtl faded\nf 1 2 3\ng c\nusemtl thin\nf 1 2 3\n\
         g d\nusemtl cut out\nf 1 2 3\ng e\nusemtl tools/toolsclip\nf 1 2 3\n"
    );
    let files = [("a.obj", text.as_bytes()), ("my things.mtl", library.as_bytes())];
    let imported = open_with(&Importer::default(), &files).unwrap();
    let parts = Vec::from_iter(imported.level.parts.iter().map(|it| (&*it.name, it.stops)));
    let see_through = ["b", "c", "d", "e"].map(|name| (name, Stops::Walking));
    assert_eq!(parts, [&[("a", Stops::Both)], &see_through[..]].concat());
    assert_eq!(imported.warnings, [""; 0]);

    let without_library = open("a.obj", &text).unwrap();
    assert!(without_library.warnings[0].contains("my things.mtl"));
    assert_eq!(without_library.level.parts[4].stops, Stops::Walking);
}

#[test]
fn a_material_that_may_be_see_through_does_not_stop_sight() {
    let read = |material: &str, statements: &str| {
        let text = format!("mtllib a.mtl\n{CORNERS}f 1 2 3\no a\nusemtl {material}\nf 1 2 3\n");
        let library = format!("newmtl Material #2\n{statements}\n");
        let files = [("a.obj", text.as_bytes()), ("a.mtl", library.as_bytes())];
        let imported = open_with(&Importer::default(), &files).unwrap();
        (imported.level.parts[1].stops, imported.warnings.len())
    };
    let cases: [(_, &[&str]); 3] = [
        ((Stops::Both, 0), &["d 1\nTr 0 # 0.5", "illum 4\nTf 1 1 1", "illum 2\nTf 0 0 0"]),
        ((Stops::Walking, 0), &["Tr 0.4 # tinted", "d 0.4# tinted", "map_Tr holes.png"]),
        (
            (Stops::Walking, 1),
            &["d 1\nTr 0.4", "illum 4\nTf 0 0 0", "Tf 1 0.5 1", "illum 7", "d 0,5"],
        ),
    ];
    for (expected, materials) in cases {
        for statements in materials {
            assert_eq!(read("Material #2", statements), expected, "{statements}");
        }
    }
    assert_eq!(read("Material #3", ""), (Stops::Walking, 1));
    assert_eq!(read("(null)", ""), (Stops::Both, 0));

    let no_library = open("a.obj", format!("{CORNERS}usemtl stone\nf 1 2 3\n")).unwrap();
    assert_eq!(no_library.level.parts[0].stops, Stops::Both);
    assert!(no_library.warnings[0].contains("no material library"));
}

#[test]
fn a_bad_line_is_named() {
    let refuses = |line: &str, cause: &str| {
        assert_refused(open("a.obj", format!("{CORNERS}{line}\n")), &["a.obj", "line 4", cause]);
    };
    refuses("v 1 nan 0", "nan");
    refuses("v 1,5 0 0", "1,5");
    refuses("v 1 0", "three coordinates");
    for index in ["4", "0", "-4", "x"] {
        refuses(&format!("f 1 2 {index}"), "uses vertex");
    }
    assert_refused(open("a.obj", CORNERS), &["no triangles"]);
}
