//! The walkable surface of a level: its tiles, its routes, and its stored form.

use purview_atlas::Atlas;
use purview_bake::{Options, bake_level};
use purview_level::Body;
use purview_level::surface::{SurfaceParts, least_walk};
use purview_level::{BakedLevel, Filter};
use purview_map::{DoorState, Level, Marker, Part, Point3, Stops};
use purview_testkit::{House, Placement, seeded, seeds};
use rand::RngExt;

const METRES: Placement = Placement::ALL[0];

fn baked(level: &Level, placement: Placement) -> Atlas {
    bake_level(level, &Options::default().body_height(1.8 * placement.scale)).unwrap()
}

fn house(placement: Placement) -> Atlas {
    baked(&placement.level(House::default().parts()), placement)
}

#[test]
fn the_walkable_area_is_both_floors_and_not_the_roof() {
    for placement in Placement::ALL {
        let stats = house(placement).stats();
        let area = stats.walkable_area / placement.scale.powi(2);
        assert!((690.0..730.0).contains(&area), "{area} in {placement:?}");
        assert_eq!(stats.tiles as f64 * stats.max_tile_area, stats.walkable_area);
    }
}

#[test]
fn spawn_points_say_where_the_game_is_played() {
    let mut level = METRES.level(House::default().parts());
    level.spawns.push(Marker::new("on the roof", [5.0, 5.0, 7.0]));
    let area = baked(&level, METRES).stats().walkable_area;
    assert!((area - 30.6 * 12.6).abs() < 15.0, "{area}");
}

#[test]
fn a_route_takes_the_stairs_and_goes_through_no_wall() {
    let solids = House::default();
    for placement in Placement::ALL {
        let (from, to) = ([5.0, 3.0, 0.0], [5.0, 3.0, 3.2]);
        let route = house(placement).route_3d(placement.place(from), placement.place(to)).unwrap();
        let route: Vec<Point3> =
            [from].into_iter().chain(route.into_iter().map(|at| placement.unplace(at))).collect();
        let distance = |[a, b]: [Point3; 2]| glam::DVec3::from(a).distance(b.into());
        assert!(distance([route[route.len() - 1], to]) < 0.01);
        for &ends in route.array_windows() {
            let [from, to] = ends.map(|[x, y, z]| [x, y, z + 0.9]);
            assert!(solids.supports(ends[1], 0.01) && !solids.blocks(from, to), "{route:?}");
        }
        let length: f64 = route.array_windows().copied().map(distance).sum();
        assert!((45.0..60.0).contains(&length) && route.len() < 20, "{length}: {route:?}");
    }
}

#[test]
fn a_route_passes_doors_but_not_glass_and_never_starts_nowhere() {
    let route = |block: Part, from: Point3| {
        let level = METRES.level(House::default().parts().into_iter().chain([block]));
        baked(&level, METRES).route_3d(from, [15.0, 3.0, 0.0])
    };
    let (block, from) = (Part::cuboid("way", [9.5, 9.0, 0.01], [10.5, 12.0, 3.0]), [5.0, 3.0, 0.0]);
    let door = block.clone().door(DoorState::Closed);
    assert!(route(door.clone(), from).is_some());
    assert_eq!(route(block.stops(Stops::Walking), from), None);
    for nowhere in [[5.0, 3.0, 6.5], [-50.0, 3.0, 0.0], [1e300, 0.0, 0.0], [f64::NAN; 3]] {
        assert_eq!(route(door.clone(), nowhere), None);
    }
}

#[test]
fn a_level_with_no_floor_has_no_tiles() {
    let wall = Part::new("wall", vec![[0.0; 3], [5.0, 0.0, 0.0], [0.0, 0.0, 5.0]], vec![[0, 1, 2]]);
    let fog = Part::cuboid("fog", [0.0; 3], [9.0; 3]).stops(Stops::Sight);
    for part in [wall, fog] {
        let atlas = Atlas::from_bytes(&baked(&METRES.level([part]), METRES).to_bytes()).unwrap();
        assert_eq!((atlas.stats().tiles, atlas.route_3d([1.0; 3], [2.0; 3])), (0, None));
    }
}

