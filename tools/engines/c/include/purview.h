// Purview decides which entities each player of an online game is sent, and takes the walls into
// account. This file is generated.
//
// - An entity that sees is a subscriber, and one that is seen is a publisher. A subscriber holds
//   the publishers that it should be sent.
// - Results are written through the last pointers, and only if the status is PURVIEW_STATUS_OK.
// - A null pointer or a stale handle is an error. Any other pointer must be valid for the call, and
//   nothing is kept of it afterwards. An array may be null if its count is 0. Texts are UTF-8.
// - Any thread may call any function. Calls on one space take turns.

#ifndef PURVIEW_H
#define PURVIEW_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Stands for a length, a speed or a time that is left to its default.
#define PURVIEW_DEFAULT (-1.0)

// Whether a call worked. If it did not, it changed nothing, and `purview_last_error` says why.
typedef enum PurviewStatus {
    // The call worked.
    PURVIEW_STATUS_OK = 0,
    // A pointer that is needed is null.
    PURVIEW_STATUS_NULL_POINTER = 1,
    // A handle was destroyed or despawned, was never made, or belongs to another space.
    PURVIEW_STATUS_STALE_HANDLE = 2,
    // A number, a constant or a text cannot be used.
    PURVIEW_STATUS_BAD_ARGUMENT = 3,
    // The space has no such door, obstacle, breakable part or cell.
    PURVIEW_STATUS_UNKNOWN_NAME = 4,
    // An atlas could not be read, or geometry could not be baked.
    PURVIEW_STATUS_BAD_WORLD = 5,
    // The space has as many entities or obstacles as it can, or a buffer is too small.
    PURVIEW_STATUS_FULL = 6,
    // Purview has a bug. All that can still be done with the handle is to destroy it.
    PURVIEW_STATUS_INTERNAL = 7,
} PurviewStatus;

// What has changed for a pair. Enters and leaves alternate. Ignore any kind that you do not know.
typedef enum PurviewChangeKind {
    // Send the subscriber the publisher's whole state, and its updates from now on.
    PURVIEW_CHANGE_KIND_ENTER = 0,
    // Tell the subscriber to forget the publisher.
    PURVIEW_CHANGE_KIND_LEAVE = 1,
    // Only with `quiet_linger`: the publisher stays held, but send nothing more of it.
    PURVIEW_CHANGE_KIND_QUIET = 2,
    // Only with `quiet_linger`: bring a quiet publisher up to date, and send its updates again.
    PURVIEW_CHANGE_KIND_RESUME = 3,
} PurviewChangeKind;

// Why a subscriber no longer holds a publisher.
typedef enum PurviewLeaveReason {
    // The change is no leave.
    PURVIEW_LEAVE_REASON_NONE = 0,
    // The publisher is still in the space, and may enter again.
    PURVIEW_LEAVE_REASON_OUT_OF_VIEW = 1,
    // The publisher was despawned.
    PURVIEW_LEAVE_REASON_DESTROYED = 2,
    // The subscriber was despawned, and the publisher was not.
    PURVIEW_LEAVE_REASON_UNSUBSCRIBED = 3,
} PurviewLeaveReason;

// How to bake. Make it with `purview_bake_options`.
typedef struct PurviewBakeOptions {
    // How far to bake sight. A space may use a larger radius, at some cost in speed.
    double radius;
    // On a level, how tall a typical entity is. `PURVIEW_DEFAULT` is 1.8, a person in metres.
    double body_height;
    // Leave these at zero.
    uint64_t reserved[6];
} PurviewBakeOptions;

// A baked map or level. Any number of spaces can share one.
typedef struct PurviewAtlas {
    uint64_t id;
} PurviewAtlas;

// A position. On a level it is that of the feet, and on a flat map z has no effect.
typedef struct PurviewVec3 {
    double x;
    double y;
    double z;
} PurviewVec3;

