//! An id is good only in the space that gave it.

use purview_space::{Channels, Entity, EntityId, Explanation, Space, SpaceError, TileChannels};

use crate::{STEP, sight_only, two_yards};

/// A space in which two players hold each other.
fn two_players() -> (Space, [EntityId; 2]) {
    let mut space = Space::new(two_yards(), sight_only(30.0)).unwrap();
    let ids = [[2.0, 2.0], [8.0, 2.0]].map(|at| space.spawn(Entity::player(at)).unwrap());
    space.tick(STEP);
    (space, ids)
}

#[test]
fn every_edit_refuses_an_id_from_another_space() {
    let ((mut space, _), (_, [foreign, _])) = (two_players(), two_players());
    let results = [
        space.move_to(foreign, [30.0, 2.0]),
        space.teleport(foreign, [30.0, 2.0]),
        space.set_radius(foreign, 1.0),
        space.set_body(foreign, 1.0),
        space.set_max_speed(foreign, 1.0),
        space.set_look_ahead(foreign, 1.0),
        space.despawn(foreign),
    ];
    for result in results {
        assert_eq!(result, Err(SpaceError::UnknownEntity(foreign)));
    }
    assert_eq!(space.tick(STEP), []);
}

#[test]
fn no_query_answers_for_an_id_from_another_space() {
    let ((space, [one, other]), (_, [foreign, _])) = (two_players(), two_players());
    assert_eq!(one.index(), foreign.index());
    assert!(
        space.holds(one, other) && !space.holds(foreign, other) && !space.holds(other, foreign)
    );
    assert_eq!(space.position(foreign), Err(SpaceError::UnknownEntity(foreign)));
    assert_eq!(space.tile_channel(foreign), Err(SpaceError::UnknownEntity(foreign)));
    assert_eq!(space.explain(foreign, other), Explanation::NoPair);
    assert!(space.held(foreign).is_empty() && space.holders(foreign).is_empty());

    let (mut channels, mut tile_channels) = (Channels::default(), TileChannels::default());
    channels.apply(space.changes());
    tile_channels.update(&space);
    assert_eq!([one, foreign].map(|id| channels.subscribers(id).len()), [1, 0]);
    assert_eq!([one, foreign].map(|id| tile_channels.joined(id).count()), [1, 0]);
}
