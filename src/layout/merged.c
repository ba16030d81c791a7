/* Finds the filled cell that each empty one is merged with. A merged cell's text stands in its first row, or
 * halfway down; a column keeps to one of the two. */
#include "layout/draft.h"

static Cell *cell_at(const Table *table, size_t row, size_t column) {
    return &table->rows.items[row].cells[column];
}

static size_t next_filled(const Table *table, size_t row, size_t column) {
    while (row < table->rows.count && !cell_at(table, row, column)->tokens.count)
        row++;
    return row;
}

static void merge(const Table *table, size_t column, size_t filled, size_t first, size_t last) {
    Cell *source = cell_at(table, filled, column);
    source->first = first;
    source->last = last;
    for (size_t row = first; row <= last; row++) {
        Cell *cell = cell_at(table, row, column);
        if (row != filled)
            cell->merged[cell->merged[0] != 0] = filled + 1;
    }
}

/* A centred cell reaches as far down as it does up. True if that covers the column exactly. */
static bool merge_centred(const Table *table, size_t column, bool applies) {
    size_t first = 0;
    for (size_t filled = next_filled(table, 0, column); filled < table->rows.count;) {
        size_t next = next_filled(table, filled + 1, column);
        size_t last = 2 * filled - first + cell_at(table, filled, column)->is_lowered;
        if (last >= next)
            return false;
        if (applies)
            merge(table, column, filled, first, last);
        first = last + 1;
        filled = next;
    }
    return first == table->rows.count;
}

void find_merged_cells(Table *table) {
    for (size_t column = 0; column < table->column_count; column++) {
        size_t filled = next_filled(table, 0, column);
        bool is_top_aligned = filled == 0 && table->rows.count && !cell_at(table, 0, column)->is_lowered;
        bool is_centred = merge_centred(table, column, false);
        for (size_t row = 0; is_top_aligned && row < table->rows.count; row++)
            is_top_aligned = !cell_at(table, row, column)->is_lowered;
        if (is_centred && !is_top_aligned) {
            merge_centred(table, column, true);
            continue;
        }
        for (size_t after_previous = 0; filled < table->rows.count;) {
            size_t next = next_filled(table, filled + 1, column);
            merge(table, column, filled, is_top_aligned && !is_centred ? filled : after_previous, next - 1);
            after_previous = filled + 1;
            filled = next;
        }
    }
}
