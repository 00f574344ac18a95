// Small stories on maps and levels, through every function that can change what is held.

#include "harness.h"
#include <stdlib.h>

typedef struct {
    PurviewSpace space;
    PurviewEntity eye;
    PurviewEntity target;
} Scene;

static Scene scene(PurviewSpace space, PurviewVec3 eye, PurviewVec3 target) {
    PurviewEntity first = spawn(space, PURVIEW_ROLE_CAMERA, eye);
    return (Scene){space, first, spawn(space, PURVIEW_ROLE_ACTOR, target)};
}

// Lets the last edit take full effect, and checks why the pair is or is not held.
static bool settles(Scene scene, const char *reason, const char *name) {
    tick(scene.space);
    tick(scene.space);
    tick(scene.space);
    PurviewExplanation why = {"", "", "", false};
    bool holds = false;
    OK(purview_space_explain(scene.space, scene.eye, scene.target, &why));
    OK(purview_space_holds(scene.space, scene.eye, scene.target, &holds));
    EXPECT(why.is_held == holds);
    EXPECT(strstr(why.text, name) != NULL);
    return strcmp(why.reason, reason) == 0 && strcmp(why.name, name) == 0;
}

static bool is_only(PurviewChanges changes, PurviewChangeKind kind, PurviewLeaveReason reason) {
    return changes.count == 1 && changes.items->kind == kind && changes.items->reason == reason;
}

static void a_walker_enters_just_before_it_comes_into_sight(void) {
    PurviewSpace space = space_on(bake(yard_map()), sight_only());
    PurviewEntityDef def = purview_entity_def(PURVIEW_ROLE_CAMERA, at(15, 30, 0));
    def.user_data = UINT64_MAX;
    PurviewEntity eye = {0};
    OK(purview_space_spawn(space, &def, &eye));
    PurviewEntity walker = spawn(space, PURVIEW_ROLE_ACTOR, at(25, 20, 0));

    int entered = -1;
    int seen = -1;
    for (int step = 0; step < 40 && seen < 0; step++) {
        PurviewVec3 to = at(25, 20.1 + 0.4 * step, 0);
        OK(purview_space_move_all(space, &walker, &to, 1));
        PurviewChanges changes = tick(space);
        if (is_only(changes, PURVIEW_CHANGE_KIND_ENTER, PURVIEW_LEAVE_REASON_NONE)) {
            EXPECT(changes.items->subscriber.id == eye.id);
            EXPECT(changes.items->publisher.id == walker.id);
            EXPECT(changes.items->subscriber_data == UINT64_MAX);
            EXPECT(changes.items->publisher_data == 0);
            entered = step;
        }
        bool can_see = false;
        OK(purview_space_can_see(space, def.at, to, &can_see));
        seen = can_see ? step : -1;
    }
    EXPECT(seen == 25 && entered < seen && entered >= seen - 5);
    OK(purview_space_destroy(space));
}

static void a_leave_says_why(void) {
    Scene it = scene(space_on(bake(yard_map()), sight_only()), at(5, 15, 0), at(10, 15, 0));
    tick(it.space);
    OK(purview_space_teleport(it.space, it.target, at(30, 15, 0)));
    EXPECT(is_only(tick(it.space), PURVIEW_CHANGE_KIND_LEAVE, PURVIEW_LEAVE_REASON_OUT_OF_VIEW));
    EXPECT(settles(it, "wall", ""));

    PurviewEntity chest = spawn(it.space, PURVIEW_ROLE_ITEM, at(5, 20, 0));
    tick(it.space);
    OK(purview_space_despawn(it.space, chest));
    PurviewEntity next = spawn(it.space, PURVIEW_ROLE_ITEM, at(35, 10, 0));
    PurviewChanges changes = tick(it.space);
    EXPECT(is_only(changes, PURVIEW_CHANGE_KIND_LEAVE, PURVIEW_LEAVE_REASON_DESTROYED) &&
           changes.items->publisher.id == chest.id);

    OK(purview_space_teleport(it.space, next, at(5, 20, 0)));
    tick(it.space);
    OK(purview_space_despawn(it.space, it.eye));
    EXPECT(is_only(tick(it.space), PURVIEW_CHANGE_KIND_LEAVE, PURVIEW_LEAVE_REASON_UNSUBSCRIBED));
    OK(purview_space_destroy(it.space));
}