// Whether an entity sees and is seen: one of the `PURVIEW_ROLE_` constants.
typedef uint32_t PurviewRole;

// An entity to spawn. Make it with `purview_entity_def`. Any length or speed that is
// `PURVIEW_DEFAULT` is the space's.
typedef struct PurviewEntityDef {
    // Where it starts. That may be anywhere, even inside a wall.
    struct PurviewVec3 at;
    // Your own id or pointer for it, which comes back in each of its changes.
    uint64_t user_data;
    // How far it sees.
    double radius;
    // How far away it is seen from, in place of each subscriber's radius.
    double range;
    // Its top speed.
    double max_speed;
    // The radius of its body, any part of which is seen.
    double body_radius;
    // On a level, the height of its body.
    double body_height;
    // On a level, the height of its eye.
    double eye_height;
    // On a level, how far its eye may be from there: when leaning, or as a third-person camera.
    double eye_radius;
    // Whether it sees and is seen.
    PurviewRole role;
    // Leave these at zero.
    uint64_t reserved[4];
} PurviewEntityDef;

// The entities in one world, and which subscribers hold which publishers. All edits take effect
// together, at the next tick.
typedef struct PurviewSpace {
    uint64_t id;
} PurviewSpace;

// One entity of one space. An `id` of 0 is no entity.
typedef struct PurviewEntity {
    uint64_t id;
} PurviewEntity;

// Why a subscriber holds a publisher, or does not. Its texts are valid until this thread next asks.
typedef struct PurviewExplanation {
    // One word for programs. If held: "sight", "look_ahead", "reach", "linger" or "unproved". If
    // not: "out_of_range", "wall", "triangle", "door", "obstacle", "breakable", "cell" or "no_pair".
    const char *reason;
    // The name of the mesh, door, obstacle or breakable part that is in the way, or else "".
    const char *name;
    // A line for people.
    const char *text;
    // Whether the subscriber holds the publisher.
    bool is_held;
} PurviewExplanation;

// What subscribers are interested in. Make it with `purview_interest`. Lengths are in the world's
// units, and times in seconds.
typedef struct PurviewInterest {
    // How far a subscriber sees, unless it has a radius of its own.
    double radius;
    // The fastest that an entity moves, unless it has a top speed of its own.
    double max_speed;
    // A publisher this near on foot is held even out of sight, so that its footsteps are heard.
    double reach;
    // A publisher that could come into sight this soon is held already. Set it to the latency.
    double look_ahead;
    // A publisher is kept this long after the last reason to hold it, so that it does not flicker.
    double linger;
    // On a level, how tall an entity is. `PURVIEW_DEFAULT` is the height that was baked.
    double body_height;
    // On a level, how high an eye is. `PURVIEW_DEFAULT` is 8/9 of the body's height.
    double eye_height;
    // The radius of a body. `PURVIEW_DEFAULT` is 2/9 of its height on a level, and otherwise 0.
    double body_radius;
    // On a level, the fastest that an entity rises or falls. With `PURVIEW_DEFAULT`, the top speed
    // bounds a move in any direction.
    double max_vertical_speed;
    // Entities never pass through walls, so neither do their bodies or their look-ahead.
    bool solid_walls;
    // Report `PURVIEW_CHANGE_KIND_QUIET` when a publisher only lingers.
    bool quiet_linger;
    // Leave these at zero.
    uint64_t reserved[6];
} PurviewInterest;

// The axis that points up: one of the `PURVIEW_UP_` constants.
typedef uint32_t PurviewUp;

// The triangles of a 3D world, before they are baked. They need not join up, or face any way.
typedef struct PurviewLevel {
    uint64_t id;
} PurviewLevel;

// What a wall, a door or an obstacle stops: one of the `PURVIEW_STOPS_` constants.
typedef uint32_t PurviewStops;

// Whether a part of a level can change: one of the `PURVIEW_PART_` constants.
typedef uint32_t PurviewPart;

