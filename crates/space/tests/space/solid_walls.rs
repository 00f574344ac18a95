//! With solid walls on a flat map, look-ahead and bodies spread to where they can get, and no further.

use glam::DVec2;
use purview_map::{Map, Obstacle, Shape, Stops, Wall};
use purview_space::{Entity, Interest, Point, Space, Stance};
use purview_testkit::{point_near, seeded, seeds};
use rand::RngExt;

use crate::random_game::{Actor, RandomGame};
use crate::{STEP, sight_only, two_yards};

/// Somewhere that part of an entity can get to within the look-ahead, by a walk with one turn.
fn somewhere_soon(game: &mut RandomGame, actor: &Actor) -> Option<Point> {
    let length = actor.body + actor.speed * game.interest.look_ahead;
    let turn = point_near(actor.at, length * game.random.random::<f64>(), &mut game.random);
    let left = length - DVec2::from(actor.at).distance(turn.into());
    let end = point_near(turn, left.max(0.0), &mut game.random);
    let can_walk = |from, to| game.oracle.can_walk_straight(from, to);
    // Nothing confines an entity that is in a wall or in water, rather than on the edge of it.
    let is_free = !game.oracle.is_walkable(actor.at) && !actor.touches(&game.oracle.edges());
    (is_free || can_walk(actor.at, turn) && can_walk(turn, end)).then_some(end)
}

#[test]
fn all_that_could_be_walked_into_sight_is_held_and_less_than_without() {
    let (mut promised, mut saved) = (0, 0);
    for seed in seeds(16) {
        let interest = sight_only(14.0).max_speed(4.0).look_ahead(0.3);
        let [mut plain, mut game] = [false, true]
            .map(|solid| RandomGame::in_any_units(seed, interest.solid_walls(solid), 16));
        for tick in 0..24 {
            plain.tick();
            game.tick();
            let random = game.random.clone();
            for (a, b) in game.pairs() {
                let could_see = (0..16).any(|_| {
                    let ends = somewhere_soon(&mut game, &a).zip(somewhere_soon(&mut game, &b));
                    ends.is_some_and(|(from, to)| {
                        DVec2::from(from).distance(to.into()) < a.radius
                            && game.oracle.sees(from, to)
                    })
                });
                let is_promised = could_see || game.saw(&a, &b);
                let is_held = game.held.contains(&(a.id, b.id));
                assert!(is_held || !is_promised, "seed {seed}, tick {tick}: {a:?} misses {b:?}");
                promised += usize::from(is_promised);
            }
            // The two games must go on making the same moves.
            game.random = random;
            saved += plain.held.len() - game.held.len();
        }
    }
    assert!(promised > 5000 && saved > promised / 20, "{saved} {promised}");
}

/// A square room, turned by an angle, with a wall of this thickness through its middle.
fn sealed_rooms(turn: DVec2, thickness: f64) -> Map {
    let rectangle = |half: f64| {
        let corners = [[-half, -10.0], [half, -10.0], [half, 10.0], [-half, 10.0]];
        Shape::from_rings([Vec::from_iter(corners.map(|at| Point::from(turn.rotate(at.into()))))])
    };
    let mut map = Map::new(rectangle(10.0));
    if thickness == 0.0 {
        map.walls.push(Wall::solid([-11.0, 11.0].map(|y| Point::from(turn.perp() * y))));
    } else {
        let mut wall = rectangle(thickness / 2.0).rings();
        for corner in &mut wall[0] {
            *corner = (DVec2::from(*corner) + turn.perp() * turn.perp_dot((*corner).into()) / 10.0)
                .into();
        }
        map.obstacles.push(Obstacle::new(Shape::from_rings(wall), Stops::Both));
    }
    map
}

