/* Lays an HTML table out as a line a row, with a tab between cells. */
#include "base/limits.h"
#include "text/markup.h"

static void refuse(Markup *markup, const char *what, int limit) {
    Rewriter *text = &markup->text;
    rewrite_refuse(text,
                   arena_printf(text->out.arena, "a table has more %s than the limit of %d", what, limit));
}

static void start_line(Rewriter *text) {
    rewrite_trim(text, 0, " \v");
    if (rewrite_last(text) != '\n')
        rewrite_insert(text, "\n");
}

static void move_to_column(Markup *markup, size_t column) {
    for (; markup->table.tabs < column; markup->table.tabs++)
        rewrite_insert(&markup->text, "\t");
}

void html_table_open(Markup *markup, bool closed) {
    HtmlTable *table = &markup->table;
    if (table->depth && table->in_cell) {
        if (++table->depth > LIMIT_NESTING)
            refuse(markup, "levels of tables nested in it", LIMIT_NESTING);
        return;
    }
    html_row_close(markup);
    start_line(&markup->text);
    size_t *free_from = table->free_from ? table->free_from
                                         : ARENA_ARRAY(markup->text.out.arena, size_t, LIMIT_TABLE_COLUMNS);
    memset(free_from, 0, table->width * sizeof *free_from);
    *table = (HtmlTable){.depth = 1, .closed = closed, .free_from = free_from};
}

void html_table_close(Markup *markup) {
    if (markup->table.depth == 1)
        html_row_close(markup);
    if (markup->table.depth)
        markup->table.depth--;
    markup->text.lag = 0;
}

void html_row_open(Markup *markup) {
    HtmlTable *table = &markup->table;
    html_row_close(markup);
    start_line(&markup->text);
    table->in_row = true;
    table->column = table->tabs = 0;
    if (table->rows == LIMIT_TABLE_ROWS)
        refuse(markup, "rows", LIMIT_TABLE_ROWS);
}

void html_row_close(Markup *markup) {
    HtmlTable *table = &markup->table;
    if (!table->in_row)
        return;
    html_cell_close(markup);
    size_t used = table->width;
    while (used && table->free_from[used - 1] <= table->rows)
        used--;
    move_to_column(markup, used ? used - 1 : 0);
    start_line(&markup->text);
    table->in_row = false;
    table->rows++;
}

void html_cell_open(Markup *markup, size_t columns, size_t rows) {
    HtmlTable *table = &markup->table;
    if (!table->in_row)
        html_row_open(markup);
    html_cell_close(markup);
    while (table->column < table->width && table->free_from[table->column] > table->rows)
        table->column++;
    if (table->column + columns > LIMIT_TABLE_COLUMNS) {
        refuse(markup, "columns", LIMIT_TABLE_COLUMNS);
        return;
    }
    move_to_column(markup, table->column);
    for (; columns; columns--)
        table->free_from[table->column++] = table->rows + rows;
    if (table->column > table->width)
        table->width = table->column;
    table->in_cell = true;
}

void html_cell_close(Markup *markup) {
    group_close_all(markup);
    rewrite_trim(&markup->text, 0, " \v");
    markup->table.in_cell = false;
}
