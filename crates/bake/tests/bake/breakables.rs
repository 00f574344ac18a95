//! How an atlas carries what is breakable, in memory and in its file.

use purview_atlas::Atlas;
use purview_bake::{Options, bake, bake_level};
use purview_map::{
    Breakable, CellGrid, DoorState, Level, Map, Obstacle, Part, Shape, Stops, Up, Wall,
};

const HEADER_BYTES: usize = 24;

fn field() -> Map {
    Map::new(Shape::rect([0.0, 0.0], [9.0, 9.0]))
}

fn yard() -> Map {
    let ring = |low, high| Shape::rect([low; 2], [high; 2]).rings().remove(0);
    let mut shed = Breakable::new("shed");
    shed.obstacles.push(Obstacle::solid(Shape::from_rings([ring(1.0, 4.0), ring(2.0, 3.0)])));
    shed.obstacles.push(Obstacle::new(Shape::rect([5.0, 5.0], [6.0, 6.0]), Stops::Sight));
    shed.walls.push(Wall::new([[7.0, 0.0], [7.0, 9.0]], Stops::Walking));
    let mut grid = CellGrid::new([0.5, 0.0], [[1.0, 0.0], [0.0, 1.0]], [-1, 0], [11, 9]);
    for cell in [[-1, 0], [3, 4], [9, 8]] {
        grid.set_filled(cell, true);
    }
    let mut map = field();
    (map.breakables, map.cells) = (vec![shed], Some(grid));
    map
}

fn level(last: DoorState) -> Atlas {
    let wall = |name, x| Part::cuboid(name, [x, 0.0, 0.0], [x + 0.2, 2.0, 4.0]);
    let mut level = Level::new(Up::Y);
    level.parts = vec![
        Part::cuboid("floor", [0.0, -1.0, 0.0], [4.0, 0.0, 4.0]),
        wall("gate", 1.0).door(DoorState::Open),
        wall("planks", 2.0).door(last),
        wall("planks", 3.0).door(last),
    ];
    bake_level(&level, &Options::default()).unwrap()
}

fn bytes_of(map: &Map) -> Vec<u8> {
    bake(map, &Options::default()).unwrap().to_bytes()
}

/// Opens a file with one byte changed, and the checksum to match.
fn changed(intact: &[u8], index: usize, value: u8) -> Result<Atlas, String> {
    let mut bytes = intact.to_vec();
    bytes[index] = value;
    let checksum = crc32fast::hash(&bytes[HEADER_BYTES..]);
    bytes[12..16].copy_from_slice(&checksum.to_le_bytes());
    Atlas::from_bytes(&bytes).map_err(|error| error.to_string())
}

#[test]
fn a_flat_atlas_carries_breakables_without_baking_them() {
    let (map, plain, bytes) = (yard(), bytes_of(&field()), bytes_of(&yard()));
    assert_eq!([plain[8], bytes[8]], [1, 3]);
    assert!(bytes[HEADER_BYTES..].starts_with(&plain[HEADER_BYTES..]));
    let read = Atlas::from_bytes(&bytes).unwrap();
    assert_eq!((read.breakables(), read.cells()), (&map.breakables[..], map.cells.as_ref()));
    assert!(read.to_bytes() == bytes);
}

#[test]
fn a_breakable_part_of_a_level_is_a_closed_door() {
    let bytes = level(DoorState::Breakable).to_bytes();
    assert_eq!([level(DoorState::Closed).to_bytes()[8], bytes[8]], [2, 3]);
    let read = Atlas::from_bytes(&bytes).unwrap();
    let doors = read.doors().iter().enumerate();
    let doors = doors.map(|(index, door)| (&*door.name, door.open, read.is_breakable_door(index)));
    assert_eq!(Vec::from_iter(doors), [("gate", true, false), ("planks", false, true)]);
    // The last byte is the door's index. The first door is open, and there is no third.
    for door in [0, 2] {
        assert!(changed(&bytes, bytes.len() - 1, door).unwrap_err().contains("do not fit"));
    }
}

#[test]
fn damage_to_the_breakables_is_refused_or_leaves_them_usable() {
    let (intact, mut refused) = (bytes_of(&yard()), 0);
    for index in bytes_of(&field()).len()..intact.len() {
        for value in [0, 1, 0x7F, 0xFF] {
            match changed(&intact, index, value) {
                Ok(atlas) => {
                    let mut map = field();
                    (map.breakables, map.cells) =
                        (atlas.breakables().into(), atlas.cells().cloned());
                    assert_eq!(map.check(), Ok(()));
                }
                Err(message) => {
                    assert!(message.contains("damaged"), "{message}");
                    refused += 1;
                }
            }
        }
    }
    assert!(refused > 50);
}
