#include "report/phrases.h"

#include "rules/catalog.h"

#include <math.h>
#include <string.h>

const char PHRASE_NOTHING_RECOMPUTED[] =
    "Nothing in this exhibit could be recomputed, so this is not a pass.";

static void add_item(Buffer *list, const char *separator, const char *item) {
    if (list->length)
        buffer_puts(list, separator);
    buffer_puts(list, item);
}

static const char *with_digits(Arena *arena, double value, int digits, const char *unit) {
    Buffer text = {.arena = arena};
    buffer_put_number(&text, value, digits);
    if (*unit)
        add_item(&text, " ", unit);
    return buffer_string(&text);
}

const char *phrase_capitalised(Arena *arena, const char *text) {
    char *copy = arena_copy(arena, text, strlen(text));
    if (*copy >= 'a' && *copy <= 'z')
        *copy = (char)(*copy - 'a' + 'A');
    return copy;
}

const char *phrase_cited(Arena *arena, const char *working, const char *cite) {
    return *working && *cite ? arena_printf(arena, "%s (%s)", working, cite) : working;
}

const char *phrase_notes(Arena *arena, const rfa_finding *finding, const char *separator) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < finding->note_count; i++)
        add_item(&text, separator, finding->notes[i]);
    return buffer_string(&text);
}

bool phrase_notes_cite(const rfa_finding *finding) {
    for (size_t i = 0; i < finding->note_count; i++)
        if (strstr(finding->notes[i], finding->cite))
            return true;
    return false;
}

const char *phrase_amount(Arena *arena, double value, const char *unit) {
    return with_digits(arena, value, 4, unit);
}

const char *phrase_count(Arena *arena, size_t count, const char *noun) {
    return arena_printf(arena, "%zu %s%s", count, noun, count == 1 ? "" : "s");
}

const char *phrase_place(Arena *arena, const rfa_place *place) {
    if (!place->line)
        return place->page ? arena_printf(arena, "page %u", place->page) : "whole exhibit";
    if (place->page)
        return arena_printf(arena, "page %u, line %u", place->page, place->line);
    return arena_printf(arena, "line %u", place->line);
}

const char *phrase_claim(Arena *arena, const rfa_claim *claim) {
    return arena_printf(arena, "%s %s%s%s", claim->title, claim->stated, *claim->unit ? " " : "",
                        claim->unit);
}

const char *phrase_bounds(Arena *arena, const rfa_claim *claim) {
    return arena_printf(arena, "%s stands for %s to %s", claim->stated,
                        with_digits(arena, claim->low, 12, ""),
                        with_digits(arena, claim->high, 12, claim->unit));
}

const char *phrase_transmitter(Arena *arena, const rfa_transmitter *transmitter) {
    Buffer text = {.arena = arena};
    buffer_puts(&text, transmitter->name);
    if (isfinite(transmitter->frequency_mhz))
        add_item(&text, ", ", with_digits(arena, transmitter->frequency_mhz, 7, "MHz"));
    if (isfinite(transmitter->power_mw))
        add_item(&text, ", ", phrase_amount(arena, transmitter->power_mw, "mW"));
    if (isfinite(transmitter->gain_dbi))
        add_item(&text, ", ", phrase_amount(arena, transmitter->gain_dbi, "dBi"));
    if (isfinite(transmitter->distance_mm))
        add_item(&text, ", ", phrase_amount(arena, transmitter->distance_mm, "mm"));
    return text.length ? buffer_string(&text) : transmitter->test;
}

const char *phrase_comparison(Arena *arena, const rfa_transmitter *transmitter) {
    return arena_printf(arena, "%s %s, limit %s", transmitter->test,
                        phrase_amount(arena, transmitter->value, transmitter->unit),
                        phrase_amount(arena, transmitter->limit, transmitter->unit));
}

const char *phrase_share(Arena *arena, double share) {
    if (!isfinite(share))
        return "unknown";
    /* Close to the limit, "100 %" would hide the side that the value is on. */
    return with_digits(arena, 100 * share, fabs(share - 1) < 0.01 ? 5 : share < 0.01 ? 2 : 3, "%");
}