// A point on a flat map.
typedef struct PurviewVec2 {
    double x;
    double y;
} PurviewVec2;

// The geometry of a flat world, before it is baked. Shapes may overlap, and wind either way.
typedef struct PurviewMap {
    uint64_t id;
} PurviewMap;

// A rotation, as a quaternion.
typedef struct PurviewQuat {
    double x;
    double y;
    double z;
    double w;
} PurviewQuat;

// The shape of an obstacle: one of the `PURVIEW_SHAPE_` constants.
typedef uint32_t PurviewShape;

// Something that needs no bake: smoke, a built wall or a lift. Make it with `purview_obstacle`,
// and set the fields that its shape names.
typedef struct PurviewObstacle {
    // Where the shape's origin is. If it follows an entity, this is an offset from that.
    struct PurviewVec3 at;
    // How the shape is turned about its origin.
    struct PurviewQuat rotation;
    // A sphere's radius.
    double radius;
    // A box's whole size along each axis.
    struct PurviewVec3 size;
    // The fastest that any part of it may move, for look-ahead.
    double max_speed;
    // For how many seconds it lasts. With `PURVIEW_DEFAULT`, it lasts until it is removed.
    double lifetime;
    // The entity that it moves with, if any. It never hides that entity, or anything from it.
    struct PurviewEntity follows;
    // Leave these at zero.
    uint64_t reserved[4];
    // Its shape.
    PurviewShape shape;
    // What it stops.
    PurviewStops stops;
    // A polygon's corners.
    const struct PurviewVec2 *corners;
    // A convex shape's points.
    const struct PurviewVec3 *points;
    // How many corners or points there are.
    size_t count;
} PurviewObstacle;

// A change to what one subscriber holds. A leave may name an entity that has been despawned.
typedef struct PurviewChange {
    // Who receives.
    struct PurviewEntity subscriber;
    // Who is sent.
    struct PurviewEntity publisher;
    // The `user_data` that the subscriber was spawned with.
    uint64_t subscriber_data;
    // The `user_data` that the publisher was spawned with.
    uint64_t publisher_data;
    // What has changed.
    enum PurviewChangeKind kind;
    // For a leave, why.
    enum PurviewLeaveReason reason;
} PurviewChange;

// The changes of one tick. They are valid until the space next ticks, or is destroyed.
typedef struct PurviewChanges {
    const struct PurviewChange *items;
    size_t count;
} PurviewChanges;

// Sight and walking, like stone.
#define PURVIEW_STOPS_BOTH 0

// Sight alone, like smoke.
#define PURVIEW_STOPS_SIGHT 1

// Walking alone, like glass.
#define PURVIEW_STOPS_WALKING 2

// It sees and is seen.
#define PURVIEW_ROLE_PLAYER 0

// It moves and is seen, but has no client: a monster, say, or a rocket.
#define PURVIEW_ROLE_ACTOR 1

// It is seen, and is not expected to move.
#define PURVIEW_ROLE_ITEM 2

// It sees and is never seen.
#define PURVIEW_ROLE_CAMERA 3

// As in Unity and Godot.
#define PURVIEW_UP_Y 0

// As in Unreal.
#define PURVIEW_UP_Z 1

// It never changes.
#define PURVIEW_PART_FIXED 0

// It is a door that starts closed. Parts of one name make one door.
#define PURVIEW_PART_CLOSED_DOOR 1

// It is a door that starts open. Give its triangles as they are when it is closed.
#define PURVIEW_PART_OPEN_DOOR 2

// `purview_space_set_broken` removes and restores it.
#define PURVIEW_PART_BREAKABLE 3

// A sphere of `radius`, which on a flat map is a disc.
#define PURVIEW_SHAPE_SPHERE 0

// A box of `size`, which on a flat map is a rectangle.
#define PURVIEW_SHAPE_BOX 1

