//! The classic policies, each against its definition worked out from scratch.

use std::collections::{BTreeMap, BTreeSet};

use glam::DVec2;
use purview_atlas::TileId;
use purview_mesh::{Hexagons, distance_to_segment};
use purview_space::{Atlas, ChannelChange, PolicyKind, TileChannels};

use crate::promise::seeds_and_ranges;
use crate::random_game::{Actor, RandomGame};
use crate::sight_only;

const RADIUS: f64 = 6.0;

fn touches(corners: &[DVec2], actor: &Actor) -> bool {
    let sides = corners.iter().zip(corners.iter().cycle().skip(1));
    sides.into_iter().any(|(&a, &b)| distance_to_segment(actor.at.into(), [a, b]) <= actor.radius)
}

fn touches_tile(atlas: &Atlas, tile: TileId, actor: &Actor) -> bool {
    tile == atlas.locate(actor.at) || touches(&atlas.mesh().corners(tile), actor)
}

/// The least cost of each tile within `most`, by relaxing every step until nothing changes.
fn costs(
    first: TileId,
    most: f64,
    steps: impl Fn(TileId) -> Vec<(TileId, f64)>,
) -> BTreeMap<TileId, f64> {
    let (mut costs, mut pending) = (BTreeMap::from([(first, 0.0)]), BTreeSet::from([first]));
    while let Some(tile) = pending.pop_first() {
        for (next, cost) in steps(tile)
            .into_iter()
            .map(|(next, step)| (next, costs[&tile] + step))
            .collect::<Vec<_>>()
        {
            if cost <= most && costs.get(&next).is_none_or(|&known| cost < known) {
                costs.insert(next, cost);
                pending.insert(next);
            }
        }
    }
    costs
}

/// Whether the policy should hold the pair, or `None` where the definition leaves it open.
fn expected(policy: PolicyKind, game: &RandomGame, a: &Actor, b: &Actor) -> Option<bool> {
    let (atlas, [from, to]) = (game.space.atlas().unwrap(), [a.at, b.at].map(DVec2::from));
    let (mesh, [here, there]) = (atlas.mesh(), [a.at, b.at].map(|at| atlas.locate(at)));
    let reaches =
        |most, steps: &dyn Fn(TileId) -> Vec<_>| costs(here, most, steps).contains_key(&there);
    let is_near = from.distance(to) <= a.radius;
    Some(match policy {
        PolicyKind::Distance => is_near,
        PolicyKind::Square => {
            let apart = ((from / RADIUS).floor() - (to / RADIUS).floor()).abs().max_element();
            apart <= (a.radius / RADIUS).ceil()
        }
        PolicyKind::Hex => is_near || touches(&Hexagons::like_tiles_of(mesh).corners(to), a),
        PolicyKind::Ray if game.oracle.is_solid(a.at) || game.oracle.is_solid(b.at) => return None,
        PolicyKind::Ray => is_near && game.oracle.sees(a.at, b.at),
        PolicyKind::TileVisibility if is_near && game.oracle.sees(a.at, b.at) => true,
        PolicyKind::TileVisibility if a.radius > atlas.radius() => return None,
        PolicyKind::TileVisibility => {
            atlas.seen_from(here).any(|tile| tile == there)
                && (is_near || touches_tile(atlas, there, a))
        }
        PolicyKind::TileDistance => reaches(0.0, &|tile| {
            atlas
                .point_neighbours(tile)
                .filter(|&it| touches_tile(atlas, it, a))
                .map(|it| (it, 0.0))
                .collect()
        }),
        PolicyKind::TileNeighbour => {
            let sum = |power| atlas.tiles().map(|tile| mesh.area(tile).powi(power)).sum::<f64>();
            let depth = (a.radius / (sum(2) / sum(1)).sqrt()).ceil();
            reaches(depth, &|tile| atlas.point_neighbours(tile).map(|next| (next, 1.0)).collect())
        }
        _ => reaches(1.5 * a.radius, &|tile| {
            atlas
                .edge_neighbours(tile)
                .map(|it| (it, mesh.centre(it).distance(mesh.centre(tile))))
                .collect()
        }),
    })
}

#[test]
fn each_policy_holds_what_its_definition_says() {
    for &policy in &PolicyKind::ALL[1..] {
        let mut counts = [0, 0];
        for (seed, has_ranges) in seeds_and_ranges(4) {
            let mut game = RandomGame::new(seed, sight_only(RADIUS).policy(policy), 10);
            game.has_ranges = has_ranges;
            for tick in 0..24 {
                game.tick();
                for (a, b) in game.pairs() {
                    let Some(expected) = expected(policy, &game, &a, &b) else { continue };
                    let held = game.held.contains(&(a.id, b.id));
                    assert_eq!(held, expected, "{policy}, seed {seed}, tick {tick}: {a:?} {b:?}");
                    counts[usize::from(held)] += 1;
                }
            }
        }
        assert!(counts.iter().all(|&count| count > 100), "{policy}: {counts:?}");
    }
}

#[test]
fn tile_channels_carry_all_that_is_held() {
    use PolicyKind::{Combined, Distance, Ray, TileVisibility};
    for (seed, &policy) in (0..).zip(PolicyKind::ALL) {
        let mut game = RandomGame::new(seed, sight_only(RADIUS).policy(policy), 16);
        let (mut channels, mut joined) = (TileChannels::default(), BTreeSet::new());
        for _ in 0..30 {
            game.tick();
            for change in channels.update(&game.space) {
                assert!(match *change {
                    ChannelChange::Join(id, channel) => joined.insert((id, channel)),
                    ChannelChange::Part(id, channel) => joined.remove(&(id, channel)),
                });
            }
            assert!(joined.iter().all(|(id, _)| game.actors.iter().any(|actor| actor.id == *id)));
            for (a, b) in game.pairs() {
                let hears = joined.contains(&(a.id, game.space.tile_channel(b.id).unwrap()));
                let (holds, is_exact) = (
                    game.space.holds(a.id, b.id),
                    ![Combined, Distance, Ray, TileVisibility].contains(&policy),
                );
                assert!(hears == holds || (hears && !is_exact), "{policy}: {a:?} {b:?}");
            }
        }
    }
}
