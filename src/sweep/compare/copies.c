/* The same measured values under different grantees.
 *
 * Each exhibit gives runs of its measured values: every shortest stretch, in the order of the text, that is
 * too long for chance, and all its values in rising order, which finds a table whose rows were shuffled.
 * Exhibits that are linked through runs that several grantees share form one group. */
#include "base/buffer.h"
#include "base/decimal.h"
#include "rules/catalog.h"
#include "sweep/compare/comparison.h"

#include <stdlib.h>
#include <string.h>

/* Further decimals are as likely the work of a spreadsheet as of an instrument. */
enum { MOST_DECIMALS = 3 };

typedef struct {
    const char *text; /* "3.61 dBm", within the exhibit's list */
    size_t length;
    double number;
    int decimals;
} Measurement;

typedef VEC(Measurement) Measurements;

typedef struct {
    int64_t id;
    size_t parent; /* a union-find forest */
} Candidate;

typedef struct {
    Comparison *comparison;
    double least_values, least_decimals, grid;
    sqlite3_stmt *insert;
    const char *grantee;       /* of the last candidate */
    VEC(Candidate) candidates; /* the exhibits that have runs */
} Copies;

static bool is_on_grid(const Copies *copies, const Measurement *value, const char *unit) {
    bool is_linear = strncmp(unit, " dB", 3) != 0;
    double level = is_linear ? 10 * log10(value->number) : value->number;
    double nearest = copies->grid * round(level / copies->grid);
    return fabs((is_linear ? pow(10, nearest / 10) : nearest) - value->number) <=
           decimal_power(-value->decimals) / 2;
}

static Measurements read_measurements(const Copies *copies, const char *list) {
    Measurements values = {0};
    while (*list) {
        const char *unit = NULL;
        Measurement value = {list, strcspn(list, ","), decimal_parse(list, &unit), 0};
        const char *point = memchr(list, '.', (size_t)(unit - list));
        value.decimals = point ? (int)(unit - point - 1) : 0;
        if (value.decimals && !is_on_grid(copies, &value, unit))
            VEC_PUSH(&copies->comparison->scratch, values, value);
        list += value.length;
        list += strspn(list, ", ");
    }
    return values;
}

static int by_position(const void *left, const void *right) {
    const Measurement *a = left, *b = right;
    return (a->text > b->text) - (a->text < b->text);
}

static int by_number(const void *left, const void *right) {
    const Measurement *a = left, *b = right;
    return a->number != b->number ? (a->number > b->number) - (a->number < b->number) : by_position(a, b);
}

/* A value that is printed again is no new evidence. */
static void sort_without_repeats(Measurements *values) {
    qsort(values->items, values->count, sizeof *values->items, by_number);
    size_t kept = 1;
    for (size_t i = 1; i < values->count; i++)
        if (values->items[i].number != values->items[kept - 1].number)
            values->items[kept++] = values->items[i];
    values->count = kept;
}

/* How many values from `start` on are beyond chance; 0 if all of them are too few. */
static size_t shortest_run(const Copies *copies, const Measurements *values, size_t start) {
    int decimals = 0;
    for (size_t i = start; i < values->count; i++) {
        decimals += values->items[i].decimals < MOST_DECIMALS ? values->items[i].decimals : MOST_DECIMALS;
        if (decimals >= copies->least_decimals && (double)(i + 1 - start) >= copies->least_values)
            return i + 1 - start;
    }
    return 0;
}

static void add_run(Copies *copies, const Measurement *values, size_t count, bool is_sorted) {
    Buffer run = {.arena = &copies->comparison->scratch};
    for (size_t i = 0; i < count; i++) {
        buffer_puts(&run, i ? ", " : "");
        buffer_append(&run, values[i].text, values[i].length);
    }
    sql_run(copies->comparison->database, copies->insert,
            SQL_VALUES(sql_text(buffer_string(&run)), sql_integer((int64_t)copies->candidates.count - 1),
                       sql_text(copies->grantee), sql_integer(is_sorted)));
}

