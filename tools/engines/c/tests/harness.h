// What the tests share: checks, and a yard with a wall down its middle.

#include <purview.h>
#include <stdio.h>
#include <string.h>

static int failures;

static inline void expect(bool is_true, const char *text, int line) {
    if (!is_true) {
        printf("# line %d: %s; last error: %s\n", line, text, purview_last_error());
        failures++;
    }
}

static inline void run(void (*test)(void), const char *name) {
    int before = failures;
    test();
    printf("%s - %s\n", failures == before ? "ok" : "not ok", name);
}

#define EXPECT(condition) expect(condition, #condition, __LINE__)
#define OK(call) expect((call) == PURVIEW_STATUS_OK, #call, __LINE__)
#define RUN(test) run(test, #test)

static inline PurviewVec3 at(double x, double y, double z) {
    return (PurviewVec3){x, y, z};
}

// A yard of 40 by 40. A wall runs along x = 20, from y = 0 to 30, with a gate from 4 to 6.
static inline PurviewMap yard_map(void) {
    const PurviewVec2 corners[] = {{0, 0}, {40, 0}, {40, 40}, {0, 40}};
    const PurviewVec2 wall[] = {{20, 0}, {20, 30}};
    PurviewMap map = {0};
    OK(purview_map_create(corners, 4, &map));
    OK(purview_map_add_wall(map, wall, 2, PURVIEW_STOPS_BOTH, NULL));
    OK(purview_map_add_door(map, "gate", (PurviewVec2){20, 4}, (PurviewVec2){20, 6},
                            PURVIEW_STOPS_BOTH, false));
    return map;
}

// Destroys the map.
static inline PurviewAtlas bake(PurviewMap map) {
    PurviewBakeOptions options = purview_bake_options(30);
    PurviewAtlas atlas = {0};
    OK(purview_map_bake(map, &options, &atlas));
    OK(purview_map_destroy(map));
    return atlas;
}

// Nothing is heard, and nothing lingers, so that a pair leaves soon after it is hidden.
static inline PurviewInterest sight_only(void) {
    PurviewInterest interest = purview_interest(30);
    interest.max_speed = 5;
    interest.reach = 0;
    interest.linger = 0;
    return interest;
}

// Destroys the atlas.
static inline PurviewSpace space_on(PurviewAtlas atlas, PurviewInterest interest) {
    PurviewSpace space = {0};
    OK(purview_space_create(atlas, &interest, &space));
    OK(purview_atlas_destroy(atlas));
    return space;
}

static inline PurviewEntity spawn(PurviewSpace space, PurviewRole role, PurviewVec3 where) {
    PurviewEntityDef def = purview_entity_def(role, where);
    PurviewEntity entity = {0};
    OK(purview_space_spawn(space, &def, &entity));
    return entity;
}

static inline PurviewChanges tick(PurviewSpace space) {
    PurviewChanges changes = {0};
    OK(purview_space_tick(space, 0.1, &changes));
    return changes;
}
