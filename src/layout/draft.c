#include "layout/draft.h"

#include "base/limits.h"

#include <string.h>

Draft draft_new(Arena *arena, size_t column_count, size_t first_line) {
    return (Draft){.column_count = column_count,
                   .heads = ARENA_ARRAY(arena, Tokens, column_count),
                   .outer_heads = ARENA_ARRAY(arena, Tokens, column_count),
                   .first_line = first_line,
                   .end_line = first_line};
}

Row *draft_add_row(Arena *arena, Draft *draft, Tokens banner) {
    VEC_PUSH(arena, draft->rows, (Row){ARENA_ARRAY(arena, Cell, draft->column_count), banner});
    return &VEC_LAST(draft->rows);
}

bool draft_fits_limits(LayoutReader *reader, size_t rows, size_t columns) {
    if (rows > LIMIT_TABLE_ROWS)
        reader->layout.refusal =
            arena_printf(reader->arena, "a table has more than %d rows", LIMIT_TABLE_ROWS);
    else if (columns > LIMIT_TABLE_COLUMNS)
        reader->layout.refusal =
            arena_printf(reader->arena, "a table has more than %d columns", LIMIT_TABLE_COLUMNS);
    return !reader->layout.refusal;
}

bool cell_is_value(Tokens cell) {
    /* "(1)" numbers a column or marks a footnote. */
    if (cell.count == 3 && token_is(&cell.items[0], '(') && cell.items[1].length == 1)
        return false;
    size_t first = 0;
    while (first < cell.count && cell.items[first].type == TOKEN_SIGN && !token_is(&cell.items[first], '*'))
        first++;
    return first < cell.count && cell.items[first].type == TOKEN_NUMBER &&
           !(cell.items[first].is_mode && tokens_count_type(cell, TOKEN_WORD)) &&
           tokens_count_type(cell, TOKEN_WORD) <= 1 + tokens_count_type(cell, TOKEN_NUMBER);
}

bool cell_is_label(const KnownTerms *known, Tokens cell) {
    if (cell_is_value(cell))
        return false;
    return bits_meet(tokens_terms(cell), known->naming) || tokens_count_bare_units(cell);
}

typedef struct {
    size_t values, labels, later_labels;
    size_t linear_amounts; /* values such as "2412 MHz", which may head a column */
} Census;

static Census take_census(const KnownTerms *known, const Tokens *cells, size_t count) {
    Census census = {0};
    for (size_t i = 0; i < count; i++) {
        bool is_label = cell_is_label(known, cells[i]);
        census.values += cell_is_value(cells[i]);
        census.linear_amounts += cells[i].count == 2 && cells[i].items[1].type == TOKEN_UNIT &&
                                 !unit_is_level(cells[i].items[1].unit) &&
                                 cells[i].items[0].type == TOKEN_NUMBER;
        census.labels += is_label;
        census.later_labels += is_label && i > 0;
    }
    return census;
}

bool cells_are_data(const KnownTerms *known, const Tokens *cells, size_t count) {
    Census census = take_census(known, cells, count);
    bool has_unit_column = count <= 5 && census.labels <= 3 && census.later_labels <= 2 && count &&
                           cell_is_label(known, cells[0]) && census.values + census.labels == count &&
                           tokens_count_type(cells[count - 1], TOKEN_WORD) == 0;
    if (census.values > 1 && census.linear_amounts == census.values && census.later_labels &&
        census.labels == census.later_labels)
        return false;
    return census.values && (census.values >= census.later_labels || has_unit_column);
}

bool cells_are_header(const KnownTerms *known, const Tokens *cells, size_t count) {
    Census census = take_census(known, cells, count);
    return census.labels >= 2 && !cells_are_data(known, cells, count);
}

Tokens cells_join(Arena *arena, Tokens upper, Tokens lower) {
    /* No cell is this tall; the bound keeps a column of stray lines from costing their count squared. */
    enum { MOST_TOKENS = 400 };
    if (!upper.count || !lower.count || upper.count > MOST_TOKENS)
        return upper.count ? upper : lower;
    Token *joined = arena_reserve(arena, (upper.count + lower.count) * sizeof *joined);
    memcpy(joined, upper.items, upper.count * sizeof *joined);
    memcpy(joined + upper.count, lower.items, lower.count * sizeof *joined);
    joined[upper.count].gap = 1;
    return (Tokens){joined, upper.count + lower.count};
}
