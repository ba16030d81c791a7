/* Findings as a compiler prints them, then a summary of each exhibit. */
#include "report/escape.h"
#include "report/excerpt.h"
#include "report/phrases.h"

#include <string.h>

enum { EXCERPT_WIDTH = 100, LEAST_GUTTER = 5 };

#define BOLD "\033[1m"
#define RED "\033[1;31m"
#define GREEN "\033[1;32m"
#define YELLOW "\033[1;33m"
#define CYAN "\033[1;36m"
#define RESET "\033[0m"

static const char *const SEVERITY_COLOURS[] = {[RFA_NOTE] = CYAN, [RFA_WARNING] = YELLOW, [RFA_ERROR] = RED};
static const char *const STATUS_COLOURS[] = {
    [RFA_OK] = GREEN, [RFA_ROUNDING] = YELLOW, [RFA_WRONG] = RED, [RFA_UNCHECKED] = CYAN};
static const char *const VERDICT_COLOURS[] = {
    [RFA_UNDETERMINED] = YELLOW, [RFA_COMPLIES] = GREEN, [RFA_EXCEEDS] = RED};

typedef struct {
    Buffer *out;
    Arena *arena;
    const rfa_audit *audit;
    const ReportOptions *options;
} Writer;

static void paint(const Writer *writer, const char *colour, const char *text) {
    bool painted = colour && writer->options->colour;
    buffer_puts(writer->out, painted ? colour : "");
    escape_terminal(writer->out, text);
    buffer_puts(writer->out, painted ? RESET : "");
}

/* "file:35:71: error: message (page 2) [rule]"; `rule` may be NULL. */
static void write_headline(const Writer *writer, const rfa_place *place, const char *colour,
                           const char *label, const char *message, const char *rule) {
    const char *file = writer->audit->file;
    paint(writer, BOLD,
          place->line ? arena_printf(writer->arena, "%s:%u:%u: ", file, place->line, place->column)
                      : arena_printf(writer->arena, "%s: ", file));
    paint(writer, colour, arena_printf(writer->arena, "%s: ", label));
    escape_terminal(writer->out, message);
    if (place->page)
        buffer_printf(writer->out, " (page %u)", place->page);
    if (rule)
        escape_terminal(writer->out, arena_printf(writer->arena, " [%s]", rule));
    buffer_putc(writer->out, '\n');
}

static int gutter_of(const rfa_place *place) {
    int digits = 1;
    for (unsigned rest = place->line; rest >= 10; rest /= 10)
        digits++;
    return digits > LEAST_GUTTER ? digits : LEAST_GUTTER;
}

static void write_source(const Writer *writer, const rfa_place *place, const char *colour) {
    if (!place->line)
        return;
    Buffer *out = writer->out;
    const char *text = writer->audit->text;
    Excerpt excerpt = excerpt_around(writer->audit, place, EXCERPT_WIDTH);
    buffer_printf(out, "%*u | %s", gutter_of(place), place->line, excerpt.cut_before ? "…" : "");
    escape_terminal_span(out, text + excerpt.start, excerpt.end - excerpt.start);
    size_t indent =
        excerpt.cut_before + escape_terminal_width(text + excerpt.start, excerpt.mark - excerpt.start);
    buffer_printf(out, "%s\n%*s | %*s", excerpt.cut_after ? "…" : "", gutter_of(place), "", (int)indent, "");

    Buffer underline = {.arena = writer->arena};
    size_t width = escape_terminal_width(text + excerpt.mark, excerpt.mark_end - excerpt.mark);
    do
        buffer_putc(&underline, underline.length ? '~' : '^');
    while (underline.length < width);
    paint(writer, colour, buffer_string(&underline));
    buffer_putc(out, '\n');
}

static void write_note(const Writer *writer, const rfa_place *place, const char *note) {
    if (!*note)
        return;
    buffer_printf(writer->out, "%*s = ", gutter_of(place), "");
    escape_terminal(writer->out, note);
    buffer_putc(writer->out, '\n');
}

static void write_finding(const Writer *writer, const rfa_finding *finding) {
    const char *colour = finding->waiver ? BOLD : SEVERITY_COLOURS[finding->severity];
    const char *label = rfa_severity_name(finding->severity);
    if (finding->waiver)
        label = arena_printf(writer->arena, "waived %s", label);
    write_headline(writer, &finding->place, colour, label, finding->message, finding->rule);
    write_source(writer, &finding->place, colour);
    for (size_t i = 0; i < finding->note_count; i++)
        write_note(writer, &finding->place, finding->notes[i]);
    if (!phrase_notes_cite(finding))
        write_note(writer, &finding->place, finding->cite);
    if (finding->waiver)
        write_note(writer, &finding->place, arena_printf(writer->arena, "waived: %s", finding->waiver));
    buffer_putc(writer->out, '\n');
}

static const char *list_inputs(const Writer *writer, const rfa_claim *claim) {
    Buffer list = {.arena = writer->arena};
    for (size_t i = 0; i < claim->input_count; i++) {
        const rfa_place *input = &claim->inputs[i];
        if (input->line)
            buffer_printf(&list, "%s%.*s (%u:%u)", list.length ? ", " : "inputs: ", (int)input->length,
                          writer->audit->text + input->offset, input->line, input->column);
    }
    return buffer_string(&list);
}

