/* Rows of text in aligned columns, for a terminal. */
#ifndef RFA_REPORT_TABLE_H
#define RFA_REPORT_TABLE_H

#include "base/buffer.h"

/* Start one with `TextTable table = {.arena = arena, .alignment = "lrl"}`: a letter for each column. */
typedef struct {
    Arena *arena;
    const char *alignment;
    VEC(const char *) cells;
} TextTable;

/* Takes one cell for each column. The strings must live until the table is written. */
void text_table_add(TextTable *table, const char *const *cells);
/* Escapes the cells, and starts each row with `indent`. */
void text_table_write(const TextTable *table, const char *indent, Buffer *out);

#define TEXT_TABLE_ROW(table, ...) text_table_add(table, (const char *const[]){__VA_ARGS__})

#endif
