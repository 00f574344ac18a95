// Every misuse gives a status and a message, and changes nothing.

#include "harness.h"
#include <math.h>
#include <pthread.h>

#define FAILS(status, words, call)                                                                 \
    EXPECT((call) == PURVIEW_STATUS_##status && strstr(purview_last_error(), words) != NULL)

static const PurviewVec2 line[] = {{1, 1}, {2, 2}};

static void threads_are_set_once(void) {
    FAILS(BAD_ARGUMENT, "at most", purview_set_threads(UINT32_MAX));
    OK(purview_set_threads(2));
    FAILS(BAD_ARGUMENT, "already", purview_set_threads(1));
}

static void expect_stale(PurviewSpace space, PurviewEntity entity, const char *words) {
    PurviewVec3 to = at(1, 1, 0);
    PurviewExplanation why;
    size_t count;
    bool answer;
    FAILS(STALE_HANDLE, words, purview_space_move(space, entity, to));
    FAILS(STALE_HANDLE, words, purview_space_move_all(space, &entity, &to, 1));
    FAILS(STALE_HANDLE, words, purview_space_teleport(space, entity, to));
    FAILS(STALE_HANDLE, words, purview_space_position(space, entity, &to));
    FAILS(STALE_HANDLE, words, purview_space_set_radius(space, entity, 1));
    FAILS(STALE_HANDLE, words, purview_space_set_range(space, entity, 1));
    FAILS(STALE_HANDLE, words, purview_space_set_max_speed(space, entity, 1));
    FAILS(STALE_HANDLE, words, purview_space_set_body_radius(space, entity, 1));
    FAILS(STALE_HANDLE, words, purview_space_set_stance(space, entity, 1, 1, 0));
    FAILS(STALE_HANDLE, words, purview_space_set_look_ahead(space, entity, 0));
    FAILS(STALE_HANDLE, words, purview_space_holds(space, entity, entity, &answer));
    FAILS(STALE_HANDLE, words, purview_space_held(space, entity, NULL, 0, &count));
    FAILS(STALE_HANDLE, words, purview_space_holders(space, entity, NULL, 0, &count));
    FAILS(STALE_HANDLE, words, purview_space_explain(space, entity, entity, &why));
    FAILS(STALE_HANDLE, words, purview_space_despawn(space, entity));
}

static void a_stale_entity_is_refused(void) {
    PurviewSpace space = space_on(bake(yard_map()), sight_only());
    PurviewSpace other = space_on(bake(yard_map()), sight_only());
    PurviewEntity old = spawn(space, PURVIEW_ROLE_PLAYER, at(1, 1, 0));
    PurviewEntity foreign = spawn(other, PURVIEW_ROLE_PLAYER, at(1, 1, 0));
    expect_stale(space, foreign, "entity");
    expect_stale(space, (PurviewEntity){0}, "entity");
    expect_stale(space, (PurviewEntity){UINT64_MAX}, "entity");
    OK(purview_space_despawn(space, old));
    expect_stale(space, old, "despawned");
    tick(space);
    tick(space);
    PurviewEntity successor = spawn(space, PURVIEW_ROLE_PLAYER, at(1, 1, 0));
    expect_stale(space, old, "despawned");
    OK(purview_space_destroy(space));
    expect_stale(space, successor, "space has been destroyed");
    OK(purview_space_destroy(other));
}

static void a_stale_map_atlas_or_space_is_refused(void) {
    PurviewMap map = yard_map();
    PurviewAtlas atlas = bake(map);
    PurviewInterest interest = sight_only();
    PurviewSpace space = space_on(atlas, interest);
    PurviewBakeOptions options = purview_bake_options(30);
    PurviewChanges changes;
    FAILS(STALE_HANDLE, "map", purview_map_add_wall(map, line, 2, PURVIEW_STOPS_BOTH, NULL));
    FAILS(STALE_HANDLE, "map", purview_map_bake(map, &options, &atlas));
    FAILS(STALE_HANDLE, "map", purview_map_destroy(map));
    FAILS(STALE_HANDLE, "level", purview_level_destroy((PurviewLevel){space.id}));
    FAILS(STALE_HANDLE, "atlas", purview_space_create(atlas, &interest, &space));
    FAILS(STALE_HANDLE, "atlas", purview_atlas_destroy(atlas));
    OK(purview_space_destroy(space));
    FAILS(STALE_HANDLE, "space", purview_space_tick(space, 0.1, &changes));
    FAILS(STALE_HANDLE, "space", purview_space_set_door(space, "gate", true));
    FAILS(STALE_HANDLE, "space", purview_space_destroy(space));
    FAILS(STALE_HANDLE, "space", purview_space_destroy((PurviewSpace){0}));
}

static void a_null_pointer_is_named(void) {
    PurviewMap map = yard_map();
    PurviewBakeOptions options = purview_bake_options(30);
    PurviewAtlas atlas;
    FAILS(NULL_POINTER, "corners", purview_map_create(NULL, 4, &map));
    FAILS(NULL_POINTER, "map", purview_map_create(line, 2, NULL));
    FAILS(NULL_POINTER, "points", purview_map_add_wall(map, NULL, 2, PURVIEW_STOPS_BOTH, NULL));
    FAILS(NULL_POINTER, "name", purview_map_add_door(map, NULL, line[0], line[1], 0, false));
    FAILS(NULL_POINTER, "filled", purview_map_set_cells(map, line[0], line[1], 1, 1, NULL));
    FAILS(NULL_POINTER, "options", purview_map_bake(map, NULL, &atlas));
    FAILS(NULL_POINTER, "atlas", purview_map_bake(map, &options, NULL));
    FAILS(NULL_POINTER, "level", purview_level_create(PURVIEW_UP_Y, NULL));
    FAILS(NULL_POINTER, "path", purview_atlas_open(NULL, &atlas));
    FAILS(NULL_POINTER, "bytes", purview_atlas_from_bytes(NULL, 9, &atlas));

    PurviewSpace space = space_on(bake(map), sight_only());
    PurviewEntity eye = spawn(space, PURVIEW_ROLE_CAMERA, at(1, 1, 0));
    PurviewEntityDef def = purview_entity_def(PURVIEW_ROLE_ITEM, at(2, 1, 0));
    PurviewObstacle rock = purview_obstacle(PURVIEW_SHAPE_CONVEX, def.at);
    rock.count = 4;
    size_t count;
    FAILS(NULL_POINTER, "interest", purview_space_create_without_map(NULL, &space));
    FAILS(NULL_POINTER, "def", purview_space_spawn(space, NULL, &eye));
    FAILS(NULL_POINTER, "entity", purview_space_spawn(space, &def, NULL));
    FAILS(NULL_POINTER, "positions", purview_space_move_all(space, &eye, NULL, 1));
    FAILS(NULL_POINTER, "position", purview_space_position(space, eye, NULL));
    FAILS(NULL_POINTER, "holds", purview_space_holds(space, eye, eye, NULL));
    FAILS(NULL_POINTER, "buffer", purview_space_held(space, eye, NULL, 1, &count));
    FAILS(NULL_POINTER, "count", purview_space_held(space, eye, &eye, 1, NULL));
    FAILS(NULL_POINTER, "can_see", purview_space_can_see(space, def.at, def.at, NULL));
    FAILS(NULL_POINTER, "explanation", purview_space_explain(space, eye, eye, NULL));
    FAILS(NULL_POINTER, "name", purview_space_set_door(space, NULL, true));
    FAILS(NULL_POINTER, "obstacle", purview_space_set_obstacle(space, "rock", NULL));
    FAILS(NULL_POINTER, "points", purview_space_set_obstacle(space, "rock", &rock));
    EXPECT(tick(space).count == 0);

    // The refused tick must not swallow the enter.
    spawn(space, PURVIEW_ROLE_ITEM, def.at);
    FAILS(NULL_POINTER, "changes", purview_space_tick(space, 0.1, NULL));
    EXPECT(tick(space).count == 1);
    OK(purview_space_destroy(space));
}

static void a_bad_argument_is_named(void) {
    PurviewSpace space = space_on(bake(yard_map()), sight_only());
    PurviewEntity pair[] = {spawn(space, PURVIEW_ROLE_PLAYER, at(1, 1, 0)),
                            spawn(space, PURVIEW_ROLE_PLAYER, at(2, 1, 0))};
    PurviewVec3 positions[] = {at(5, 5, 0), at(NAN, 0, 0)};
    PurviewEntityDef def = purview_entity_def(7, positions[0]);
    PurviewInterest interest = purview_interest(-3);
    PurviewChanges changes;
    FAILS(BAD_ARGUMENT, "PURVIEW_ROLE_", purview_space_spawn(space, &def, pair));
    FAILS(BAD_ARGUMENT, "radius", purview_space_create_without_map(&interest, &space));
    interest.reserved[5] = 1;
    FAILS(BAD_ARGUMENT, "purview_interest", purview_space_create_without_map(&interest, &space));
    FAILS(BAD_ARGUMENT, "radius", purview_space_set_radius(space, pair[0], -2));
    FAILS(BAD_ARGUMENT, "seconds", purview_space_tick(space, -0.1, &changes));
    FAILS(BAD_ARGUMENT, "seconds", purview_space_tick(space, NAN, &changes));
    FAILS(BAD_ARGUMENT, "UTF-8", purview_space_set_door(space, "\xff", true));
    FAILS(BAD_ARGUMENT, "negative", purview_space_move_all(space, pair, positions, (size_t)-1));
    FAILS(BAD_ARGUMENT, "NaN", purview_space_move_all(space, pair, positions, 2));
    OK(purview_space_position(space, pair[0], positions));
    EXPECT(positions[0].x == 1);

    size_t count = 0;
    tick(space);
    FAILS(FULL, "1 are needed", purview_space_held(space, pair[0], NULL, 0, &count));
    EXPECT(count == 1);
    FAILS(UNKNOWN_NAME, "hatch", purview_space_set_door(space, "hatch", true));
    FAILS(UNKNOWN_NAME, "crate", purview_space_set_broken(space, "crate", true));
    FAILS(UNKNOWN_NAME, "smoke", purview_space_move_obstacle(space, "smoke", positions[0]));
    FAILS(UNKNOWN_NAME, "cells", purview_space_set_cell(space, 0, 0, true));
    OK(purview_space_destroy(space));
}

static void a_bad_world_is_explained(void) {
    PurviewAtlas atlas;
    FAILS(BAD_WORLD, "no-such.atlas", purview_atlas_open("no-such.atlas", &atlas));

    const PurviewVec3 vertices[] = {{0, 0, 0}, {1, 0, 0}, {0, 0, 1}};
    const uint32_t indices[] = {0, 1, 3};
    PurviewBakeOptions options = purview_bake_options(PURVIEW_DEFAULT);
    PurviewLevel level = {0};
    FAILS(BAD_ARGUMENT, "PURVIEW_UP_", purview_level_create(2, &level));
    OK(purview_level_create(PURVIEW_UP_Y, &level));
    FAILS(BAD_ARGUMENT, "triangles",
          purview_level_add_mesh(level, "roof", vertices, 3, indices, 2, 0, 0));
    FAILS(BAD_ARGUMENT, "PURVIEW_STOPS_",
          purview_level_add_mesh(level, "roof", vertices, 3, indices, 3, 3, 0));
    FAILS(BAD_ARGUMENT, "PURVIEW_PART_",
          purview_level_add_mesh(level, "roof", vertices, 3, indices, 3, 0, 4));
    OK(purview_level_add_mesh(level, "roof", vertices, 3, indices, 3, 0, 0));
    FAILS(BAD_WORLD, "roof", purview_level_bake(level, &options, &atlas));
    OK(purview_level_destroy(level));
}

static void *move_until_destroyed(void *argument) {
    PurviewSpace space = *(PurviewSpace *)argument;
    PurviewEntityDef def = purview_entity_def(PURVIEW_ROLE_PLAYER, at(1, 1, 0));
    PurviewEntity entity;
    PurviewChanges changes;
    PurviewStatus status = purview_space_spawn(space, &def, &entity);
    while (status == PURVIEW_STATUS_OK) {
        status = purview_space_move(space, entity, def.at);
        status = status ? status : purview_space_tick(space, 0.1, &changes);
    }
    return status == PURVIEW_STATUS_STALE_HANDLE ? argument : NULL;
}

static void a_space_may_be_destroyed_while_other_threads_use_it(void) {
    for (int round = 0; round < 10; round++) {
        PurviewSpace space = space_on(bake(yard_map()), sight_only());
        pthread_t threads[2];
        for (int index = 0; index < 2; index++) {
            EXPECT(pthread_create(&threads[index], NULL, move_until_destroyed, &space) == 0);
        }
        for (int step = 0; step < 20; step++) {
            tick(space);
        }
        OK(purview_space_destroy(space));
        for (int index = 0; index < 2; index++) {
            void *result = NULL;
            EXPECT(pthread_join(threads[index], &result) == 0 && result == &space);
        }
    }
}

int main(void) {
    RUN(threads_are_set_once);
    RUN(a_stale_entity_is_refused);
    RUN(a_stale_map_atlas_or_space_is_refused);
    RUN(a_null_pointer_is_named);
    RUN(a_bad_argument_is_named);
    RUN(a_bad_world_is_explained);
    RUN(a_space_may_be_destroyed_while_other_threads_use_it);
    return failures > 0;
}
