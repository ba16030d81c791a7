#include "report/table.h"

#include "report/escape.h"

#include <string.h>

void text_table_add(TextTable *table, const char *const *cells) {
    for (size_t i = 0; table->alignment[i]; i++)
        VEC_PUSH(table->arena, table->cells, cells[i]);
}

static size_t width_of(const char *cell) {
    return escape_terminal_width(cell, strlen(cell));
}

void text_table_write(const TextTable *table, const char *indent, Buffer *out) {
    size_t columns = strlen(table->alignment);
    size_t *widths = ARENA_ARRAY(table->arena, size_t, columns);
    for (size_t i = 0; i < table->cells.count; i++) {
        size_t width = width_of(table->cells.items[i]);
        if (width > widths[i % columns])
            widths[i % columns] = width;
    }
    for (size_t row = 0; row < table->cells.count; row += columns) {
        buffer_puts(out, indent);
        size_t owed = 0; /* spaces are written only before text, so that no line ends in one */
        for (size_t column = 0; column < columns; column++) {
            const char *cell = table->cells.items[row + column];
            size_t spare = widths[column] - width_of(cell);
            size_t before = table->alignment[column] == 'r' ? spare : 0;
            for (owed += before; *cell && owed; owed--)
                buffer_putc(out, ' ');
            escape_terminal(out, cell);
            owed += spare - before + 2;
        }
        buffer_putc(out, '\n');
    }
}
