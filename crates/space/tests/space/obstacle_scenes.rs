//! Small scenes with obstacles that change, each with the answer worked out by hand.

use glam::{DQuat, DVec2, DVec3};
use purview_map::{CellGrid, DoorState, Level, Map, Part, Shape, Up, Wall};
use purview_space::{
    Atlas, Entity, EntityId, Explanation, Interest, Obstacle, PolicyKind, Space, SpaceError,
    Stance, Stops,
};
use purview_testkit::{seeded, seeds};
use rand::RngExt;

use crate::{STEP, sight_only};

/// Ann and Bob, who face each other across x = 0.
struct Scene {
    space: Space,
    ann: EntityId,
    bob: EntityId,
}

fn field() -> Map {
    Map::new(Shape::rect([-20.0, -20.0], [20.0, 20.0]))
}

fn bake(map: &Map) -> Atlas {
    purview_bake::bake(map, &purview_bake::Options::default().radius(30.0)).unwrap()
}

fn floor_with(parts: impl IntoIterator<Item = Part>) -> Atlas {
    let mut level = Level::new(Up::Z);
    level.parts.push(Part::cuboid("floor", [-20.0, -20.0, -1.0], [20.0, 20.0, 0.0]));
    level.parts.extend(parts);
    purview_bake::bake_level(&level, &Default::default()).unwrap()
}

impl Scene {
    fn new(atlas: Option<Atlas>, interest: Interest) -> Self {
        let space =
            atlas.map_or_else(|| Space::without_map(interest), |it| Space::new(it, interest));
        let mut space = space.unwrap();
        let [ann, bob] = [-5.0, 5.0].map(|x| space.spawn(Entity::player([x, 0.0])).unwrap());
        Self { space, ann, bob }
    }

    /// On a map, on a level and in open space.
    fn everywhere(interest: Interest) -> [Self; 3] {
        [Some(bake(&field())), Some(floor_with([])), None].map(|atlas| Self::new(atlas, interest))
    }

    /// Ticks, and says whether Ann holds Bob.
    fn tick(&mut self) -> bool {
        self.space.tick(STEP);
        self.space.holds(self.ann, self.bob)
    }

    fn set(&mut self, obstacle: Obstacle) -> bool {
        self.space.set_obstacle("it", obstacle).unwrap();
        self.tick()
    }

    fn explain(&self) -> String {
        self.space.explain(self.ann, self.bob).to_string()
    }
}

fn wall_at(y: f64) -> Obstacle {
    Obstacle::cuboid([0.0, y, 0.0], [0.2, 6.0, 8.0])
}

fn smoke() -> Obstacle {
    Obstacle::sphere([0.0, 0.0, 0.5], 3.0).stops(Stops::Sight)
}

#[test]
fn sight_is_right_on_the_tick_of_each_change_after_any_time_at_rest() {
    for policy in [PolicyKind::Combined, PolicyKind::Ray] {
        let scenes = [Some(bake(&field())), Some(floor_with([]))];
        for mut scene in scenes.map(|atlas| Scene::new(atlas, sight_only(30.0).policy(policy))) {
            assert!((0..5).all(|_| scene.tick()));
            assert!(!scene.set(smoke()) && (0..5).all(|_| !scene.tick()));
            assert_eq!(scene.explain(), "not held: behind the obstacle \"it\"");
            assert!(scene.space.remove_obstacle("it") && scene.tick());
            assert!(scene.set(smoke().stops(Stops::Walking)));
        }
    }
}

#[test]
fn look_ahead_sends_what_is_behind_smoke_before_it_clears() {
    for mut scene in Scene::everywhere(sight_only(30.0).max_speed(1.0).look_ahead(0.2)) {
        assert!(!scene.set(smoke().lifetime(1.0)) && (2..8).all(|_| !scene.tick()));
        assert!(scene.tick());
        assert_eq!(scene.space.explain(scene.ann, scene.bob), Explanation::LookAhead);
        assert!(scene.tick() && scene.space.has_obstacle("it"));
        assert!(scene.tick() && !scene.space.has_obstacle("it"));
    }
}

#[test]
fn a_moving_obstacle_hides_only_if_it_does_so_through_the_whole_step() {
    for mut scene in Scene::everywhere(sight_only(30.0)) {
        assert!(scene.set(wall_at(9.0)));
        assert!(scene.set(wall_at(-2.0)) && !scene.tick());
        assert!(!scene.set(wall_at(2.0)));
        scene.space.turn_obstacle("it", DQuat::from_rotation_z(3.1).to_array()).unwrap();
        assert!(scene.tick() && !scene.tick());
    }
}

