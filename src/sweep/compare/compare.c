#include "sweep/compare/compare.h"

#include "rules/catalog.h"
#include "sweep/compare/comparison.h"

void comparison_add(Comparison *comparison, const Member *member) {
    sql_run(comparison->database, comparison->insert,
            SQL_VALUES(sql_text(member->rule), sql_text(member->subject), sql_text(member->message),
                       sql_integer(member->exhibit_id), sql_position(member->line),
                       sql_text(member->detail)));
}

static void find_duplicates(Database *database) {
    sql_execute(database,
                "INSERT INTO found SELECT 'duplicate', content_hash, 'the same content, byte for byte', id, "
                "NULL, NULL "
                "FROM exhibits WHERE content_hash IN (SELECT content_hash FROM exhibits WHERE error IS NULL"
                "                                     GROUP BY content_hash HAVING count(*) > 1)");
}

static const char *find_waiver(Arena *arena, const HouseRules *house, const char *rule, const char *path,
                               const char *fcc_id) {
    const rfa_audit audit = {.file = path,
                             .fcc_ids = &(rfa_fcc_id){.id = fcc_id},
                             .fcc_id_count = *fcc_id != '\0',
                             .findings = &(rfa_finding){.rule = rule, .stated = ""},
                             .finding_count = 1};
    return house_waive(arena, house, &audit)->findings->waiver;
}

/* A waiver that matches any member holds for the group. */
static void waive_groups(Comparison *comparison, const HouseRules *house) {
    Database *database = comparison->database;
    sqlite3_stmt *members =
        sql_prepare(database, "SELECT group_id, rule, path, fcc_id FROM group_members "
                              "JOIN finding_groups g ON g.id = group_id JOIN exhibits e ON e.id = exhibit_id "
                              "ORDER BY path DESC");
    sqlite3_stmt *waive = sql_prepare(database, "UPDATE finding_groups SET waiver = ? WHERE id = ?");
    for (; sql_step(database, members); arena_reset(&comparison->scratch)) {
        const char *reason = find_waiver(&comparison->scratch, house, sql_column_text(members, 1),
                                         sql_column_text(members, 2), sql_column_text(members, 3));
        if (reason)
            sql_run(database, waive,
                    SQL_VALUES(sql_text(reason), sql_integer(sqlite3_column_int64(members, 0))));
    }
}

static void publish_groups(Comparison *comparison) {
    Database *database = comparison->database;
    sqlite3_stmt *groups =
        sql_prepare(database, "SELECT DISTINCT rule, subject, message FROM found ORDER BY 1, 2, 3");
    sqlite3_stmt *insert =
        sql_prepare(database, "INSERT INTO finding_groups VALUES (NULL, ?, ?, ?, ?, NULL)");
    while (sql_step(database, groups)) {
        const char *rule = sql_column_text(groups, 0);
        const char *severity = rfa_severity_name(rules_finding(comparison->rules, rule)->severity);
        sql_run(database, insert,
                SQL_VALUES(sql_text(rule), sql_text(severity), sql_text(sql_column_text(groups, 1)),
                           sql_text(sql_column_text(groups, 2))));
    }
    sql_execute(database,
                "INSERT OR IGNORE INTO group_members SELECT id, exhibit_id, line, detail "
                "FROM found JOIN finding_groups USING (rule, subject, message) ORDER BY 1, 2, 3, 4");
}

void compare_exhibits(Store *store, const rfa_rules *rules, const HouseRules *house, int64_t auditor) {
    Database *database = &store->database;
    if (sql_query_integer(database, "SELECT auditor FROM compared") == auditor)
        return;
    store_begin_change(store);
    sql_execute(database, "PRAGMA temp.cache_size = -32768"); /* temporary indexes are read out of order */
    sql_execute(database,
                "CREATE TEMP TABLE found (rule TEXT, subject TEXT, message TEXT, exhibit_id INTEGER,"
                "                         line INTEGER, detail TEXT)");
    Comparison comparison = {.database = database,
                             .rules = rules,
                             .matcher = regex_matcher_new(),
                             .insert = sql_prepare(database, "INSERT INTO found VALUES (?, ?, ?, ?, ?, ?)")};
    find_conflicts(&comparison);
    find_copies(&comparison);
    find_misfiled(&comparison);
    find_duplicates(database);
    publish_groups(&comparison);
    if (house->waivers.count)
        waive_groups(&comparison, house);
    sql_run(database, sql_prepare(database, "INSERT INTO compared VALUES (?)"),
            SQL_VALUES(sql_integer(auditor)));
    store_commit(store);
    regex_matcher_free(comparison.matcher);
    arena_free(&comparison.scratch);
}