static void a_quiet_linger_says_when_to_stop_and_resume(void) {
    PurviewInterest interest = sight_only();
    interest.linger = 5;
    interest.quiet_linger = true;
    Scene it = scene(space_on(bake(yard_map()), interest), at(15, 5, 0), at(25, 5, 0));
    OK(purview_space_set_door(it.space, "gate", true));
    EXPECT(settles(it, "sight", ""));
    OK(purview_space_set_door(it.space, "gate", false));
    PurviewChanges changes = tick(it.space);
    changes = changes.count > 0 ? changes : tick(it.space);
    EXPECT(is_only(changes, PURVIEW_CHANGE_KIND_QUIET, PURVIEW_LEAVE_REASON_NONE));
    OK(purview_space_set_door(it.space, "gate", true));
    EXPECT(is_only(tick(it.space), PURVIEW_CHANGE_KIND_RESUME, PURVIEW_LEAVE_REASON_NONE));
    OK(purview_space_destroy(it.space));
}

static void doors_breakable_parts_and_cells_change(void) {
    PurviewMap map = yard_map();
    const PurviewVec2 crate[] = {{24, 2}, {25, 2}, {25, 8}, {24, 8}};
    const PurviewVec2 pond[] = {{26, 2}, {27, 2}, {27, 8}, {26, 8}};
    const uint8_t filled[] = {0, 0, 1, 0};
    OK(purview_map_add_polygon(map, crate, 4, PURVIEW_STOPS_BOTH, "crate"));
    OK(purview_map_add_polygon(map, pond, 4, PURVIEW_STOPS_WALKING, NULL));
    OK(purview_map_set_cells(map, (PurviewVec2){28, -1}, (PurviewVec2){2, 4}, 2, 2, filled));
    Scene it = scene(space_on(bake(map), sight_only()), at(15, 5, 0), at(35, 5, 0));
    EXPECT(settles(it, "door", "gate"));
    OK(purview_space_set_door(it.space, "gate", true));
    EXPECT(settles(it, "breakable", "crate"));
    OK(purview_space_set_broken(it.space, "crate", true));
    EXPECT(settles(it, "cell", ""));
    OK(purview_space_set_cell(it.space, 0, 1, false));
    EXPECT(settles(it, "sight", ""));
    OK(purview_space_destroy(it.space));
}

static void obstacles_of_each_shape_hide(void) {
    Scene it = scene(space_on(bake(yard_map()), sight_only()), at(5, 35, 0), at(25, 35, 0));
    PurviewObstacle smoke = purview_obstacle(PURVIEW_SHAPE_SPHERE, at(15, 35, 0));
    smoke.radius = 3;
    smoke.stops = PURVIEW_STOPS_SIGHT;
    smoke.lifetime = 0.55;
    OK(purview_space_set_obstacle(it.space, "smoke", &smoke));
    EXPECT(settles(it, "obstacle", "smoke"));
    EXPECT(settles(it, "sight", ""));

    PurviewObstacle plank = purview_obstacle(PURVIEW_SHAPE_BOX, at(15, 37, 0));
    plank.size = at(12, 0.5, 1);
    OK(purview_space_set_obstacle(it.space, "plank", &plank));
    EXPECT(settles(it, "sight", ""));
    OK(purview_space_turn_obstacle(it.space, "plank", (PurviewQuat){0, 0, 0.6, 0.8}));
    EXPECT(settles(it, "obstacle", "plank"));
    OK(purview_space_move_obstacle(it.space, "plank", at(15, 10, 0)));
    EXPECT(settles(it, "sight", ""));

    const PurviewVec2 ends[] = {{0, -4}, {0, 4}};
    PurviewObstacle shield = purview_obstacle(PURVIEW_SHAPE_POLYGON, at(0, 0, 0));
    shield.corners = ends;
    shield.count = 2;
    shield.follows = spawn(it.space, PURVIEW_ROLE_ACTOR, at(10, 35, 0));
    OK(purview_space_set_obstacle(it.space, "shield", &shield));
    EXPECT(settles(it, "obstacle", "shield"));
    OK(purview_space_remove_obstacle(it.space, "shield"));
    EXPECT(settles(it, "sight", ""));
    OK(purview_space_destroy(it.space));
}