// On a flat map, the area within `count` of `corners`. Two make a thin wall.
#define PURVIEW_SHAPE_POLYGON 2

// The convex hull of `count` of `points`.
#define PURVIEW_SHAPE_CONVEX 3

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// The default options for this radius. With `PURVIEW_DEFAULT`, it is chosen to suit the world.
struct PurviewBakeOptions purview_bake_options(double radius);

// Reads an atlas file, such as `purview bake` writes.
enum PurviewStatus purview_atlas_open(const char *path, struct PurviewAtlas *atlas);

// Reads the bytes of an atlas file.
enum PurviewStatus purview_atlas_from_bytes(const uint8_t *bytes,
                                            size_t count,
                                            struct PurviewAtlas *atlas);

// Writes the bytes of the atlas's file. If they do not fit, the status is `PURVIEW_STATUS_FULL`,
// and `count` is still set. So a capacity of 0 asks for the size.
enum PurviewStatus purview_atlas_to_bytes(struct PurviewAtlas atlas,
                                          uint8_t *buffer,
                                          size_t capacity,
                                          size_t *count);

// Gives the distance up to which sight is baked.
enum PurviewStatus purview_atlas_radius(struct PurviewAtlas atlas, double *radius);

// Frees an atlas. The spaces that use it keep what they need.
enum PurviewStatus purview_atlas_destroy(struct PurviewAtlas atlas);

// An entity with the space's settings.
struct PurviewEntityDef purview_entity_def(PurviewRole role, struct PurviewVec3 at);

// Adds an entity.
enum PurviewStatus purview_space_spawn(struct PurviewSpace space,
                                       const struct PurviewEntityDef *def,
                                       struct PurviewEntity *entity);

// Removes an entity. Every pair that it is part of leaves at the next tick.
enum PurviewStatus purview_space_despawn(struct PurviewSpace space, struct PurviewEntity entity);

// Moves an entity in a straight line from where it was at the last tick.
enum PurviewStatus purview_space_move(struct PurviewSpace space,
                                      struct PurviewEntity entity,
                                      struct PurviewVec3 to);

// Moves each of `count` entities to the position at the same index, faster than one by one.
enum PurviewStatus purview_space_move_all(struct PurviewSpace space,
                                          const struct PurviewEntity *entities,
                                          const struct PurviewVec3 *positions,
                                          size_t count);

// Moves an entity without passing anywhere in between. Nothing lingers from where it was.
enum PurviewStatus purview_space_teleport(struct PurviewSpace space,
                                          struct PurviewEntity entity,
                                          struct PurviewVec3 to);

// Changes how far a subscriber sees. `PURVIEW_DEFAULT` is the space's radius.
enum PurviewStatus purview_space_set_radius(struct PurviewSpace space,
                                            struct PurviewEntity entity,
                                            double radius);

// Changes how far away a publisher is seen from. With `PURVIEW_DEFAULT`, each radius decides.
enum PurviewStatus purview_space_set_range(struct PurviewSpace space,
                                           struct PurviewEntity entity,
                                           double range);

// Changes an entity's top speed. `PURVIEW_DEFAULT` is the space's.
enum PurviewStatus purview_space_set_max_speed(struct PurviewSpace space,
                                               struct PurviewEntity entity,
                                               double speed);

// Changes the radius of an entity's body. `PURVIEW_DEFAULT` is the space's.
enum PurviewStatus purview_space_set_body_radius(struct PurviewSpace space,
                                                 struct PurviewEntity entity,
                                                 double radius);

// Changes an entity's heights on a level, as when it crouches. They are as in `PurviewEntityDef`.
enum PurviewStatus purview_space_set_stance(struct PurviewSpace space,
                                            struct PurviewEntity entity,
                                            double body_height,
                                            double eye_height,
                                            double eye_radius);

