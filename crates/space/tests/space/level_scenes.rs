//! Small scenes on a level, each with the answer worked out by hand. Heights come last here, and
//! each scene is played with either axis up.

use purview_map::{DoorState, Level, Part, Point3, Stops, Up};
use purview_space::{Entity, EntityId, Explanation, Interest, Space, Stance};

use crate::{STEP, sight_only};

/// Two players, 1.8 tall and 0.4 in radius with their eyes at 1.6, among some parts on a floor.
struct Scene {
    space: Space,
    up: Up,
    ann: EntityId,
    bob: EntityId,
}

impl Scene {
    fn both_ways_up(parts: &[Part], interest: Interest, [ann, bob]: [Point3; 2]) -> [Self; 2] {
        [Up::Y, Up::Z].map(|up| {
            let mut level = Level::new(up);
            level.parts = parts.to_vec();
            level.parts.push(Part::cuboid("floor", [-20.0, -20.0, -1.0], [20.0, 20.0, 0.0]));
            for vertex in level.parts.iter_mut().flat_map(|part| &mut part.vertices) {
                *vertex = up.upright(*vertex);
            }
            let atlas = purview_bake::bake_level(&level, &Default::default()).unwrap();
            let mut space = Space::new(atlas, interest).unwrap();
            let [ann, bob] =
                [ann, bob].map(|at| space.spawn(Entity::player(up.upright(at))).unwrap());
            Self { space, up, ann, bob }
        })
    }

    /// Ticks, and says whether Ann holds Bob.
    fn tick(&mut self) -> bool {
        self.space.tick(STEP);
        self.space.holds(self.ann, self.bob)
    }

    fn move_bob(&mut self, to: Point3) -> bool {
        self.space.move_to(self.bob, self.up.upright(to)).unwrap();
        self.tick()
    }

    fn teleport_bob(&mut self, to: Point3) -> bool {
        self.space.teleport(self.bob, self.up.upright(to)).unwrap();
        self.tick()
    }

    fn explain(&self) -> Explanation {
        self.space.explain(self.ann, self.bob)
    }

    fn is_behind(&self, name: &str) -> bool {
        matches!(self.explain(), Explanation::Triangle { part, .. } if part == name)
    }
}

/// A wall across the scene at x = 0, from one y to another.
fn wall(from: f64, to: f64) -> Part {
    Part::cuboid("wall", [-0.1, from, 0.0], [0.1, to, 4.0])
}

fn crate_of_height(height: f64) -> Part {
    Part::cuboid("crate", [-0.5, -1.0, 0.0], [0.5, 1.0, height])
}

const FACING: [Point3; 2] = [[-5.0, 0.0, 0.0], [5.0, 0.0, 0.0]];

#[test]
fn a_head_shows_over_a_crate_until_it_crouches() {
    // The line over the crate's near edge is 1.6 + 0.08 × 9.6 / 4.5 = 1.77 high at Bob's face.
    for mut scene in Scene::both_ways_up(&[crate_of_height(1.68)], sight_only(30.0), FACING) {
        assert!(scene.tick());
        assert_eq!(scene.explain(), Explanation::Sight);
        let crouched = Stance::default().eye_height(1.1).body_height(1.3);
        scene.space.set_stance(scene.bob, crouched).unwrap();
        assert!(!scene.tick() && scene.is_behind("crate"));
        scene.space.set_stance(scene.bob, Stance::default()).unwrap();
        assert!(scene.tick());
    }
    for mut scene in Scene::both_ways_up(&[crate_of_height(1.72)], sight_only(30.0), FACING) {
        assert!(!scene.tick());
    }
}