static void a_level_hides_what_crouches_or_is_behind_a_door(void) {
    const PurviewVec3 floor[] = {{0, 0, 0}, {40, 0, 0}, {40, 40, 0}, {0, 40, 0}};
    const uint32_t indices[] = {0, 1, 2, 0, 2, 3};
    PurviewLevel level = {0};
    OK(purview_level_create(PURVIEW_UP_Z, &level));
    OK(purview_level_add_mesh(level, "floor", floor, 4, indices, 6, PURVIEW_STOPS_BOTH,
                              PURVIEW_PART_FIXED));
    OK(purview_level_add_box(level, "counter", at(18, 0, 0), at(19, 40, 1.4), PURVIEW_STOPS_BOTH,
                             PURVIEW_PART_BREAKABLE));
    OK(purview_level_add_box(level, "shutter", at(12, 0, 0), at(13, 40, 6), PURVIEW_STOPS_BOTH,
                             PURVIEW_PART_OPEN_DOOR));
    PurviewBakeOptions options = purview_bake_options(30);
    PurviewAtlas atlas = {0};
    OK(purview_level_bake(level, &options, &atlas));
    OK(purview_level_destroy(level));
    PurviewInterest interest = sight_only();
    interest.max_vertical_speed = 0;

    Scene it = scene(space_on(atlas, interest), at(5, 20, 0), at(21, 20, 0));
    EXPECT(settles(it, "sight", ""));
    OK(purview_space_set_stance(it.space, it.target, 0.9, PURVIEW_DEFAULT, 0));
    EXPECT(settles(it, "breakable", "counter"));
    OK(purview_space_set_broken(it.space, "counter", true));
    EXPECT(settles(it, "sight", ""));
    OK(purview_space_set_door(it.space, "shutter", false));
    EXPECT(settles(it, "door", "shutter"));
    OK(purview_space_set_door(it.space, "shutter", true));

    const PurviewVec3 points[] = {{0, -6, -1}, {0, 6, -1}, {0, 0, 9}, {2, 0, -1}};
    PurviewObstacle rock = purview_obstacle(PURVIEW_SHAPE_CONVEX, at(9, 20, 0));
    rock.points = points;
    rock.count = 4;
    OK(purview_space_set_obstacle(it.space, "rock", &rock));
    EXPECT(settles(it, "obstacle", "rock"));
    OK(purview_space_destroy(it.space));
}

static void each_setting_of_an_entity_counts(void) {
    PurviewInterest interest = sight_only();
    PurviewSpace space = {0};
    OK(purview_space_create_without_map(&interest, &space));
    Scene it = scene(space, at(0, 0, 0), at(0, 0, 35));
    EXPECT(settles(it, "out_of_range", ""));
    OK(purview_space_set_radius(space, it.eye, 40));
    EXPECT(settles(it, "sight", ""));
    OK(purview_space_set_range(space, it.target, 3));
    EXPECT(settles(it, "out_of_range", ""));
    OK(purview_space_set_range(space, it.target, PURVIEW_DEFAULT));
    OK(purview_space_set_radius(space, it.eye, PURVIEW_DEFAULT));
    OK(purview_space_set_max_speed(space, it.target, 100));
    EXPECT(settles(it, "look_ahead", ""));
    OK(purview_space_set_look_ahead(space, it.eye, 0.01));
    EXPECT(settles(it, "out_of_range", ""));
    OK(purview_space_set_body_radius(space, it.target, 6));
    EXPECT(settles(it, "sight", ""));

    PurviewVec3 position = {0, 0, 0};
    PurviewEntity listed = {0};
    size_t count = 0;
    OK(purview_space_position(space, it.target, &position));
    EXPECT(position.z == 35);
    OK(purview_space_held(space, it.eye, &listed, 1, &count));
    EXPECT(count == 1 && listed.id == it.target.id);
    OK(purview_space_holders(space, it.target, &listed, 1, &count));
    EXPECT(count == 1 && listed.id == it.eye.id);
    OK(purview_space_destroy(space));
}

static void an_atlas_survives_as_bytes(void) {
    PurviewAtlas atlas = bake(yard_map());
    size_t size = 0;
    EXPECT(purview_atlas_to_bytes(atlas, NULL, 0, &size) == PURVIEW_STATUS_FULL);
    uint8_t *bytes = malloc(size);
    OK(purview_atlas_to_bytes(atlas, bytes, size, &size));
    OK(purview_atlas_destroy(atlas));
    EXPECT(purview_atlas_from_bytes(bytes, size - 1, &atlas) == PURVIEW_STATUS_BAD_WORLD);
    OK(purview_atlas_from_bytes(bytes, size, &atlas));
    free(bytes);

    double radius = 0;
    OK(purview_atlas_radius(atlas, &radius));
    EXPECT(radius == 30);
    Scene it = scene(space_on(atlas, sight_only()), at(15, 5, 0), at(25, 5, 0));
    EXPECT(settles(it, "door", "gate"));
    OK(purview_space_destroy(it.space));
}

int main(void) {
    RUN(a_walker_enters_just_before_it_comes_into_sight);
    RUN(a_leave_says_why);
    RUN(a_quiet_linger_says_when_to_stop_and_resume);
    RUN(doors_breakable_parts_and_cells_change);
    RUN(obstacles_of_each_shape_hide);
    RUN(a_level_hides_what_crouches_or_is_behind_a_door);
    RUN(each_setting_of_an_entity_counts);
    RUN(an_atlas_survives_as_bytes);
    return failures > 0;
}
