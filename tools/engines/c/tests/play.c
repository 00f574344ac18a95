// Plays a file of steps: `play ATLAS STEPS events|times`. `tools/engines/steps` has the format.

#define _POSIX_C_SOURCE 200809L // NOLINT(bugprone-reserved-identifier)

#include <inttypes.h>
#include <purview.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MAX_ENTITIES = 10000 };

typedef struct {
    char verb[16];
    unsigned number;
    PurviewVec3 at;
} Step;

static PurviewEntity entities[MAX_ENTITIES];
static Step steps[MAX_ENTITIES + 1];

static void check(PurviewStatus status) {
    if (status != PURVIEW_STATUS_OK) {
        fprintf(stderr, "%s\n", purview_last_error());
        exit(1);
    }
}

static double milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

// Returns how many steps come before the next tick, or -1 at the end of the file.
static int read_steps(FILE *file) {
    for (int count = 0; count <= MAX_ENTITIES; count++) {
        Step *it = &steps[count];
        int read = fscanf(file, "%15s %u %lf %lf %lf", it->verb, &it->number, &it->at.x, &it->at.y,
                          &it->at.z);
        if (read != 5 || it->number >= MAX_ENTITIES) {
            break;
        }
        if (strcmp(it->verb, "end") == 0) {
            return count;
        }
    }
    return -1;
}

static PurviewStatus apply(PurviewSpace space, const Step *step) {
    PurviewEntity *entity = &entities[step->number];
    switch (step->verb[0]) {
    case 'm':
        return purview_space_move(space, *entity, step->at);
    case 't':
        return purview_space_teleport(space, *entity, step->at);
    case 'd':
        return purview_space_despawn(space, *entity);
    default: {
        PurviewEntityDef def = purview_entity_def(PURVIEW_ROLE_PLAYER, step->at);
        def.user_data = step->number;
        return purview_space_spawn(space, &def, entity);
    }
    }
}

int main(int count, char **arguments) {
    FILE *file = count == 4 ? fopen(arguments[2], "r") : NULL;
    if (file == NULL) {
        fprintf(stderr, "usage: play ATLAS STEPS events|times\n");
        return 2;
    }
    bool prints_events = strcmp(arguments[3], "events") == 0;
    PurviewAtlas atlas;
    PurviewSpace space;
    double radius;
    check(purview_atlas_open(arguments[1], &atlas));
    check(purview_atlas_radius(atlas, &radius));
    PurviewInterest interest = purview_interest(radius);
    check(purview_space_create(atlas, &interest, &space));

    for (int tick = 0; (count = read_steps(file)) >= 0; tick++) {
        double start = milliseconds();
        for (int index = 0; index < count; index++) {
            check(apply(space, &steps[index]));
        }
        PurviewChanges changes;
        check(purview_space_tick(space, 0.1, &changes));
        int enters = 0;
        for (const PurviewChange *it = changes.items; it < changes.items + changes.count; it++) {
            bool is_enter = it->kind == PURVIEW_CHANGE_KIND_ENTER;
            enters += is_enter;
            if (prints_events) {
                printf("%d,%" PRIu64 ",%" PRIu64 ",%s\n", tick, it->subscriber_data,
                       it->publisher_data, is_enter ? "enter" : "leave");
            }
        }
        if (!prints_events) {
            printf("%f %d\n", milliseconds() - start, enters);
        }
    }
    check(purview_space_destroy(space));
    check(purview_atlas_destroy(atlas));
    return fclose(file);
}
