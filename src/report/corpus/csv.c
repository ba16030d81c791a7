/* One section, as RFC 4180 has it. A group takes a row for each of its members. */
#include "report/corpus/corpus.h"
#include "report/escape.h"
#include "report/json.h"

static void put_keys(Buffer *out, const Section *section) {
    for (size_t i = 0; section->columns[i].key; i++)
        buffer_printf(out, "%s%s", i ? "," : "", section->columns[i].key);
}

static void put_cells(Buffer *out, const CorpusRow *row) {
    const Column *columns = row->table->section->columns;
    for (size_t i = 0; columns[i].key; i++) {
        const Cell *cell = &row->cells[i];
        buffer_puts(out, i ? "," : "");
        if (columns[i].type == COLUMN_FLAG)
            buffer_puts(out, cell->number > 0 ? "yes" : "no");
        else if (*cell->text)
            escape_csv(out, cell->text);
        else if (isfinite(cell->number))
            json_put_number(out, cell->number);
    }
}

static void write_row(Buffer *out, const CorpusRow *row, const CorpusRow *member) {
    put_cells(out, row);
    if (member) {
        buffer_putc(out, ',');
        put_cells(out, member);
    }
    buffer_puts(out, "\r\n");
}

void corpus_write_csv(Buffer *out, const CorpusReport *report) {
    const CorpusTable *table = report->tables.items[0];
    buffer_puts(out, "\xEF\xBB\xBF"); /* for Excel, as in ../csv.c */
    put_keys(out, table->section);
    if (table->section->members) {
        buffer_putc(out, ',');
        put_keys(out, table->section->members);
    }
    buffer_puts(out, "\r\n");
    for (size_t i = 0; i < table->rows.count; i++) {
        const CorpusRow *row = &table->rows.items[i];
        if (!row->members)
            write_row(out, row, NULL);
        for (size_t j = 0; row->members && j < row->members->rows.count; j++)
            write_row(out, row, &row->members->rows.items[j]);
    }
}