#[test]
fn look_ahead_expects_an_obstacle_to_move_at_its_top_speed() {
    for mut scene in Scene::everywhere(sight_only(30.0).max_speed(0.0).look_ahead(0.1)) {
        assert!(!scene.set(wall_at(2.0).max_speed(3.0)) && scene.set(wall_at(2.0).max_speed(11.0)));
    }
}

#[test]
fn an_obstacle_moves_with_its_entity_never_hides_it_and_goes_with_it() {
    for mut scene in Scene::everywhere(sight_only(30.0)) {
        let truck = scene.space.spawn(Entity::actor([2.0, 9.0])).unwrap();
        let ahead_of_it = Obstacle::cuboid([-2.0, 0.0, 0.0], [0.2, 6.0, 8.0]);
        assert!(scene.set(ahead_of_it.follows(truck)));
        scene.space.move_to(truck, [2.0, 0.0]).unwrap();
        assert!(scene.tick() && !scene.tick() && scene.space.holds(scene.ann, truck));
        scene.space.despawn(truck).unwrap();
        assert!(scene.tick() && scene.space.obstacles().len() == 0);
    }
}

#[test]
fn two_in_one_smoke_see_each_other_and_one_in_a_wall_is_not_hidden_by_it() {
    for mut scene in Scene::everywhere(sight_only(30.0)) {
        assert!(scene.set(Obstacle::sphere([0.0; 3], 9.0).stops(Stops::Sight)));
        let around_bob = Obstacle::cuboid([5.0, 0.0, 0.0], [4.0, 4.0, 8.0]);
        assert!(scene.set(around_bob.clone()) && !scene.set(around_bob.stops(Stops::Sight)));
    }
}

#[test]
fn panels_that_touch_hide_as_one_wall_and_a_slit_between_them_shows() {
    for mut scene in Scene::everywhere(sight_only(30.0).max_speed(3.0).look_ahead(0.1)) {
        scene.space.set_obstacle("other", wall_at(-3.0)).unwrap();
        assert!(!scene.set(wall_at(3.0)));
        assert!(scene.set(wall_at(3.01)) && scene.tick());
    }
}

#[test]
fn nobody_is_held_across_the_walls_of_a_built_room_at_any_angle_or_thickness() {
    let interest =
        sight_only(30.0).max_speed(5.0).look_ahead(0.3).solid_walls(true).body_radius(0.4);
    let atlases = [bake(&field()), floor_with([])];
    for seed in seeds(24) {
        let random = &mut seeded(seed);
        let mut space = Space::new(atlases[seed as usize % 2].clone(), interest).unwrap();
        let turn =
            DQuat::from_rotation_z(if seed < 6 { 0.0 } else { random.random_range(0.0..7.0) });
        let thickness = [0.0, 0.01, 0.3][seed as usize % 3];
        // Each side is two panels, which stand on the floor and only touch each other.
        for index in 0..8 {
            let side =
                turn * DQuat::from_rotation_z(f64::from(index / 2) * std::f64::consts::FRAC_PI_2);
            let width = 4.0 + thickness;
            let middle =
                DVec3::new(4.0 + thickness / 2.0, width * (f64::from(index % 2) - 0.5), 3.0);
            let panel = Obstacle::cuboid((side * middle).to_array(), [thickness, width, 6.0]);
            space.set_obstacle(&index.to_string(), panel.rotation(side.to_array())).unwrap();
        }
        let mut spawn = |x: f64, reach: f64| {
            let y = random.random_range(-1.2..1.2_f64).clamp(-1.0, 1.0) * reach;
            let at = turn * DVec2::new(x, y).extend(0.0);
            space.spawn(Entity::player(at.to_array())).unwrap()
        };
        let inside = [3.98, 3.98, 3.7, 0.0].map(|x| spawn(x, 3.98));
        let outside = [0.02, 0.02, 0.3, 6.0].map(|gap| spawn(4.0 + thickness + gap, 2.0));
        space.tick(STEP);
        for room in [inside, outside] {
            for id in room {
                let others = Vec::from_iter(room.into_iter().filter(|&it| it != id));
                assert_eq!(space.held(id), others, "seed {seed}, {id}");
            }
        }
    }
}

