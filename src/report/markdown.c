/* A numbered list of deficiencies, to paste into a letter to the lab. */
#include "report/escape.h"
#include "report/phrases.h"
#include "report/ranking.h"

static const char *section_of(const rfa_finding *finding) {
    return finding->waiver ? "Waived" : finding->severity == RFA_NOTE ? "Remarks" : "Deficiencies";
}

/* Users' text never starts a line, where it could open a list or a heading. */
static void write_field(Buffer *out, int indent, const char *label, const char *text) {
    if (!text || !*text)
        return;
    buffer_printf(out, "%*s- %s: ", indent, "", label);
    escape_markdown(out, text);
    buffer_putc(out, '\n');
}

static void write_finding(Buffer *out, const rfa_finding *finding, size_t number) {
    size_t before = out->length;
    buffer_printf(out, "%zu. ", number);
    int indent = (int)(out->length - before);
    buffer_printf(out, "**%s** (%s, ",
                  phrase_capitalised(out->arena, phrase_place(out->arena, &finding->place)),
                  rfa_severity_name(finding->severity));
    escape_markdown(out, finding->rule);
    buffer_puts(out, "): ");
    escape_markdown(out, finding->message);
    buffer_putc(out, '\n');
    write_field(out, indent, "Printed", finding->stated);
    write_field(out, indent, "Should be", finding->expected);
    write_field(out, indent, "Clause", finding->cite);
    for (size_t i = 0; i < finding->note_count; i++)
        write_field(out, indent, "Note", finding->notes[i]);
    write_field(out, indent, "Waived because", finding->waiver);
    buffer_putc(out, '\n');
}

static void write_findings(Buffer *out, const rfa_audit *audit) {
    const rfa_finding **ranked = rank_findings(out->arena, audit);
    if (report_recomputed_nothing(audit))
        buffer_printf(out, "**%s**\n\n", PHRASE_NOTHING_RECOMPUTED);
    else if (!audit->finding_count || ranked[0]->waiver || ranked[0]->severity == RFA_NOTE)
        buffer_puts(out, "No deficiencies to report.\n\n");
    for (size_t i = 0; i < audit->finding_count; i++) {
        if (!i || section_of(ranked[i]) != section_of(ranked[i - 1]))
            buffer_printf(out, "### %s\n\n", section_of(ranked[i]));
        write_finding(out, ranked[i], i + 1);
    }
}

static void write_claims(Buffer *out, const rfa_audit *audit, const char *heading, bool unchecked) {
    Arena *arena = out->arena;
    size_t written = 0;
    for (size_t i = 0; i < audit->claim_count; i++) {
        const rfa_claim *claim = &audit->claims[i];
        if ((claim->status == RFA_UNCHECKED) != unchecked)
            continue;
        if (!written++)
            buffer_printf(out, "### %s\n\n", heading);
        const char *account = unchecked ? claim->reason
                                        : arena_printf(arena, "%s, %s", rfa_status_name(claim->status),
                                                       phrase_cited(arena, claim->working, claim->cite));
        write_field(out, 0, phrase_capitalised(arena, phrase_place(arena, &claim->place)),
                    arena_printf(arena, "%s: %s", phrase_claim(arena, claim), account));
    }
    if (written)
        buffer_putc(out, '\n');
}

static void write_exhibit(Buffer *out, const rfa_audit *audit, size_t number, const ReportOptions *options) {
    (void)number;
    buffer_puts(out, "## RF exposure exhibit ");
    escape_markdown(out, audit->file);
    buffer_puts(out, "\n\n");
    if (audit->error) {
        write_field(out, 0, "Not audited", audit->error);
        buffer_putc(out, '\n');
        return;
    }
    write_field(out, 0, "FCC ID", phrase_fcc_ids(out->arena, audit));
    write_field(out, 0, "Method", phrase_methods(out->arena, audit, options->rules));
    write_field(out, 0, "Recomputed verdict", rfa_verdict_name(audit->verdict));
    write_field(out, 0, "Claims", phrase_claim_counts(out->arena, audit));
    buffer_putc(out, '\n');
    write_findings(out, audit);
    write_claims(out, audit, "Not recomputed", true);
    if (options->explain)
        write_claims(out, audit, "Working", false);
}

const ReportFormat REPORT_MARKDOWN = {
    .name = "markdown", .extensions = {"md", "markdown"}, .exhibit = write_exhibit};
