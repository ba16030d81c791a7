/* Tables: a line a row. A merged cell stands in its first row and column, and leaves the others empty. */
#include "base/limits.h"
#include "input/messages.h"
#include "input/word.h"

#include <stdlib.h>

typedef VEC(const XmlElement *) Elements;

/* Rows and cells may be wrapped in content controls and tracked insertions. */
static void collect(Arena *arena, const XmlElement *parent, const char *name, Elements *found) {
    for (const XmlElement *child = parent->children; child; child = child->next) {
        if (xml_is(child, name))
            VEC_PUSH(arena, *found, child);
        else if (!word_is_left_out(child))
            collect(arena, child, name, found);
    }
}

static size_t read_count(const XmlElement *properties, const char *name, long least) {
    long count = strtol(word_value(properties, name), NULL, 10);
    return (size_t)(count < least ? least : count > LIMIT_TABLE_COLUMNS ? LIMIT_TABLE_COLUMNS + 1 : count);
}

static bool continues_merge(const XmlElement *properties, const char *direction) {
    return xml_child(properties, direction) && strcmp(word_value(properties, direction), "restart") != 0;
}

static bool is_deleted(const XmlElement *row) {
    return xml_child(xml_child(row, "trPr"), "del") != NULL;
}

static void write_cell(WordWriter *writer, const XmlElement *cell) {
    Buffer *out = &writer->out;
    size_t start = out->length;
    writer->in_cell = true;
    writer->joins_next = false;
    word_write_blocks(writer, cell);
    writer->in_cell = false;
    if (out->length - start >= 4 && memcmp(out->data + out->length - 4, "<br>", 4) == 0)
        out->length -= 4;
}

static void write_row(WordWriter *writer, const XmlElement *row, const Elements *cells) {
    size_t column = read_count(xml_child(row, "trPr"), "gridBefore", 0);
    size_t tabs = 0;
    for (size_t i = 0; i < cells->count; i++) {
        const XmlElement *properties = xml_child(cells->items[i], "tcPr");
        size_t next = column + read_count(properties, "gridSpan", 1);
        if (next > LIMIT_TABLE_COLUMNS) {
            writer->error = arena_printf(writer->out.arena, "a table has more columns than the limit of %d",
                                         LIMIT_TABLE_COLUMNS);
            return;
        }
        for (; tabs < column; tabs++)
            buffer_putc(&writer->out, '\t');
        if (!continues_merge(properties, "vMerge") && !continues_merge(properties, "hMerge"))
            write_cell(writer, cells->items[i]);
        column = next;
    }
    for (; tabs + 1 < column; tabs++)
        buffer_putc(&writer->out, '\t');
    buffer_putc(&writer->out, '\n');
}

/* A row that holds a table, or the only cell of its table, just frames ordinary text. */
static bool is_frame(const Elements *rows, const Elements *cells) {
    for (size_t i = 0; i < cells->count; i++)
        if (xml_child(cells->items[i], "tbl"))
            return true;
    return rows->count == 1 && cells->count == 1;
}

void word_write_table(WordWriter *writer, const XmlElement *table) {
    Arena *arena = writer->out.arena;
    Elements rows = {0};
    Elements cells = {0};
    collect(arena, table, "tr", &rows);
    if (rows.count > LIMIT_TABLE_ROWS)
        writer->error = arena_printf(arena, "a table has more rows than the limit of %d", LIMIT_TABLE_ROWS);
    bool started = false;
    for (size_t i = 0; i < rows.count && !writer->error; i++) {
        if (is_deleted(rows.items[i]))
            continue;
        cells.count = 0;
        collect(arena, rows.items[i], "tc", &cells);
        bool frame = writer->in_cell || is_frame(&rows, &cells);
        if (frame) {
            word_write_blocks(writer, rows.items[i]);
        } else {
            if (!started)
                word_start_block(writer);
            write_row(writer, rows.items[i], &cells);
        }
        started = !frame;
        if (writer->out.length > LIMIT_UNPACKED_BYTES)
            writer->error = input_unpacks_too_large(arena);
    }
    writer->joins_next = false;
}