#[test]
fn nobody_is_held_from_a_sealed_room_at_any_angle_or_thickness_of_the_wall() {
    for seed in seeds(40) {
        let random = &mut seeded(seed);
        let angle = if seed < 5 { 0.0 } else { random.random_range(0.0..7.0) };
        let (turn, thickness) =
            (DVec2::from_angle(angle), [0.0, 0.001, 0.05, 0.3, 1.0][seed as usize % 5]);
        let options = purview_bake::Options::default().radius(30.0);
        let atlas = purview_bake::bake(&sealed_rooms(turn, thickness), &options).unwrap();
        let interest = Interest::radius(30.0).look_ahead(0.3).body_radius(0.4);
        let [mut plain, mut space] = [false, true]
            .map(|solid| Space::new(atlas.clone(), interest.solid_walls(solid)).unwrap());
        let mut place = |index: usize| {
            let gap = [0.02, 0.02, 0.3, 2.0, 8.0][index / 2 % 5];
            let x = (thickness / 2.0 + gap) * [-1.0, 1.0][index % 2];
            Point::from(turn.rotate(DVec2::new(x, random.random_range(-9.9..9.9))))
        };
        let starts = Vec::from_iter((0..20).map(&mut place));
        let [plain_ids, ids] = [&mut plain, &mut space].map(|space| {
            Vec::from_iter(starts.iter().map(|&at| space.spawn(Entity::player(at)).unwrap()))
        });
        plain.tick(STEP);
        assert!(plain.holds(plain_ids[0], plain_ids[9]) || thickness > 0.3, "seed {seed}");
        for tick in 0..5 {
            space.tick(STEP);
            for (index, &id) in ids.iter().enumerate() {
                let own_room =
                    ids.iter().copied().skip(index % 2).step_by(2).filter(|&it| it != id);
                assert_eq!(space.held(id), Vec::from_iter(own_room), "seed {seed}, tick {tick}");
            }
            for (index, &id) in ids.iter().enumerate() {
                space.move_to(id, place(index)).unwrap();
            }
        }
    }
}

/// Whether one who leans on the wall between the yards holds one across it, in a solid space.
fn holds_across(leaning: Entity) -> bool {
    let interest = sight_only(30.0).look_ahead(0.2).solid_walls(true);
    let mut space = Space::new(two_yards(), interest).unwrap();
    let ids = [leaning, Entity::player([28.0, 10.0])].map(|it| space.spawn(it).unwrap());
    space.tick(STEP);
    space.holds(ids[0], ids[1])
}

#[test]
fn a_way_round_the_wall_a_place_on_it_or_a_stance_lets_look_ahead_through() {
    assert!(!holds_across(Entity::player([19.9, 10.0])));
    assert!(holds_across(Entity::player([19.9, 15.0])));
    assert!(holds_across(Entity::player([20.0, 10.0])));
    assert!(holds_across(
        Entity::player([19.9, 10.0]).stance(Stance::default().solid_walls(false))
    ));
}

#[test]
fn a_bush_does_not_confine() {
    let mut map = Map::new(Shape::rect([0.0, 0.0], [40.0, 20.0]));
    map.obstacles.push(Obstacle::new(Shape::rect([20.0, -1.0], [20.5, 21.0]), Stops::Sight));
    let atlas = purview_bake::bake(&map, &purview_bake::Options::default().radius(30.0)).unwrap();
    let mut space = Space::new(atlas, sight_only(30.0).look_ahead(0.2).solid_walls(true)).unwrap();
    let [near, far, beyond] =
        [19.5, 10.0, 28.0].map(|x| space.spawn(Entity::player([x, 10.0])).unwrap());
    space.tick(STEP);
    assert!(space.holds(near, beyond) && !space.holds(far, beyond));
}

#[test]
fn a_walk_may_end_right_on_a_wall_only_without_solid_walls() {
    for solid_walls in [false, true] {
        let space = Space::new(two_yards(), sight_only(30.0).solid_walls(solid_walls)).unwrap();
        assert!(space.can_walk([19.0, 10.0], [19.99, 10.0]).unwrap());
        assert_eq!(space.can_walk([19.0, 10.0], [20.0 - 1e-9, 10.0]).unwrap(), !solid_walls);
    }
}
