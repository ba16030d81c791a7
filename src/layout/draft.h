/* A table as printed, before it is known which way it runs. Private to the layout stage. */
#ifndef RFA_LAYOUT_DRAFT_H
#define RFA_LAYOUT_DRAFT_H

#include "layout/layout.h"

typedef VEC(Tokens) TokensList;

typedef struct {
    size_t column_count;
    Tokens *heads, *outer_heads; /* one for each column; empty if there is no header */
    VEC(Row) rows;
    size_t first_line, end_line;
} Draft;

typedef struct {
    Arena *arena;
    const TokenText *text;
    const KnownTerms *known;
    Layout layout;
    size_t next_line;  /* the first that no block holds yet */
    Table *open_table; /* may go on after a page break */
} LayoutReader;

/* Where a draft's numbers stand. */
typedef struct {
    LayoutReader *reader;
    const Draft *draft;
    bool *has_values; /* by column */
    size_t value_columns, first_value;
} Survey;

Draft draft_new(Arena *arena, size_t column_count, size_t first_line);
Row *draft_add_row(Arena *arena, Draft *draft, Tokens banner);
/* False, with the refusal set, if the table is too large. */
bool draft_fits_limits(LayoutReader *reader, size_t rows, size_t columns);

/* Starts with a number and has few words. */
bool cell_is_value(Tokens cell);
/* Text that names a quantity or a unit. */
bool cell_is_label(const KnownTerms *known, Tokens cell);
bool cells_are_data(const KnownTerms *known, const Tokens *cells, size_t count);
bool cells_are_header(const KnownTerms *known, const Tokens *cells, size_t count);
/* The second below the first, in one cell. */
Tokens cells_join(Arena *arena, Tokens upper, Tokens lower);

/* Each looks for a table at `line`, adds it, and returns the line to go on from; `line` if there is none. */
size_t read_delimited(LayoutReader *reader, size_t line);
size_t read_aligned(LayoutReader *reader, size_t line);
size_t read_stacked(LayoutReader *reader, size_t line);

/* Adds the sentences before the draft and then its table. A draft that is no table is left for later. */
void add_table(LayoutReader *reader, Draft *draft);
/* Whether the draft was taken as more rows of the open table. */
bool continue_table(const Survey *survey);
bool line_is_title(const LayoutReader *reader, Tokens line);
void add_sentences(LayoutReader *reader, size_t end_line);
void find_merged_cells(Table *table);
void find_equations(LayoutReader *reader);

#endif
