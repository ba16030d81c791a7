#include "report/corpus/corpus.h"

#include <string.h>

static size_t next_count(sqlite3_stmt *row, int *column) {
    return (size_t)sqlite3_column_int64(row, (*column)++);
}

CorpusReport corpus_summarise(Arena *arena, Store *store) {
    Database *database = &store->database;
    CorpusReport report = {.store = arena_copy(arena, database->path, strlen(database->path)),
                           .is_finished = store_is_compared(store)};
    report.groups =
        (size_t)sql_query_integer(database, "SELECT count(*) FROM finding_groups WHERE waiver IS NULL");
    sqlite3_stmt *row = sql_prepare(
        database,
        "SELECT count(*), count(error), sum(verdict = 'complies'), sum(verdict = 'exceeds'),"
        "  sum(error IS NULL AND claims_ok + claims_rounding + claims_wrong = 0), sum(errors), sum(warnings),"
        "  sum(notes), sum(errors > 0), min(auditor) < max(auditor) FROM exhibits");
    if (!sql_step(database, row))
        return report;
    ReportTotals *totals = &report.totals;
    int column = 0;
    totals->exhibits = next_count(row, &column);
    totals->unreadable = next_count(row, &column);
    totals->verdicts[RFA_COMPLIES] = next_count(row, &column);
    totals->verdicts[RFA_EXCEEDS] = next_count(row, &column);
    totals->verdicts[RFA_UNDETERMINED] = totals->exhibits - totals->unreadable -
                                         totals->verdicts[RFA_COMPLIES] - totals->verdicts[RFA_EXCEEDS];
    totals->not_recomputed = next_count(row, &column);
    totals->findings[RFA_ERROR] = next_count(row, &column);
    totals->findings[RFA_WARNING] = next_count(row, &column);
    totals->findings[RFA_NOTE] = next_count(row, &column);
    report.with_errors = next_count(row, &column);
    report.has_mixed_auditors = next_count(row, &column);
    sqlite3_reset(row);
    return report;
}

static const Cell *read_cells(Arena *arena, const Section *section, sqlite3_stmt *row) {
    Cell *cells = ARENA_ARRAY(arena, Cell, (size_t)sqlite3_column_count(row));
    for (int i = 0; section->columns[i].key; i++) {
        bool is_text = section->columns[i].type == COLUMN_TEXT;
        const char *text = is_text ? sql_column_text(row, i) : "";
        cells[i] = (Cell){*text ? arena_copy(arena, text, strlen(text)) : "",
                          is_text ? (double)NAN : sql_column_real(row, i)};
    }
    return cells;
}

static double find_longest_bar(const CorpusTable *table) {
    const Column *columns = table->section->columns;
    size_t at = 0;
    while (strcmp(columns[at].key, table->section->bar) != 0)
        at++;
    double longest = columns[at].type == COLUMN_PERCENT ? 100 : 0;
    for (size_t i = 0; i < table->rows.count; i++)
        longest = fmax(longest, table->rows.items[i].cells[at].number);
    return longest;
}

static CorpusTable *read_table(Arena *arena, Database *database, const Section *section, sqlite3_stmt *query,
                               size_t top) {
    CorpusTable *table = ARENA_NEW(arena, CorpusTable);
    table->section = section;
    while (sql_step(database, query)) {
        if (section->is_ranking && table->rows.count == top)
            table->left_out++;
        else
            VEC_PUSH(arena, table->rows, (CorpusRow){read_cells(arena, section, query), table, NULL});
    }
    if (section->bar)
        table->longest_bar = find_longest_bar(table);
    return table;
}

const CorpusTable *corpus_gather(Arena *arena, Store *store, const Section *section, size_t top,
                                 size_t members) {
    Database *database = &store->database;
    CorpusTable *table = read_table(arena, database, section, sql_prepare(database, section->query), top);
    if (!section->members)
        return table;
    sqlite3_stmt *query = sql_prepare(database, section->members->query);
    for (size_t i = 0; i < table->rows.count; i++) {
        CorpusRow *row = &table->rows.items[i];
        sql_bind(database, query, SQL_VALUES(sql_integer((int64_t)row->cells[0].number)));
        row->members = read_table(arena, database, section->members, query, members);
    }
    return table;
}

const Cell *corpus_cell(const CorpusRow *row, const char *key) {
    static const Cell MISSING = {"", (double)NAN};
    const Column *columns = row->table->section->columns;
    for (size_t i = 0; columns[i].key; i++)
        if (strcmp(columns[i].key, key) == 0)
            return &row->cells[i];
    return &MISSING;
}

double corpus_bar(const CorpusRow *row) {
    double length = corpus_cell(row, row->table->section->bar)->number;
    return length > 0 ? length / row->table->longest_bar : 0;
}