#[test]
fn the_tiles_of_a_vast_or_many_layered_level_are_bounded() {
    let slab = |z: f64, side: f64| Part::cuboid("slab", [0.0, 0.0, z], [side, side, z + 1.0]);
    let tower = (0..200).map(|storey| slab(f64::from(storey) * 4.0, 100.0));
    for parts in [vec![slab(0.0, 1e6)], tower.collect()] {
        let atlas = baked(&METRES.level(parts), METRES);
        assert!((1..700_000).contains(&atlas.level().unwrap().parts().surface.tiles.len()));
    }
}

#[test]
fn the_bytes_are_the_same_on_any_number_of_threads_and_read_back() {
    let on_threads = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| house(METRES).to_bytes())
    };
    let bytes = on_threads(1);
    assert!(bytes == on_threads(2) && bytes == on_threads(7));
    assert!(Atlas::from_bytes(&bytes).unwrap().to_bytes() == bytes);
}

/// Changes one number of a surface, mostly to an extreme.
fn damage(surface: &mut SurfaceParts, seed: u64) {
    let mut random = seeded(seed);
    let numbers = [f32::NAN, f32::INFINITY, f32::NEG_INFINITY, 0.0, -1e30, 1e-30, 0.02, 9e4, -7.0];
    let number = numbers[random.random_range(0..numbers.len())];
    let whole = random.random::<u32>() >> random.random_range(0..32);
    let SurfaceParts { grid, body_height, tile_counts, tiles, links } = surface;
    let [count, tile, link] =
        [tile_counts.len(), tiles.len(), links.len()].map(|len| random.random_range(0..len));
    match seed % 14 {
        0 => grid.origin.x = number,
        1 => grid.spacing = number,
        2 => grid.size.y = whole as i32,
        3 => *body_height = number,
        4 => tile_counts[count] = whole,
        5 => tiles[tile].floor = number,
        6 => tiles[tile].ceiling = number,
        7 => tiles.iter_mut().for_each(|tile| tile.open = whole as u8),
        8 => {
            tiles.iter_mut().filter(|it| it.floor.is_finite()).for_each(|it| it.steps = whole as u8)
        }
        9 => links[link].from = whole,
        10 => links[link].to = whole,
        11 => links[link].direction = Some(whole as u8),
        12 => links[link].sill = number,
        _ => links[link].door = Some(whole),
    }
}

#[test]
fn a_damaged_surface_is_refused_or_harmless() {
    let ground = Part::cuboid("ground", [0.0, 0.0, -1.0], [8.0, 6.0, 0.0]);
    let wall = Part::cuboid("wall", [4.0, 0.0, 0.0], [4.1, 4.0, 3.0]);
    let atlas = baked(&METRES.level([ground, wall]), METRES);
    let mut refused = 0;
    for seed in seeds(280) {
        let mut parts = atlas.level().unwrap().parts().clone();
        damage(&mut parts.surface, seed);
        let Ok(level) = BakedLevel::new(parts) else {
            refused += 1;
            continue;
        };
        let feet = [[2.0, 1.0, 0.0], [6.0, 1.0, 0.0]].map(|at| level.to_local(at));
        let height = level.frame().length(1.8);
        let body =
            Body { soup: level.walking(), filter: Filter::default(), is_mirrored: false, height };
        assert!(least_walk(level.surface(), body, feet, 1e9).is_none_or(|walk| walk >= 0.0));
        let route = level.router().route(feet[0], feet[1]).unwrap_or_default();
        assert!(route.iter().chain(&level.played_area()).all(|at| at.is_finite()));
    }
    assert!(refused > 120, "{refused}");
}
