/* What the text and the HTML report both say. Their callers still have to escape it. */
#include "report/corpus/corpus.h"
#include "report/phrases.h"

#include <string.h>

const char *corpus_spell(Arena *arena, const Cell *cell, ColumnType type) {
    if (isnan(cell->number))
        return cell->text;
    if (type != COLUMN_PERCENT)
        return phrase_amount(arena, cell->number, "");
    /* A few among very many are not none, and not all. */
    if (cell->number > 0 && cell->number < 0.05)
        return "<0.1 %";
    if (cell->number < 100 && cell->number >= 99.95)
        return ">99.9 %";
    Buffer text = {.arena = arena};
    buffer_put_fixed(&text, cell->number, 1);
    buffer_puts(&text, " %");
    return buffer_string(&text);
}

static unsigned count_in(const CorpusRow *row, const char *key) {
    return (unsigned)fmax(corpus_cell(row, key)->number, 0);
}

const char *corpus_spell_place(Arena *arena, const CorpusRow *row, bool as_compiler) {
    const char *path = corpus_cell(row, "path")->text;
    rfa_place place = {.line = count_in(row, "line"), .page = count_in(row, "page")};
    if (!place.line)
        return path;
    return as_compiler ? arena_printf(arena, "%s:%u", path, place.line)
                       : arena_printf(arena, "%s, %s", path, phrase_place(arena, &place));
}

const char *corpus_spell_standing(Arena *arena, const CorpusRow *review) {
    const char *fcc_id = corpus_cell(review, "fcc_id")->text;
    double percent = corpus_cell(review, "percent_of_limit")->number;
    ReportTotals totals = {
        .findings = {[RFA_ERROR] = count_in(review, "errors"), [RFA_WARNING] = count_in(review, "warnings")}};
    Buffer text = {.arena = arena};
    buffer_printf(&text, "%s, %s", *fcc_id ? fcc_id : "no FCC ID", corpus_cell(review, "verdict")->text);
    if (!isnan(percent))
        buffer_printf(&text, " at %s of the limit", phrase_share(arena, percent / 100));
    if (totals.findings[RFA_ERROR] || totals.findings[RFA_WARNING])
        buffer_printf(&text, "; %s", phrase_finding_counts(arena, &totals));
    return buffer_string(&text);
}

const char *const *corpus_cautions(Arena *arena, const CorpusReport *report) {
    VEC(const char *) cautions = {0};
    if (!report->is_finished)
        VEC_PUSH(arena, cautions,
                 "The last sweep or merge has not finished: exhibits may be missing, and they are not "
                 "compared yet.");
    if (report->has_mixed_auditors)
        VEC_PUSH(
            arena, cautions,
            "Not all exhibits were audited with the same program, rules and options; sweep them all again.");
    VEC_PUSH(arena, cautions, NULL);
    return cautions.items;
}
