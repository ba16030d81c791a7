/* One object: the summary's figures, then an array of objects for each section. */
#include "report/json.h"
#include "report/corpus/corpus.h"

static void put_cell(Buffer *out, const Cell *cell, ColumnType type) {
    if (type == COLUMN_FLAG)
        json_put_raw(out, cell->number > 0 ? "true" : "false");
    else if (*cell->text)
        json_put_string(out, cell->text);
    else
        json_put_number(out, cell->number);
}

static void put_table(Buffer *out, const CorpusTable *table, const char *line_start) {
    const Column *columns = table->section->columns;
    buffer_printf(out, "\"%s\":[", table->section->id);
    for (size_t i = 0; i < table->rows.count; i++) {
        const CorpusRow *row = &table->rows.items[i];
        buffer_printf(out, "%s%s{", i ? "," : "", line_start);
        for (size_t j = 0; columns[j].key; j++) {
            json_put_text(out, j ? "," : "", columns[j].key);
            buffer_putc(out, ':');
            put_cell(out, &row->cells[j], columns[j].type);
        }
        if (row->members) {
            buffer_putc(out, ',');
            put_table(out, row->members, "\n  ");
        }
        buffer_putc(out, '}');
    }
    buffer_putc(out, ']');
}

void corpus_write_json(Buffer *out, const CorpusReport *report) {
    const ReportTotals *totals = &report->totals;
    json_put_text(out, "{\"schema\":1,\"store\":", report->store);
    buffer_printf(out,
                  ",\n\"summary\":{\"finished\":%s,\"mixed_auditors\":%s,\"exhibits\":%zu,\"unreadable\":%zu,"
                  "\"nothing_recomputed\":%zu,\"with_errors\":%zu,\"groups\":%zu",
                  report->is_finished ? "true" : "false", report->has_mixed_auditors ? "true" : "false",
                  totals->exhibits, totals->unreadable, totals->not_recomputed, report->with_errors,
                  report->groups);
    for (rfa_verdict verdict = RFA_UNDETERMINED; verdict <= RFA_EXCEEDS; verdict++)
        buffer_printf(out, ",\"%s\":%zu", rfa_verdict_name(verdict), totals->verdicts[verdict]);
    for (rfa_severity severity = RFA_NOTE; severity <= RFA_ERROR; severity++)
        buffer_printf(out, ",\"%ss\":%zu", rfa_severity_name(severity), totals->findings[severity]);
    buffer_putc(out, '}');
    for (size_t i = 0; i < report->tables.count; i++) {
        buffer_puts(out, ",\n");
        put_table(out, report->tables.items[i], "\n ");
    }
    buffer_puts(out, "}\n");
}
