/* In: files, folders and JSON Lines files, named directly or in a list. Out: their exhibits, one at a time
 * and always in the same order, each under the path that names it in the store. */
#ifndef RFA_SWEEP_SOURCES_H
#define RFA_SWEEP_SOURCES_H

#include "sweep/lines.h"
#include "sweep/records.h"
#include "sweep/walk.h"

typedef struct {
    const char *const *paths;
    size_t count;
    const char *list;    /* a file of more paths, or NULL */
    char list_separator; /* \n or NUL */
    RecordFields fields; /* NULL for the default */
} SourceOptions;

typedef struct {
    const char *path;
    const char *records_file; /* NULL unless it is a line of one */
    Record record;            /* `error` is also set for a folder or records file that gives no exhibits */
    bool is_named;            /* one of `paths` */
} Source;

typedef VEC(const char *) SourcePaths;

typedef struct {
    Arena arena;
    SourceOptions options;
    size_t next;
    Lines list, records;
    Walk walk;
    Arena root_arena;
    const char *root; /* the folder or records file that is being read */
    bool root_is_named;
    /* The folders and records files that were read to their end: what they did not give is no longer there.
     */
    SourcePaths complete;
} Sources;

/* False if the list cannot be opened; then, and if it cannot be read to its end, `list.failure` says why. */
bool sources_open(Sources *sources, const SourceOptions *options);
/* False at the end. The source's strings live in `arena`. */
bool sources_next(Sources *sources, Arena *arena, Source *source);
void sources_close(Sources *sources);

/* How many exhibits there are; 0 if counting them would use up a pipe. */
size_t sources_count(const SourceOptions *options);

#endif