// Makes a subscriber look fewer seconds ahead than the space does, as suits a short round trip.
enum PurviewStatus purview_space_set_look_ahead(struct PurviewSpace space,
                                                struct PurviewEntity entity,
                                                double seconds);

// Gives the rule that held a pair at the last tick, or what hid it.
enum PurviewStatus purview_space_explain(struct PurviewSpace space,
                                         struct PurviewEntity subscriber,
                                         struct PurviewEntity publisher,
                                         struct PurviewExplanation *explanation);

// The defaults for a game in which running the radius takes 4 s, footsteps carry an eighth of it,
// and the latency is 0.1 s. Publishers linger for 0.5 s.
struct PurviewInterest purview_interest(double radius);

// Creates a level with nothing in it.
enum PurviewStatus purview_level_create(PurviewUp up, struct PurviewLevel *level);

// Frees a level. An atlas that was baked from it lives on.
enum PurviewStatus purview_level_destroy(struct PurviewLevel level);

// Adds a mesh, with three indices into `vertices` for each triangle.
enum PurviewStatus purview_level_add_mesh(struct PurviewLevel level,
                                          const char *name,
                                          const struct PurviewVec3 *vertices,
                                          size_t vertex_count,
                                          const uint32_t *indices,
                                          size_t index_count,
                                          PurviewStops stops,
                                          PurviewPart kind);

// Adds the axis-aligned box between two opposite corners.
enum PurviewStatus purview_level_add_box(struct PurviewLevel level,
                                         const char *name,
                                         struct PurviewVec3 corner,
                                         struct PurviewVec3 opposite,
                                         PurviewStops stops,
                                         PurviewPart kind);

// Checks the level, and bakes it. That can take seconds, so do it while loading.
enum PurviewStatus purview_level_bake(struct PurviewLevel level,
                                      const struct PurviewBakeOptions *options,
                                      struct PurviewAtlas *atlas);

// Creates a map whose playable area is a polygon. Everything outside that is solid.
enum PurviewStatus purview_map_create(const struct PurviewVec2 *corners,
                                      size_t count,
                                      struct PurviewMap *map);

// Frees a map. An atlas that was baked from it lives on.
enum PurviewStatus purview_map_destroy(struct PurviewMap map);

// Adds a filled polygon. Unless `breakable` is null, it joins the breakable part of that name.
enum PurviewStatus purview_map_add_polygon(struct PurviewMap map,
                                           const struct PurviewVec2 *corners,
                                           size_t count,
                                           PurviewStops stops,
                                           const char *breakable);

// Adds a line with no thickness, whose last point does not join its first. Unless `breakable` is
// null, it joins the breakable part of that name.
enum PurviewStatus purview_map_add_wall(struct PurviewMap map,
                                        const struct PurviewVec2 *points,
                                        size_t count,
                                        PurviewStops stops,
                                        const char *breakable);

// Adds a straight wall that `purview_space_set_door` opens and closes by name.
enum PurviewStatus purview_map_add_door(struct PurviewMap map,
                                        const char *name,
                                        struct PurviewVec2 from,
                                        struct PurviewVec2 to,
                                        PurviewStops stops,
                                        bool is_open);

// Gives the map a grid of cells that `purview_space_set_cell` clears and fills. Cell 0, 0 starts at
// `origin`. `filled` has a byte for each cell, row by row, which is not 0 if the cell starts filled.
enum PurviewStatus purview_map_set_cells(struct PurviewMap map,
                                         struct PurviewVec2 origin,
                                         struct PurviewVec2 cell_size,
                                         uint32_t columns,
                                         uint32_t rows,
                                         const uint8_t *filled);

// Checks the map, and bakes it. That can take seconds, so do it while loading.
enum PurviewStatus purview_map_bake(struct PurviewMap map,
                                    const struct PurviewBakeOptions *options,
                                    struct PurviewAtlas *atlas);

// An obstacle that stops sight and walking, stays where it is, and never ends.
struct PurviewObstacle purview_obstacle(PurviewShape shape, struct PurviewVec3 at);

