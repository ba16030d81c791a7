#include "sweep/prune.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static int compare_paths(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

static bool is_root(const SourcePaths *roots, const char *path) {
    return bsearch(&path, (const void *)roots->items, roots->count, sizeof path, compare_paths);
}

static bool lies_in_root(const SourcePaths *roots, Arena *arena, const char *path) {
    if (is_root(roots, *path == '/' ? "/" : ".") && strncmp(path, "../", 3) != 0)
        return true;
    char *folder = arena_copy(arena, path, strlen(path));
    for (char *slash = NULL; !is_root(roots, folder); *slash = '\0')
        if (!(slash = strrchr(folder, '/')))
            return false;
    return true;
}

/* The walk passes over some files that an earlier sweep may have been given by name, and cannot see into a
 * folder that it may not read. A folder has a row only while it cannot be read. */
static bool is_gone(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 ? S_ISDIR(status.st_mode) : errno == ENOENT || errno == ENOTDIR;
}

static bool has_left(const SourcePaths *roots, Arena *arena, const char *path, const char *records_file) {
    if (*records_file)
        return is_root(roots, records_file);
    return is_root(roots, path) || (lies_in_root(roots, arena, path) && is_gone(path));
}

size_t prune_missing(RowWriter *writer, Ledger *ledger, SourcePaths *roots) {
    if (!roots->count)
        return 0;
    qsort((void *)roots->items, roots->count, sizeof *roots->items, compare_paths);
    Database *database = &writer->store->database;
    VEC(int64_t) gone = {0};
    Arena scratch = {0};
    sqlite3_stmt *rows = sql_prepare(database, "SELECT id, path, records_file FROM exhibits");
    for (; sql_step(database, rows); arena_reset(&scratch)) {
        const char *path = sql_column_text(rows, 1);
        if (!ledger_entry(ledger, path)->visits && has_left(roots, &scratch, path, sql_column_text(rows, 2)))
            VEC_PUSH(&ledger->arena, gone, sqlite3_column_int64(rows, 0));
    }
    arena_free(&scratch);
    for (size_t i = 0; i < gone.count; i++) {
        store_begin_change(writer->store);
        rows_remove_exhibit(writer, gone.items[i]);
    }
    return gone.count;
}