#[test]
fn a_player_upstairs_is_seen_only_through_the_open_hatch() {
    let slab = |name, [x0, y0, x1, y1]: [f64; 4]| Part::cuboid(name, [x0, y0, 3.0], [x1, y1, 3.2]);
    let parts = [
        slab("ceiling", [-20.0, -20.0, -0.5, 20.0]),
        slab("ceiling", [0.5, -20.0, 20.0, 20.0]),
        slab("ceiling", [-0.5, -20.0, 0.5, -0.5]),
        slab("ceiling", [-0.5, 0.5, 0.5, 20.0]),
        slab("hatch", [-0.5, -0.5, 0.5, 0.5]).door(DoorState::Closed),
    ];
    for mut scene in Scene::both_ways_up(&parts, sight_only(30.0), [[0.0; 3], [0.0, 0.0, 3.2]]) {
        assert!(!scene.tick());
        assert_eq!(scene.explain(), Explanation::Door { name: "hatch".into() });
        scene.space.set_door("hatch", true).unwrap();
        assert!(scene.tick());
        // At the height of Bob's head, the view reaches to x = 0.5 × 3.4 / 1.6 = 1.06.
        assert!(scene.teleport_bob([1.44, 0.0, 3.2]));
        assert!(!scene.teleport_bob([1.52, 0.0, 3.2]) && scene.is_behind("ceiling"));
    }
}

#[test]
fn leaning_shows_who_is_round_the_corner() {
    // From 0.5 to her left, Ann's line past the corner reaches y = -0.41 at Bob, who ends at -0.3.
    let start = [[-1.0, -0.4, 0.0], [5.0, -0.7, 0.0]];
    for mut scene in Scene::both_ways_up(&[wall(-20.0, 0.0)], sight_only(30.0), start) {
        for (eye_radius, sees) in [(0.0, false), (0.5, true), (0.4, false)] {
            scene.space.set_stance(scene.ann, Stance::default().eye_radius(eye_radius)).unwrap();
            assert_eq!(scene.tick(), sees, "{eye_radius}");
        }
    }
}

#[test]
fn a_run_past_a_slit_is_seen_between_two_ticks_and_a_teleport_is_not() {
    let parts = [wall(-20.0, -0.005), wall(0.005, 20.0)];
    for mut scene in Scene::both_ways_up(&parts, sight_only(30.0), [FACING[0], [5.0, -0.7, 0.0]]) {
        assert!(!scene.tick());
        assert!(scene.move_bob([5.0, 1.1, 0.0]));
        assert!(!scene.tick());
        assert!(!scene.teleport_bob([5.0, -0.7, 0.0]));
    }
}

#[test]
fn feet_under_a_shutter_are_seen_one_way() {
    // Ann stands far back and sees under the shutter. Bob has it right before his eyes.
    let shutter = Part::cuboid("shutter", [4.0, -20.0, 0.5], [4.1, 20.0, 6.0]);
    for mut scene in Scene::both_ways_up(&[shutter], sight_only(30.0), FACING) {
        assert!(scene.tick());
        assert!(!scene.space.holds(scene.bob, scene.ann));
    }
}

#[test]
fn glass_hides_nobody_and_the_radius_is_from_feet_to_feet() {
    let glass = wall(-20.0, 20.0).stops(Stops::Walking);
    for mut scene in Scene::both_ways_up(&[glass], sight_only(12.5), FACING) {
        assert!(scene.tick());
        assert!(scene.teleport_bob([5.0, 0.0, 7.4]));
        assert!(!scene.teleport_bob([5.0, 0.0, 7.6]));
    }
}

#[test]
fn the_vertical_speed_decides_whether_a_jump_is_expected() {
    // Both must rise by 0.3 to see over the wall, which takes 3 units a second.
    let low_wall = [Part::cuboid("wall", [-0.1, -20.0, 0.0], [0.1, 20.0, 2.0])];
    for (vertical_speed, is_held) in [(2.0, false), (3.1, true)] {
        let interest = sight_only(30.0).look_ahead(0.1).max_vertical_speed(vertical_speed);
        for mut scene in Scene::both_ways_up(&low_wall, interest, FACING) {
            assert_eq!(scene.tick(), is_held);
            assert_eq!(scene.explain() == Explanation::LookAhead, is_held);
        }
    }
}

#[test]
fn a_player_who_ducks_lingers_for_exactly_the_linger() {
    let interest = sight_only(30.0).linger(0.3);
    for mut scene in Scene::both_ways_up(&[crate_of_height(1.6)], interest, FACING) {
        assert!((0..6).all(|_| scene.tick()));
        scene.space.set_stance(scene.bob, Stance::default().body_height(1.0)).unwrap();
        assert!((0..3).all(|_| scene.tick() && scene.explain() == Explanation::Linger));
        assert!(!scene.tick());
    }
}