// Adds an obstacle, or replaces the one of this name. If that had the same shape, it has moved.
enum PurviewStatus purview_space_set_obstacle(struct PurviewSpace space,
                                              const char *name,
                                              const struct PurviewObstacle *obstacle);

// Moves an obstacle in a straight line from where it was at the last tick.
enum PurviewStatus purview_space_move_obstacle(struct PurviewSpace space,
                                               const char *name,
                                               struct PurviewVec3 to);

// Turns an obstacle the shortest way to a rotation.
enum PurviewStatus purview_space_turn_obstacle(struct PurviewSpace space,
                                               const char *name,
                                               struct PurviewQuat to);

// Removes an obstacle. It is no error if there is none, since its lifetime may have ended.
enum PurviewStatus purview_space_remove_obstacle(struct PurviewSpace space, const char *name);

// Opens or closes a door.
enum PurviewStatus purview_space_set_door(struct PurviewSpace space,
                                          const char *name,
                                          bool is_open);

// Removes or restores a breakable part.
enum PurviewStatus purview_space_set_broken(struct PurviewSpace space,
                                            const char *name,
                                            bool is_broken);

// Fills or clears one of a flat map's cells.
enum PurviewStatus purview_space_set_cell(struct PurviewSpace space,
                                          int32_t column,
                                          int32_t row,
                                          bool is_filled);

// The version of the library, such as "1.2.3".
const char *purview_version(void);

// Sets how many worker threads bakes and ticks use. The default, 0, is one for each core.
// Call it once, before anything is baked, opened or ticked.
enum PurviewStatus purview_set_threads(uint32_t count);

// Gives where an entity was last put.
enum PurviewStatus purview_space_position(struct PurviewSpace space,
                                          struct PurviewEntity entity,
                                          struct PurviewVec3 *position);

// Gives whether the subscriber held the publisher at the last tick.
enum PurviewStatus purview_space_holds(struct PurviewSpace space,
                                       struct PurviewEntity subscriber,
                                       struct PurviewEntity publisher,
                                       bool *holds);

// Lists the publishers that a subscriber holds. If they do not fit, the status is
// `PURVIEW_STATUS_FULL`, and `count` is still set.
enum PurviewStatus purview_space_held(struct PurviewSpace space,
                                      struct PurviewEntity subscriber,
                                      struct PurviewEntity *buffer,
                                      size_t capacity,
                                      size_t *count);

// Lists the subscribers that hold a publisher, as `purview_space_held` does.
enum PurviewStatus purview_space_holders(struct PurviewSpace space,
                                         struct PurviewEntity publisher,
                                         struct PurviewEntity *buffer,
                                         size_t capacity,
                                         size_t *count);

// Gives whether nothing opaque lies on the line between two points. On a level, pass the height
// of an eye, and not of feet.
enum PurviewStatus purview_space_can_see(struct PurviewSpace space,
                                         struct PurviewVec3 from,
                                         struct PurviewVec3 to,
                                         bool *can_see);

// Creates an empty space on a map or a level.
enum PurviewStatus purview_space_create(struct PurviewAtlas atlas,
                                        const struct PurviewInterest *interest,
                                        struct PurviewSpace *space);

// Creates an empty space in three dimensions, with no walls and no bounds.
enum PurviewStatus purview_space_create_without_map(const struct PurviewInterest *interest,
                                                    struct PurviewSpace *space);

// Frees a space, with its entities and its changes.
enum PurviewStatus purview_space_destroy(struct PurviewSpace space);

// Ends a step of this many seconds, and gives each pair that entered or left, once.
enum PurviewStatus purview_space_tick(struct PurviewSpace space,
                                      double seconds,
                                      struct PurviewChanges *changes);

// Why this thread's last failed call failed. The text is valid until its next failed call.
const char *purview_last_error(void);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* PURVIEW_H */
