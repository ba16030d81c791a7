/* One self-contained page, without a script: the plots are elements with widths and heights. */
#include "report/corpus/corpus.h"
#include "report/html/parts.h"
#include "report/phrases.h"

#include <string.h>

extern const char CORPUS_STYLE[]; /* corpus.css, embedded by the build */

/* Rows of a ranking that are seen before the reader asks for the rest. */
enum { UNFOLDED_ROWS = 10 };

static const char *spell_count(Arena *arena, size_t count) {
    return arena_printf(arena, "%zu", count);
}

static const char *spell_bar(Arena *arena, const CorpusRow *row) {
    return phrase_amount(arena, round(1000 * corpus_bar(row)) / 10, "");
}

static void write_tile(Buffer *out, const char *title, size_t count, size_t whole, const char *tone) {
    const Cell percent = {"", whole ? 100 * (double)count / (double)whole : (double)NAN};
    HTML(out, "<p class=\"$\"><small>$</small><strong>$</strong>$", count ? tone : "note", title,
         spell_count(out->arena, count), corpus_spell(out->arena, &percent, COLUMN_PERCENT));
}

static void write_top(Buffer *out, const CorpusReport *report) {
    const ReportTotals *totals = &report->totals;
    size_t all = totals->exhibits;
    HTML(out, "<header><p>RF exposure audit of a corpus<h1>$</h1></header>\n", basename(report->store));
    for (const char *const *caution = corpus_cautions(out->arena, report); *caution; caution++)
        HTML(out, "<p class=\"alert warning\">$</p>\n", *caution);
    buffer_puts(out, "<div class=\"outcome\">");
    write_tile(out, "Exhibits", all, 0, "note");
    write_tile(out, "Comply", totals->verdicts[RFA_COMPLIES], all, "complies");
    write_tile(out, "Over the limit", totals->verdicts[RFA_EXCEEDS], all, "exceeds");
    write_tile(out, "No verdict", totals->verdicts[RFA_UNDETERMINED] + totals->unreadable, all, "note");
    write_tile(out, "With errors", report->with_errors, all, "error");
    write_tile(out, "Across exhibits", report->groups, 0, "warning");
    buffer_puts(out, report->groups == 1 ? "group" : "groups");
    buffer_puts(out, "</div>\n<nav>");
    for (size_t i = 0; i < report->tables.count; i++) {
        const Section *section = report->tables.items[i]->section;
        if (section->shape != SHAPE_SHARES && section->shape != SHAPE_HISTOGRAM)
            HTML(out, "<a href=\"#$\">$</a> ", section->id, section->title);
    }
    buffer_puts(out, "</nav>\n");
}

static void write_histogram(Buffer *out, const CorpusTable *table) {
    buffer_puts(out, "<figure class=\"histogram\">");
    for (size_t i = 0; i < table->rows.count; i++) {
        const CorpusRow *row = &table->rows.items[i];
        HTML(out, "<div class=\"$\"><span><b>$</b><i style=\"height:$%\"></i></span>$</div>", i ? "" : "over",
             corpus_spell(out->arena, corpus_cell(row, table->section->bar), COLUMN_COUNT),
             spell_bar(out->arena, row), row->cells[0].text);
    }
    HTML(out, "<figcaption>$</figcaption></figure>\n", table->section->columns[0].heading);
}

static bool is_before_bar(const Section *section, const Column *column) {
    return section->bar && column->type == COLUMN_PERCENT;
}

static void write_table_row(Buffer *out, const CorpusRow *row) {
    const Section *section = row->table->section;
    const char *tone =
        section->shape == SHAPE_SHARES ? row->cells[0].text : corpus_cell(row, "severity")->text;
    HTML(out, "<tr class=\"$\">", tone);
    for (size_t i = 0; section->columns[i].key; i++) {
        const Column *column = &section->columns[i];
        HTML(out, "<td class=\"$\">$", column->type == COLUMN_TEXT ? column->key : "figure",
             corpus_spell(out->arena, &row->cells[i], column->type));
        if (is_before_bar(section, column))
            HTML(out, "<td class=\"meter\"><p><i style=\"width:$%\"></i>", spell_bar(out->arena, row));
    }
    buffer_putc(out, '\n');
}

