/* The report on a corpus. In: a store. Out: its summary and sections, in one format, appended to a Buffer.
 *
 * sections.c declares each section as a query with named columns, gather.c runs them, and each format is a
 * file that only reads the resulting tables. */
#ifndef RFA_REPORT_CORPUS_CORPUS_H
#define RFA_REPORT_CORPUS_CORPUS_H

#include "report/report.h"
#include "sweep/store/store.h"

typedef enum { COLUMN_TEXT, COLUMN_COUNT, COLUMN_NUMBER, COLUMN_PERCENT, COLUMN_FLAG } ColumnType;

typedef struct {
    const char *key;     /* in JSON and CSV; NULL ends a list of columns */
    const char *heading; /* in a table for people; NULL if it has no column there */
    ColumnType type;
} Column;

typedef enum { SHAPE_TABLE, SHAPE_SHARES, SHAPE_HISTOGRAM, SHAPE_REVIEW, SHAPE_GROUPS } SectionShape;

typedef struct Section {
    const char *id, *title;
    const char *remark; /* how to read it */
    SectionShape shape;
    bool is_ranking; /* only its first rows may be shown */
    const char *bar; /* the key of the column that is plotted, or NULL */
    const Column *columns;
    const char *query;
    const struct Section *members; /* a query for each row, given the row's first column; or NULL */
} Section;

/* Ends with NULL. */
extern const Section *const CORPUS_SECTIONS[];

typedef struct {
    const char *text; /* "" for NULL and for numbers */
    double number;    /* NaN for NULL and for text */
} Cell;

typedef struct CorpusTable CorpusTable;

typedef struct {
    const Cell *cells;
    const CorpusTable *table, *members;
} CorpusRow;

struct CorpusTable {
    const Section *section;
    VEC(CorpusRow) rows;
    size_t left_out;
    double longest_bar;
};

typedef struct {
    const char *store;
    ReportTotals totals;
    size_t with_errors, groups;
    bool has_mixed_auditors; /* different programs, rules or options */
    bool is_finished;
    VEC(const CorpusTable *) tables;
} CorpusReport;

/* The report without its tables. Failures of both are left in the store. */
CorpusReport corpus_summarise(Arena *arena, Store *store);
/* Keeps `top` rows of a ranking, and `members` of each group. */
const CorpusTable *corpus_gather(Arena *arena, Store *store, const Section *section, size_t top,
                                 size_t members);

const Cell *corpus_cell(const CorpusRow *row, const char *key);
/* For people: "12", "3.5 %". */
const char *corpus_spell(Arena *arena, const Cell *cell, ColumnType type);
/* "a.pdf, page 2, line 35" or, as a compiler would, "a.pdf:35". */
const char *corpus_spell_place(Arena *arena, const CorpusRow *row, bool as_compiler);
/* "2AXYZ-M1, complies at 30 % of the limit; 1 error, 2 warnings" */
const char *corpus_spell_standing(Arena *arena, const CorpusRow *review);
/* What a reader must know before trusting the figures; ends with NULL. */
const char *const *corpus_cautions(Arena *arena, const CorpusReport *report);
/* How long the row's bar is, from 0 to 1 for 100 % or for the highest count of its table. */
double corpus_bar(const CorpusRow *row);

void corpus_write_summary(Buffer *out, const CorpusReport *report);
void corpus_write_text(Buffer *out, const CorpusReport *report);
void corpus_write_json(Buffer *out, const CorpusReport *report);
void corpus_write_html(Buffer *out, const CorpusReport *report);
/* The first table only. */
void corpus_write_csv(Buffer *out, const CorpusReport *report);

#endif