#[test]
fn a_walk_stops_at_an_obstacle_as_soon_as_that_is_set_but_may_lead_out_of_it() {
    for Scene { mut space, .. } in Scene::everywhere(sight_only(30.0).solid_walls(true)) {
        space.set_obstacle("smoke", smoke()).unwrap();
        assert!(space.can_walk([-5.0, 0.0], [5.0, 0.0]).unwrap());
        space.set_obstacle("fence", wall_at(0.0).stops(Stops::Walking)).unwrap();
        let can_walk = |from: f64, to: f64| space.can_walk([from, 0.0], [to, 0.0]).unwrap();
        assert!(!can_walk(-5.0, 5.0) && !can_walk(-5.0, -0.1 - 1e-9));
        assert!(can_walk(-5.0, -0.11) && can_walk(0.0, 5.0));
    }
}

/// A wall along x = 0, with a doorway that cell `[0, 0]` fills exactly.
fn doorway() -> Atlas {
    let mut map = field();
    map.walls.extend([-1.0, 1.0].map(|side| Wall::solid([[0.0, side * 0.5], [0.0, side * 20.0]])));
    map.cells = Some(CellGrid::new([0.0, -0.5], [[1.0, 0.0], [0.0, 1.0]], [-3, -3], [40, 6]));
    bake(&map)
}

#[test]
fn a_cell_that_fills_a_doorway_stops_sight_and_reach() {
    let mut scene = Scene::new(Some(doorway()), sight_only(30.0).look_ahead(0.1).reach(15.0));
    assert!(scene.tick());
    scene.space.set_cell([0, 0], true).unwrap();
    assert!(!scene.tick() && scene.space.within_reach([5.0, 0.0], 15.0) == Ok(vec![scene.bob]));
    assert_eq!(scene.explain(), "not held: behind the cell 0,0");
    assert!(scene.space.changed_cells().eq([([0, 0], true)]));
    scene.space.set_cell([0, 0], false).unwrap();
    assert!(scene.tick() && scene.space.changed_cells().count() == 0);
}

#[test]
fn a_breakable_part_of_a_level_is_removed_and_restored_by_name() {
    let wall = Part::cuboid("wall", [-0.1, -9.0, -1.0], [0.1, 9.0, 9.0]).door(DoorState::Breakable);
    let mut scene = Scene::new(Some(floor_with([wall])), sight_only(30.0));
    for is_broken in [false, true, false] {
        scene.space.set_broken("wall", is_broken).unwrap();
        assert_eq!((scene.tick(), scene.space.is_broken("wall")), (is_broken, Ok(is_broken)));
    }
    assert_eq!(scene.explain(), "not held: behind the breakable part \"wall\"");
}

