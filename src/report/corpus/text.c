#include "report/corpus/corpus.h"
#include "report/escape.h"
#include "report/phrases.h"
#include "report/table.h"

#include <string.h>

enum { BAR_WIDTH = 40 };

static void put_line(Buffer *out, const char *indent, const char *text) {
    buffer_puts(out, indent);
    escape_terminal(out, text);
    buffer_putc(out, '\n');
}

void corpus_write_summary(Buffer *out, const CorpusReport *report) {
    Arena *arena = out->arena;
    const ReportTotals *totals = &report->totals;
    put_line(out, "",
             arena_printf(arena, "%s holds %s", report->store,
                          totals->exhibits ? phrase_totals(arena, totals) : "no exhibits"));
    buffer_printf(out, "Findings: %s; %s across exhibits\n", phrase_finding_counts(arena, totals),
                  phrase_count(arena, report->groups, "group"));
    for (const char *const *caution = corpus_cautions(arena, report); *caution; caution++)
        put_line(out, "", *caution);
}

static const char *draw_bar(Arena *arena, double length) {
    size_t width = (size_t)ceil(length * BAR_WIDTH);
    return memset(arena_alloc(arena, width + 1), '#', width);
}

static void write_table(Buffer *out, const CorpusTable *table) {
    Arena *arena = out->arena;
    const Column *columns = table->section->columns;
    bool has_bars = table->section->shape != SHAPE_TABLE;
    Buffer alignment = {.arena = arena};
    TextTable text = {.arena = arena};
    for (const Column *column = columns; column->key; column++) {
        if (column->heading) {
            buffer_putc(&alignment, column->type == COLUMN_TEXT ? 'l' : 'r');
            VEC_PUSH(arena, text.cells, column->heading);
        }
    }
    buffer_putc(&alignment, 'l');
    VEC_PUSH(arena, text.cells, "");
    text.alignment = buffer_string(&alignment);
    for (size_t i = 0; i < table->rows.count; i++) {
        const CorpusRow *row = &table->rows.items[i];
        for (size_t j = 0; columns[j].key; j++)
            if (columns[j].heading)
                VEC_PUSH(arena, text.cells, corpus_spell(arena, &row->cells[j], columns[j].type));
        VEC_PUSH(arena, text.cells, has_bars ? draw_bar(arena, corpus_bar(row)) : "");
    }
    text_table_write(&text, "  ", out);
}

static const char *spell_finding(Arena *arena, const CorpusRow *row) {
    return arena_printf(arena, "%s: %s [%s]", corpus_cell(row, "severity")->text,
                        corpus_cell(row, "message")->text, corpus_cell(row, "rule")->text);
}

static void write_review(Buffer *out, const CorpusRow *row) {
    Arena *arena = out->arena;
    put_line(out, "  ",
             arena_printf(arena, "%s: %s", corpus_spell_place(arena, row, true), spell_finding(arena, row)));
    put_line(out, "      ", corpus_spell_standing(arena, row));
}

static void write_group(Buffer *out, const CorpusRow *row) {
    Arena *arena = out->arena;
    put_line(out, "  ", spell_finding(arena, row));
    TextTable members = {.arena = arena, .alignment = "lll"};
    for (size_t i = 0; i < row->members->rows.count; i++) {
        const CorpusRow *member = &row->members->rows.items[i];
        TEXT_TABLE_ROW(&members, corpus_spell_place(arena, member, true), corpus_cell(member, "fcc_id")->text,
                       corpus_cell(member, "detail")->text);
    }
    text_table_write(&members, "      ", out);
    if (row->members->left_out)
        buffer_printf(out, "      and %zu more\n", row->members->left_out);
}

static void write_section(Buffer *out, const CorpusTable *table) {
    const Section *section = table->section;
    buffer_printf(out, "\n== %s\n", section->title);
    if (!table->rows.count) {
        buffer_puts(out, "  none\n");
        return;
    }
    if (section->remark)
        put_line(out, "", section->remark);
    if (section->shape == SHAPE_REVIEW || section->shape == SHAPE_GROUPS)
        for (size_t i = 0; i < table->rows.count; i++)
            (section->shape == SHAPE_REVIEW ? write_review : write_group)(out, &table->rows.items[i]);
    else
        write_table(out, table);
    if (table->left_out)
        buffer_printf(out, "  and %zu more (--section %s --top all)\n", table->left_out, section->id);
}

void corpus_write_text(Buffer *out, const CorpusReport *report) {
    corpus_write_summary(out, report);
    for (size_t i = 0; i < report->tables.count; i++)
        write_section(out, report->tables.items[i]);
}