const char *phrase_margin(Arena *arena, double share) {
    const char *percent = phrase_share(arena, share);
    double decibels = fabs(10 * log10(share));
    if (!isfinite(decibels))
        return arena_printf(arena, "%s of the limit", percent);
    return arena_printf(arena, "%s of the limit, %s %s", percent, share > 1 ? "over by" : "a margin of",
                        with_digits(arena, decibels, decibels < 10 ? 2 : 3, "dB"));
}

const char *phrase_fcc_ids(Arena *arena, const rfa_audit *audit) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < audit->fcc_id_count; i++)
        add_item(&text, ", ", audit->fcc_ids[i].id);
    return text.length ? buffer_string(&text) : "none found";
}

const char *phrase_method(const rfa_rules *rules, const char *id) {
    const RuleSetInfo *set;
    for (size_t i = 0; (set = rules_set_at(rules, i)); i++)
        if (strcmp(set->id, id) == 0 && *set->title)
            return set->title;
    return id;
}

const char *phrase_methods(Arena *arena, const rfa_audit *audit, const rfa_rules *rules) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < audit->method_count; i++)
        add_item(&text, "; ",
                 arena_printf(arena, "%s (%s)", phrase_method(rules, audit->methods[i]), audit->methods[i]));
    return text.length ? buffer_string(&text) : "none recognised";
}

const char *phrase_claim_counts(Arena *arena, const rfa_audit *audit) {
    Buffer text = {.arena = arena};
    for (rfa_status status = RFA_OK; status <= RFA_UNCHECKED; status++)
        add_item(&text, ", ",
                 arena_printf(arena, "%zu %s", audit->status_counts[status], rfa_status_name(status)));
    return buffer_string(&text);
}

static void add_if_any(Buffer *list, size_t count, const char *one, const char *many) {
    if (count)
        add_item(list, ", ", arena_printf(list->arena, "%zu %s", count, count == 1 ? one : many));
}

const char *phrase_finding_counts(Arena *arena, const ReportTotals *totals) {
    Buffer text = {.arena = arena};
    add_if_any(&text, totals->findings[RFA_ERROR], "error", "errors");
    add_if_any(&text, totals->findings[RFA_WARNING], "warning", "warnings");
    add_if_any(&text, totals->findings[RFA_NOTE], "note", "notes");
    add_if_any(&text, totals->waived, "waived", "waived");
    return text.length ? buffer_string(&text) : "none";
}

const char *phrase_totals(Arena *arena, const ReportTotals *totals) {
    Buffer text = {.arena = arena};
    add_if_any(&text, totals->verdicts[RFA_COMPLIES], "complies", "comply");
    add_if_any(&text, totals->verdicts[RFA_EXCEEDS], "exceeds", "exceed");
    add_if_any(&text, totals->verdicts[RFA_UNDETERMINED], "undetermined", "undetermined");
    add_if_any(&text, totals->unreadable, "unreadable", "unreadable");
    if (totals->not_recomputed)
        buffer_printf(&text, "; nothing could be recomputed in %zu", totals->not_recomputed);
    return arena_printf(arena, "%s: %s", phrase_count(arena, totals->exhibits, "exhibit"),
                        buffer_string(&text));
}

const rfa_finding *phrase_failure_as_finding(Arena *arena, const rfa_audit *audit) {
    if (!audit->error && !report_recomputed_nothing(audit))
        return NULL;
    rfa_finding *finding = ARENA_NEW(arena, rfa_finding);
    *finding = (rfa_finding){.rule = audit->error ? "unreadable" : "nothing-recomputed",
                             .severity = audit->error ? RFA_ERROR : RFA_WARNING,
                             .message = audit->error ? audit->error : PHRASE_NOTHING_RECOMPUTED,
                             .stated = "",
                             .expected = "",
                             .method = "",
                             .cite = ""};
    return finding;
}