#[test]
fn bad_obstacles_are_refused_with_the_cause_and_change_nothing() {
    let mut open = Space::without_map(sight_only(30.0)).unwrap();
    let cases = [
        ("", smoke(), "name"),
        ("it", Obstacle::sphere([0.0; 3], f64::NAN), "radius"),
        ("it", Obstacle::cuboid([1e13; 3], [1.0; 3]), "position"),
        ("it", Obstacle::convex([[0.0; 3]; 65]), "64 corners"),
        ("it", Obstacle::polygon([[0.0; 2]; 3]), "flat map"),
        ("it", smoke().rotation([0.0; 4]), "quaternion"),
        ("it", smoke().lifetime(-1.0), "lifetime"),
    ];
    for (name, obstacle, cause) in cases {
        let error = open.set_obstacle(name, obstacle).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
    assert_eq!(open.move_obstacle("it", [0.0; 3]), Err(SpaceError::UnknownObstacle("it".into())));
    assert_eq!(open.set_broken("it", true), Err(SpaceError::UnknownBreakable("it".into())));
    assert_eq!(open.set_cell([0, 0], true), Err(SpaceError::NoCells));
    let mut tiled = Space::new(doorway(), sight_only(30.0)).unwrap();
    let rolled = tiled.set_obstacle("it", wall_at(0.0).rotation([1.0, 0.0, 0.0, 0.0]));
    assert!(rolled.unwrap_err().to_string().contains("about z"));
    assert_eq!(tiled.set_cell([0, 3], true), Err(SpaceError::UnknownCell([0, 3])));

    for index in 0..Space::MAX_OBSTACLES {
        open.set_obstacle(&index.to_string(), smoke()).unwrap();
    }
    assert_eq!(open.set_obstacle("it", smoke()), Err(SpaceError::TooManyObstacles(10_000)));
    assert_eq!(open.set_obstacle("0", wall_at(0.0)), Ok(()));
}

#[test]
fn shapes_with_no_size_or_a_huge_one_hide_no_more_than_they_cover() {
    for mut scene in
        Scene::everywhere(sight_only(30.0).look_ahead(0.1).solid_walls(true).reach(1.0))
    {
        let harmless = [
            Obstacle::sphere([0.0; 3], 0.0),
            Obstacle::cuboid([0.0; 3], [0.0; 3]),
            Obstacle::convex([[0.0, 1.0, 0.0]; 5]),
            Obstacle::convex([[-9.0, 0.0, 0.0], [9.0, 0.0, 0.0]]),
            Obstacle::cuboid([0.0; 3], [1e12; 3]),
            Obstacle::sphere([1e12; 3], 1e12),
        ];
        assert!(harmless.into_iter().all(|obstacle| scene.set(obstacle)));
        assert!(!scene.set(Obstacle::cuboid([0.0; 3], [1.0, 1e6, 1e6])));
    }
}

#[test]
fn a_plate_whose_corners_were_rounded_hides_nothing_beside_it() {
    for seed in seeds(200) {
        let (mut scene, random) = (Scene::new(None, sight_only(30.0)), &mut seeded(seed));
        let corner = |index: i32| {
            let DVec2 { x, y } =
                DVec2::from_angle(f64::from(index) * std::f64::consts::TAU / 6.0) * 2.0;
            [random.random_range(0.0..3e-6), x, y]
        };
        let mut plate = Obstacle::convex(Vec::from_iter((0..6).map(corner)));
        assert!(!scene.set(plate.clone()), "seed {seed}");
        let [y, z] = (DVec2::from_angle(random.random_range(0.0..7.0)) * 2.1).into();
        plate.at = [0.0, y, z].into();
        assert!(scene.set(plate) && scene.tick(), "seed {seed}");
    }
}

#[test]
fn it_is_the_subscriber_whose_look_ahead_counts_whichever_way_it_faces() {
    for mut scene in Scene::everywhere(sight_only(30.0).max_speed(1.0).look_ahead(0.5)) {
        for (quick, slow) in [(scene.ann, scene.bob), (scene.bob, scene.ann)] {
            scene.space.set_look_ahead(quick, 0.0).unwrap();
            scene.space.set_look_ahead(slow, 0.5).unwrap();
            scene.set(smoke().lifetime(0.4));
            assert!(scene.space.holds(slow, quick) && !scene.space.holds(quick, slow));
        }
    }
}

#[test]
fn a_carried_fence_does_not_cut_off_the_reach_of_its_carrier() {
    let mut scene = Scene::new(Some(bake(&field())), sight_only(30.0).reach(12.0));
    scene.space.set_obstacle("smoke", smoke()).unwrap();
    let fence = Obstacle::polygon([[1.0, -10.0], [1.0, 10.0]]).stops(Stops::Walking);
    assert!(!scene.set(fence.clone()) && scene.set(fence.follows(scene.ann)));
}

#[test]
fn one_who_stands_right_on_an_obstacle_can_walk_away() {
    for Scene { mut space, .. } in Scene::everywhere(sight_only(30.0).solid_walls(true)) {
        space.set_obstacle("it", Obstacle::cuboid([0.0; 3], [2.0, 2.0, 8.0])).unwrap();
        assert!([-1.0, 1.0].iter().all(|&x| space.can_walk([x, 0.0], [5.0 * x, 0.0]).unwrap()));
    }
}

#[test]
fn with_solid_walls_an_eye_cannot_pass_through_an_overhang() {
    let baked = floor_with([Part::cuboid("beam", [-0.2, -9.0, 1.2], [0.2, 9.0, 3.0])]);
    for (atlas, is_placed) in [(baked, false), (floor_with([]), true)] {
        let mut space = Space::new(atlas, sight_only(30.0)).unwrap();
        if is_placed {
            space
                .set_obstacle("beam", Obstacle::cuboid([0.0, 0.0, 2.1], [0.4, 18.0, 1.8]))
                .unwrap();
        }
        let can_walk = |stance| space.can_walk_in_stance([-1.0, 0.0], [1.0, 0.0], stance).unwrap();
        let solid = Stance::default().solid_walls(true);
        assert!(can_walk(Stance::default()) && !can_walk(solid));
        assert!(can_walk(solid.eye_height(1.0).body_height(1.1)));
    }
}
