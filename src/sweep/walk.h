/* In: paths of files and folders. Out: the exhibits' paths, one at a time, always in the same order.
 *
 * A path that is not a folder is passed on as given. A folder is read depth first, its names in byte order.
 * Inside a folder, hidden names, links to folders, special files and what cannot be an exhibit by its
 * extension are skipped. Only the listings of the folders that are being walked are held in memory. */
#ifndef RFA_SWEEP_WALK_H
#define RFA_SWEEP_WALK_H

#include "base/arena.h"

#include <stdbool.h>

typedef struct WalkFolder WalkFolder;

/* Start one with `Walk walk = {.paths = paths, .count = count}`. */
typedef struct {
    const char *const *paths;
    size_t count, next;
    WalkFolder *folder; /* the innermost open one */
    bool found;         /* whether the last of `paths` to be opened has given an entry */
} Walk;

typedef struct {
    const char *path;
    const char *error; /* NULL, or why the folder `path` gives no exhibits */
} WalkEntry;

/* False at the end. The entry's strings live in `arena` or in `paths`. */
bool walk_next(Walk *walk, Arena *arena, WalkEntry *entry);
/* Needed only if the walk is left before its end. */
void walk_close(Walk *walk);
bool walk_is_folder(const char *path);

#endif