static void explain_claim(const Writer *writer, const rfa_claim *claim) {
    const char *colour = STATUS_COLOURS[claim->status];
    write_headline(writer, &claim->place, colour, rfa_status_name(claim->status),
                   phrase_claim(writer->arena, claim), NULL);
    write_source(writer, &claim->place, colour);
    write_note(writer, &claim->place, phrase_cited(writer->arena, claim->working, claim->cite));
    write_note(writer, &claim->place, list_inputs(writer, claim));
    if (claim->status != RFA_UNCHECKED)
        write_note(writer, &claim->place, phrase_bounds(writer->arena, claim));
    write_note(writer, &claim->place, claim->reason);
    buffer_putc(writer->out, '\n');
}

static void explain_transmitter(const Writer *writer, const rfa_transmitter *transmitter) {
    Arena *arena = writer->arena;
    write_headline(writer, &transmitter->place, transmitter->share > 1 ? RED : GREEN, "evaluated",
                   phrase_transmitter(arena, transmitter), transmitter->method);
    write_note(writer, &transmitter->place, phrase_cited(arena, transmitter->working, transmitter->cite));
    write_note(writer, &transmitter->place,
               arena_printf(arena, "%s: %s", phrase_comparison(arena, transmitter),
                            phrase_margin(arena, transmitter->share)));
    buffer_putc(writer->out, '\n');
}

static void list_unchecked(const Writer *writer) {
    for (size_t i = 0; i < writer->audit->claim_count; i++) {
        const rfa_claim *claim = &writer->audit->claims[i];
        if (claim->status == RFA_UNCHECKED)
            write_headline(
                writer, &claim->place, CYAN, "unchecked",
                arena_printf(writer->arena, "%s: %s", phrase_claim(writer->arena, claim), claim->reason),
                NULL);
    }
    if (writer->audit->status_counts[RFA_UNCHECKED])
        buffer_putc(writer->out, '\n');
}

static void write_field(const Writer *writer, const char *label, const char *colour, const char *text) {
    buffer_printf(writer->out, "  %-12s", label);
    paint(writer, colour, text);
    buffer_putc(writer->out, '\n');
}

static void write_summary(const Writer *writer) {
    const rfa_audit *audit = writer->audit;
    Arena *arena = writer->arena;
    paint(writer, BOLD, audit->file);
    buffer_putc(writer->out, '\n');
    write_field(writer, "FCC ID", NULL, phrase_fcc_ids(arena, audit));
    write_field(writer, "Method", NULL, phrase_methods(arena, audit, writer->options->rules));
    write_field(writer, "Worst case", NULL,
                audit->worst ? phrase_transmitter(arena, audit->worst) : "none could be evaluated");
    if (audit->worst)
        write_field(writer, "Margin", NULL,
                    arena_printf(arena, "%s: %s", phrase_comparison(arena, audit->worst),
                                 phrase_margin(arena, audit->worst->share)));
    write_field(writer, "Verdict", VERDICT_COLOURS[audit->verdict], rfa_verdict_name(audit->verdict));
    write_field(writer, "Claims", NULL, phrase_claim_counts(arena, audit));
    ReportTotals totals = report_totals_of(audit);
    write_field(writer, "Findings", NULL, phrase_finding_counts(arena, &totals));
    if (totals.not_recomputed) {
        buffer_puts(writer->out, "  ");
        paint(writer, YELLOW, PHRASE_NOTHING_RECOMPUTED);
        buffer_putc(writer->out, '\n');
    }
}

static void write_exhibit(Buffer *out, const rfa_audit *audit, size_t number, const ReportOptions *options) {
    (void)number;
    const Writer writer = {out, out->arena, audit, options};
    if (audit->error) {
        write_headline(&writer, &(rfa_place){0}, RED, "error", audit->error, NULL);
        return;
    }
    for (size_t i = 0; options->explain && i < audit->claim_count; i++)
        explain_claim(&writer, &audit->claims[i]);
    for (size_t i = 0; options->explain && i < audit->transmitter_count; i++)
        explain_transmitter(&writer, &audit->transmitters[i]);
    for (size_t i = 0; i < audit->finding_count; i++)
        write_finding(&writer, &audit->findings[i]);
    if (!options->explain)
        list_unchecked(&writer);
    write_summary(&writer);
}

static void write_totals(Buffer *out, const ReportTotals *totals, const ReportOptions *options) {
    (void)options;
    if (totals->exhibits > 1)
        buffer_printf(out, "\n%s\nFindings: %s\n", phrase_totals(out->arena, totals),
                      phrase_finding_counts(out->arena, totals));
}

const ReportFormat REPORT_TEXT = {.name = "text",
                                  .extensions = {"txt"},
                                  .for_terminal = true,
                                  .exhibit = write_exhibit,
                                  .separator = "\n",
                                  .end = write_totals};
