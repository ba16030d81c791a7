/* Joins rows that have no header to the table that a page break cut short. */
#include "layout/draft.h"

#include <stdlib.h>

/* A page's footer and the next one's header lie between the parts of a split table. */
enum { LONGEST_PAGE_BREAK = 30, RECENT_ROWS = 50 };

static bool has_values_in(const Table *table, size_t column) {
    for (size_t row = table->rows.count, seen = 0; row-- > 0 && seen < RECENT_ROWS; seen++)
        if (cell_is_value(table->rows.items[row].cells[column].tokens))
            return true;
    return false;
}

/* Columns shift from page to page, so they are matched in order: numbers with numbers, text with text. */
static bool match_in_order(const Survey *survey, const Table *table, size_t *targets) {
    size_t count = survey->draft->column_count;
    size_t target = table->column_count;
    for (size_t column = count; column-- > 0;) {
        while (count != table->column_count && target &&
               has_values_in(table, target - 1) != survey->has_values[column])
            if (has_values_in(table, --target))
                return false;
        if (!target || (survey->has_values[column] && !has_values_in(table, target - 1)))
            return false;
        targets[column] = --target;
    }
    while (target-- > 0)
        if (has_values_in(table, target))
            return false;
    return true;
}

static Tokens last_filled(const Row *rows, size_t count, size_t column) {
    size_t row = count;
    while (row > 1 && count - row < RECENT_ROWS && !rows[row - 1].cells[column].tokens.count)
        row--;
    return rows[row - 1].cells[column].tokens;
}

/* Where a part has fewer columns, each goes on the one that it stands under. */
static bool match_by_position(const Survey *survey, const Table *table, size_t *targets) {
    enum { DRIFT = 5 };
    const Draft *draft = survey->draft;
    for (size_t column = 0, target = 0; column < draft->column_count; targets[column++] = target++) {
        Tokens cell = last_filled(draft->rows.items, draft->rows.count, column);
        for (; cell.count && target < table->column_count; target++) {
            Tokens above = last_filled(table->rows.items, table->rows.count, target);
            if (above.count && labs((long)above.items[0].x - (long)cell.items[0].x) <= DRIFT)
                break;
        }
        if (target >= table->column_count)
            return false;
    }
    return true;
}

/* The rows after a page break have numbers of the size and precision of those before it. */
static bool looks_alike(const Survey *survey, const Table *table, const size_t *targets) {
    size_t alike = 0;
    size_t compared = 0;
    for (size_t column = 0; column < survey->draft->column_count; column++) {
        Tokens cell = survey->draft->rows.items[0].cells[column].tokens;
        Tokens above = last_filled(table->rows.items, table->rows.count, targets[column]);
        if (!cell_is_value(cell) || !cell_is_value(above))
            continue;
        compared++;
        alike += abs(cell.items[0].decimals - above.items[0].decimals) <= (cell.items[0].decimals > 0) &&
                 abs(cell.items[0].length - above.items[0].length) <= 2;
    }
    return 3 * alike >= 2 * compared;
}

bool continue_table(const Survey *survey) {
    LayoutReader *reader = survey->reader;
    const Draft *draft = survey->draft;
    Table *table = reader->open_table;
    size_t *targets = ARENA_ARRAY(reader->arena, size_t, draft->column_count);
    if (!table || survey->value_columns < 2 || draft->first_line > table->last_line + LONGEST_PAGE_BREAK ||
        !table->rows.count ||
        !(match_in_order(survey, table, targets) || match_by_position(survey, table, targets)) ||
        !looks_alike(survey, table, targets))
        return false;
    add_sentences(reader, draft->first_line);
    if (!reader->open_table)
        return false; /* a title stood between */
    for (size_t i = 0; i < draft->rows.count; i++) {
        Row row = {ARENA_ARRAY(reader->arena, Cell, table->column_count), draft->rows.items[i].banner};
        for (size_t column = 0; column < draft->column_count; column++)
            row.cells[targets[column]] = draft->rows.items[i].cells[column];
        VEC_PUSH(reader->arena, table->rows, row);
    }
    table->last_line = (uint32_t)draft->end_line - 1;
    reader->next_line = draft->end_line;
    return true;
}
