/* SQLite attaches only a few files at a time, so each is visited twice: for its paths, and for its rows. */
#include "sweep/store/merge.h"

#include "base/buffer.h"
#include "sweep/store/rows.h"

#include <string.h>

const char *merge_refusal(Arena *arena, const char *path) {
    Store shard;
    if (store_open(&shard, path, STORE_READ) && !store_is_compared(&shard))
        sql_fail(&shard.database, "its sweep has not finished; run it to its end, then merge");
    const char *error = shard.database.error;
    error = error ? arena_copy(arena, error, strlen(error)) : NULL;
    store_close(&shard);
    return error;
}

static void attach(Database *database, const char *path) {
    sql_run(database, sql_prepare(database, "ATTACH ? AS shard"),
            SQL_VALUES(sql_text(sql_file_name(&database->arena, path))));
}

static void number_exhibits(Database *database, const char *const *paths, size_t count) {
    sql_execute(database, "CREATE TEMP TABLE paths (path TEXT PRIMARY KEY) WITHOUT ROWID;"
                          "CREATE TEMP TABLE numbers (path TEXT PRIMARY KEY, id INTEGER) WITHOUT ROWID;"
                          "CREATE TEMP TABLE renumbering (old INTEGER PRIMARY KEY, new INTEGER)");
    for (size_t i = 0; i < count; i++) {
        attach(database, paths[i]);
        sql_execute(database, "INSERT OR IGNORE INTO paths SELECT path FROM shard.exhibits; DETACH shard");
    }
    /* A walk sorts each folder's names, which is the order of paths in which a slash comes first. */
    sql_execute(database, "INSERT INTO numbers SELECT path, id FROM paths JOIN main.exhibits USING (path);"
                          "INSERT INTO numbers SELECT path, (SELECT ifnull(max(id), 0) FROM main.exhibits)"
                          "  + row_number() OVER (ORDER BY replace(path, '/', char(1)))"
                          "FROM paths WHERE path NOT IN (SELECT path FROM main.exhibits)");
}

/* The first column of every table is the exhibit's ID. */
static const char *spell_copy(Database *database, const char *table) {
    Arena *arena = &database->arena;
    sqlite3_stmt *all = sql_prepare(database, arena_printf(arena, "SELECT * FROM main.%s", table));
    if (!all)
        return "";
    Buffer copy = {.arena = arena};
    buffer_printf(&copy, "INSERT INTO main.%s SELECT new", table);
    for (int i = 1; i < sqlite3_column_count(all); i++)
        buffer_printf(&copy, ", \"%s\"", sqlite3_column_name(all, i));
    buffer_printf(&copy, " FROM shard.%s JOIN renumbering ON old = %s", table, sqlite3_column_name(all, 0));
    return buffer_string(&copy);
}

static void copy_shard(Store *store, const char *path) {
    Database *database = &store->database;
    attach(database, path);
    store_begin_change(store);
    sql_execute(database,
                "DELETE FROM renumbering;"
                "INSERT INTO renumbering SELECT e.id, n.id FROM shard.exhibits e JOIN numbers n USING (path);"
                "DELETE FROM main.exhibits WHERE id IN (SELECT new FROM renumbering)");
    for (size_t i = 0; i < TABLE_COUNT; i++)
        sql_execute(database, spell_copy(database, STORE_TABLE_NAMES[i]));
    store_commit(store);
    sql_execute(database, "DETACH shard");
}

void merge_stores(Store *store, const char *const *paths, size_t count) {
    number_exhibits(&store->database, paths, count);
    for (size_t i = 0; i < count; i++)
        copy_shard(store, paths[i]);
}