static void write_table(Buffer *out, const CorpusTable *table) {
    buffer_puts(out, "<table class=\"list\"><thead><tr>");
    for (const Column *column = table->section->columns; column->key; column++) {
        HTML(out, "<th class=\"$\">$", column->type == COLUMN_TEXT ? "" : "figure", column->heading);
        if (is_before_bar(table->section, column))
            buffer_puts(out, "<th>");
    }
    buffer_puts(out, "<tbody class=\"rows\">\n");
    for (size_t i = 0; i < table->rows.count; i++)
        write_table_row(out, &table->rows.items[i]);
    buffer_puts(out, "</table>\n");
}

static void write_members(Buffer *out, const CorpusTable *members) {
    buffer_puts(out, "<table class=\"members\">");
    for (size_t i = 0; i < members->rows.count; i++) {
        const CorpusRow *member = &members->rows.items[i];
        HTML(out, "<tr><td class=\"example\">$<td class=\"fcc_id\">$<td>$",
             corpus_spell_place(out->arena, member, true), corpus_cell(member, "fcc_id")->text,
             corpus_cell(member, "detail")->text);
    }
    buffer_puts(out, "</table>");
    if (members->left_out)
        buffer_printf(out, "<p class=\"hint\">and %zu more", members->left_out);
}

static void write_findings(Buffer *out, const CorpusTable *table) {
    Arena *arena = out->arena;
    buffer_puts(out, "<ol class=\"rows\">\n");
    for (size_t i = 0; i < table->rows.count; i++) {
        const CorpusRow *row = &table->rows.items[i];
        const char *severity = corpus_cell(row, "severity")->text;
        HTML(out,
             "<li class=\"finding $$\"><p class=\"head\"><b>$</b><code>$</code><p class=\"message\">$</p>",
             severity, corpus_cell(row, "changes_verdict")->number > 0 ? " chosen" : "",
             phrase_capitalised(arena, severity), corpus_cell(row, "rule")->text,
             phrase_capitalised(arena, corpus_cell(row, "message")->text));
        if (row->members)
            write_members(out, row->members);
        else
            HTML(out, "<p class=\"example\">$<p class=\"hint\">$", corpus_spell_place(arena, row, false),
                 corpus_spell_standing(arena, row));
        buffer_puts(out, "</li>\n");
    }
    buffer_puts(out, "</ol>\n");
}

static void write_section(Buffer *out, const CorpusTable *table) {
    const Section *section = table->section;
    bool is_folded = section->is_ranking && table->rows.count > UNFOLDED_ROWS;
    HTML(out, "<section id=\"$\"><h2>$</h2>", section->id, section->title);
    if (section->remark || !table->rows.count)
        HTML(out, "<p class=\"remark\">$</p>", table->rows.count ? section->remark : "None.");
    if (section->shape == SHAPE_HISTOGRAM)
        write_histogram(out, table);
    else if (section->shape == SHAPE_REVIEW || section->shape == SHAPE_GROUPS)
        write_findings(out, table);
    else if (table->rows.count)
        write_table(out, table);
    if (is_folded)
        buffer_printf(out, "<details><summary>%zu more</summary>",
                      table->rows.count + table->left_out - UNFOLDED_ROWS);
    if (table->left_out)
        buffer_printf(
            out, "<p class=\"hint\">The last %zu are left out; <code>--top all</code> includes them.</p>",
            table->left_out);
    buffer_puts(out, is_folded ? "</details></section>\n" : "</section>\n");
}

void corpus_write_html(Buffer *out, const CorpusReport *report) {
    buffer_puts(out, "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
                     "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                     "style-src 'unsafe-inline'\">\n"
                     "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    HTML(out, "<title>RF exposure audit of $</title>\n", basename(report->store));
    buffer_printf(out, "<style>\n%s%s</style></head><body>\n", HTML_STYLE, CORPUS_STYLE);
    write_top(out, report);
    buffer_puts(out, "<main>\n");
    for (size_t i = 0; i < report->tables.count; i++)
        write_section(out, report->tables.items[i]);
    HTML(out,
         "</main><footer class=\"hint\">Written by rfaudit $ from $. An unchecked claim is not a "
         "pass.</footer>\n"
         "</body></html>\n",
         rfa_version(), report->store);
}
