/* An FCC ID in an exhibit's path that is not the one in its text.
 *
 * By syntax alone "README" is an FCC ID. So a word of the path counts as one only if its product code has a
 * digit or starts with a hyphen, and something else speaks for it: the text's own grantee code, a grantee
 * code of the kind that starts with a digit, or another exhibit that gives this ID. */
#include "base/ascii.h"
#include "rules/rules.h"
#include "sweep/compare/comparison.h"

#include <string.h>

typedef struct {
    Comparison *comparison;
    sqlite3_stmt *known; /* made when it is first needed */
} Misfiled;

/* In any case and with any punctuation: "2axyz_m1", or "2AXYZ/M1". `id` may end in a comma. */
static bool starts_with_id(const char *path, const char *id) {
    for (; *id && *id != ','; id++) {
        if (!ascii_alnum(*id))
            continue;
        while (*path && !ascii_alnum(*path))
            path++;
        if (ascii_lower(*path) != ascii_lower(*id))
            return false;
        path++;
    }
    return !ascii_alnum(*path);
}

static bool names_any_id(const char *path, const char *ids) {
    for (const char *id = ids; *id; id += strcspn(id, ","), id += *id == ',')
        for (const char *at = path; *at; at++)
            if (ascii_lower(*at) == ascii_lower(*id) && starts_with_id(at, id))
                return true;
    return false;
}

static bool is_known(Misfiled *misfiled, const char *id) {
    Database *database = misfiled->comparison->database;
    if (!misfiled->known) {
        sql_execute(
            database,
            "CREATE TEMP TABLE known_ids (fcc_id TEXT PRIMARY KEY) WITHOUT ROWID;"
            "INSERT OR IGNORE INTO known_ids SELECT fcc_id FROM fcc_ids WHERE well_formed ORDER BY 1");
        misfiled->known = sql_prepare(database, "SELECT 1 FROM known_ids WHERE fcc_id = ?");
    }
    sql_bind(database, misfiled->known, SQL_VALUES(sql_text(id)));
    bool found = sql_step(database, misfiled->known);
    sqlite3_reset(misfiled->known);
    return found;
}

static size_t match(const Comparison *comparison, const Regex *regex, const char *word, size_t length) {
    return regex ? regex_match(comparison->matcher, regex, word, length, 0) : 0;
}

/* Returns the word in capitals if it is an FCC ID, else NULL. */
static const char *read_id(Misfiled *misfiled, const char *word, size_t length, const char *own_grantee) {
    Comparison *comparison = misfiled->comparison;
    if (match(comparison, comparison->rules->fcc_id_syntax, word, length) != length)
        return NULL;
    char *id = arena_copy(&comparison->scratch, word, length);
    for (char *at = id; *at; at++)
        *at = (char)(ascii_letter(*at) && !ascii_upper(*at) ? *at - 'a' + 'A' : *at);
    size_t grantee = match(comparison, comparison->rules->grantee_code, id, length);
    bool in_capitals = memcmp(id, word, length) == 0;
    if (!strpbrk(id + grantee, "0123456789") && !(id[grantee] == '-' && in_capitals))
        return NULL;
    bool is_own = strlen(own_grantee) == grantee && strncmp(id, own_grantee, grantee) == 0;
    bool is_numbered = in_capitals && ascii_digit(id[0]) && ascii_letter(id[1]);
    return is_own || is_numbered || is_known(misfiled, id) ? id : NULL;
}

/* An ID may have hyphens, but "2AXYZ-M1-exposure" ends where the small letters begin. */
static size_t word_length(const char *word) {
    size_t length = 0;
    bool has_capital = false;
    for (size_t end = 0; ascii_alnum(word[end]); end += word[end] == '-') {
        bool has_small = false, had_capital = has_capital;
        for (; ascii_alnum(word[end]); end++) {
            has_capital |= ascii_upper(word[end]);
            has_small |= ascii_letter(word[end]) && !ascii_upper(word[end]);
        }
        if (has_small && had_capital)
            break;
        length = end;
    }
    return length;
}

/* The last one, which is the nearest to the file. */
static const char *find_id(Misfiled *misfiled, const char *path, const char *own_grantee) {
    const char *found = NULL;
    for (const char *at = path; *at; at++) {
        if (!ascii_alnum(*at) || (at > path && ascii_alnum(at[-1])))
            continue;
        size_t length = word_length(at);
        const char *id = read_id(misfiled, at, length, own_grantee);
        if (id) {
            found = id;
            at += length - 1;
        }
    }
    return found;
}

void find_misfiled(Comparison *comparison) {
    Misfiled misfiled = {.comparison = comparison};
    Arena *arena = &comparison->scratch;
    /* With min(), the bare columns are those of the first ID. The name of a records file says nothing of each
     * record. */
    sqlite3_stmt *rows = sql_prepare(
        comparison->database, "SELECT id, iif(records_file IS NULL, path, record_id), "
                              "group_concat(f.fcc_id), f.grantee, line, min(number) "
                              "FROM fcc_ids f CROSS JOIN exhibits ON id = exhibit_id GROUP BY exhibit_id");
    for (; sql_step(comparison->database, rows); arena_reset(arena)) {
        const char *path = sql_column_text(rows, 1), *ids = sql_column_text(rows, 2);
        const char *filed =
            names_any_id(path, ids) ? NULL : find_id(&misfiled, path, sql_column_text(rows, 3));
        if (filed)
            comparison_add(
                comparison,
                &(Member){"fcc-id-path", filed,
                          arena_printf(arena, "filed under %s, but the text gives another FCC ID", filed),
                          sqlite3_column_int64(rows, 0), sqlite3_column_int64(rows, 4),
                          arena_printf(arena, "the text gives %s", ids)});
    }
}