static void add_runs(Copies *copies, Arena *arena, int64_t exhibit_id, const char *list) {
    Measurements values = read_measurements(copies, list);
    if (!values.count)
        return;
    sort_without_repeats(&values);
    if (!shortest_run(copies, &values, 0))
        return;
    Candidate candidate = {exhibit_id, copies->candidates.count};
    VEC_PUSH(arena, copies->candidates, candidate);
    add_run(copies, values.items, values.count, true);
    qsort(values.items, values.count, sizeof *values.items, by_position);
    for (size_t start = 0, count = 0; (count = shortest_run(copies, &values, start)); start++)
        add_run(copies, values.items + start, count, false);
}

static size_t find_root(Candidate *candidates, size_t at) {
    while (candidates[at].parent != at)
        at = candidates[at].parent = candidates[candidates[at].parent].parent;
    return at;
}

static void link_candidates(Copies *copies) {
    Database *database = copies->comparison->database;
    Candidate *candidates = copies->candidates.items;
    sql_execute(database, "CREATE TEMP TABLE shared AS SELECT run, min(candidate) AS first FROM runs "
                          "GROUP BY run HAVING min(grantee) < max(grantee);"
                          "CREATE INDEX temp.shared_by_run ON shared (run)");
    sqlite3_stmt *links =
        sql_prepare(database, "SELECT candidate, first FROM runs CROSS JOIN shared USING (run)");
    while (sql_step(database, links)) {
        size_t root = find_root(candidates, (size_t)sqlite3_column_int64(links, 0));
        candidates[root].parent = find_root(candidates, (size_t)sqlite3_column_int64(links, 1));
    }
}

static void report_groups(Copies *copies) {
    Database *database = copies->comparison->database;
    sql_execute(database,
                "CREATE TEMP TABLE linked (exhibit_id INTEGER, root INTEGER, grantee TEXT, run TEXT)");
    /* A member shows a run in the order of its text, if it shares one. */
    sqlite3_stmt *members =
        sql_prepare(database, "SELECT candidate, grantee, substr(min(sorted || run), 2) "
                              "FROM runs CROSS JOIN shared USING (run) GROUP BY candidate");
    sqlite3_stmt *insert = sql_prepare(database, "INSERT INTO linked VALUES (?, ?, ?, ?)");
    while (sql_step(database, members)) {
        size_t at = (size_t)sqlite3_column_int64(members, 0);
        sql_run(database, insert,
                SQL_VALUES(sql_integer(copies->candidates.items[at].id),
                           sql_integer((int64_t)find_root(copies->candidates.items, at)),
                           sql_text(sql_column_text(members, 1)), sql_text(sql_column_text(members, 2))));
    }
    sql_execute(
        database,
        "INSERT INTO found SELECT 'copied-measurements', subject,"
        "  'the same measured values appear under ' || grantees || ' grantees', exhibit_id, NULL, run "
        "FROM linked JOIN (SELECT root, min(run) AS subject, count(DISTINCT grantee) AS grantees"
        "                  FROM linked GROUP BY root) USING (root)");
}

void find_copies(Comparison *comparison) {
    Database *database = comparison->database;
    sql_execute(database,
                "CREATE TEMP TABLE runs (run TEXT, candidate INTEGER, grantee TEXT, sorted INTEGER)");
    Copies copies = {.comparison = comparison,
                     .least_values = rules_setting(comparison->rules, "copied-values"),
                     .least_decimals = rules_setting(comparison->rules, "copied-decimals"),
                     .grid = rules_setting(comparison->rules, "copied-grid-db"),
                     .insert = sql_prepare(database, "INSERT INTO runs VALUES (?, ?, ?, ?)")};
    Arena arena = {0};
    sqlite3_stmt *rows = sql_prepare(
        database, "SELECT id, grantee, measured FROM exhibits WHERE grantee NOT NULL AND measured NOT NULL");
    for (; sql_step(database, rows); arena_reset(&comparison->scratch)) {
        copies.grantee = sql_column_text(rows, 1);
        add_runs(&copies, &arena, sqlite3_column_int64(rows, 0), sql_column_text(rows, 2));
    }
    if (copies.candidates.count) {
        link_candidates(&copies);
        report_groups(&copies);
    }
    arena_free(&arena);
}
