/* One self-contained HTML file: the frame, the index of several exhibits, and each exhibit from its parts. */
#include "report/html/parts.h"
#include "report/phrases.h"

#include <string.h>

static void write_head(Buffer *out, const ReportOptions *options) {
    buffer_puts(out, "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
                     "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                     "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
                     "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                     "<title>RF exposure audit</title>\n<style>\n");
    buffer_puts(out, HTML_STYLE);
    buffer_puts(out, "</style></head><body>\n");
    if (options->several)
        buffer_puts(out, "<nav id=\"index\"><header><p>RF exposure audit<h1>Index of exhibits</h1></header>\n"
                         "<table class=\"list\"><thead><tr><th>Exhibit<th>FCC ID<th>Verdict<th>Share of limit"
                         "<th>Findings<th>Claims<tbody>\n");
}

static const char *exhibit_id(Arena *arena, size_t number) {
    return arena_printf(arena, "e%zu", number);
}

static void write_index_entry(Buffer *out, const rfa_audit *audit, size_t number,
                              const ReportOptions *options) {
    (void)options;
    Arena *arena = out->arena;
    HTML(out, "<tr><td><a href=\"#$\">$</a>", exhibit_id(arena, number), audit->file);
    if (audit->error) {
        HTML(out, "<td colspan=\"5\" class=\"error\">Not audited: $</tr>\n", audit->error);
        return;
    }
    ReportTotals totals = report_totals_of(audit);
    const char *verdict = rfa_verdict_name(audit->verdict);
    HTML(out,
         "<td>$<td class=\"$\"><span class=\"status\">$</span><td>$<td class=\"$\">$<td class=\"$\">$</tr>\n",
         phrase_fcc_ids(arena, audit), verdict, verdict,
         audit->worst ? phrase_share(arena, audit->worst->share) : "",
         totals.findings[RFA_ERROR]     ? "error"
         : totals.findings[RFA_WARNING] ? "warning"
                                        : "",
         phrase_finding_counts(arena, &totals), totals.not_recomputed ? "warning" : "",
         totals.not_recomputed ? "nothing recomputed" : phrase_claim_counts(arena, audit));
}

static void write_index_end(Buffer *out, const ReportTotals *totals) {
    HTML(out, "</table><p class=\"totals\">$. Findings: $.</nav>\n", phrase_totals(out->arena, totals),
         phrase_finding_counts(out->arena, totals));
}

static void write_exhibit(Buffer *out, const rfa_audit *audit, size_t number, const ReportOptions *options) {
    HtmlExhibit exhibit = {.out = out,
                           .arena = out->arena,
                           .audit = audit,
                           .options = options,
                           .id = exhibit_id(out->arena, number)};
    const char *name = basename(audit->file);
    HTML(out, "<article id=\"$\"><header><p>RF exposure audit", exhibit.id);
    if (options->several)
        buffer_puts(out, " <a href=\"#index\">Index</a>");
    HTML(out, "<h1>$</h1></header>\n", *name ? name : audit->file);
    if (audit->error) {
        HTML(out, "<p class=\"alert error\">Not audited: $</p>\n", audit->error);
    } else {
        html_collect_marks(&exhibit);
        html_write_summary(&exhibit);
        buffer_puts(out, "<div class=\"review\">");
        html_write_findings(&exhibit);
        html_write_source(&exhibit);
        buffer_puts(out, "</div>\n");
        html_write_working(&exhibit);
    }
    html_write_record(&exhibit);
    buffer_puts(out, "</article>\n");
}

static void write_end(Buffer *out, const ReportTotals *totals, const ReportOptions *options) {
    (void)totals;
    (void)options;
    buffer_printf(out, "<script>\n%s</script>\n</body></html>\n", HTML_SCRIPT);
}

const ReportFormat REPORT_HTML = {.name = "html",
                                  .extensions = {"html", "htm"},
                                  .begin = write_head,
                                  .index_entry = write_index_entry,
                                  .index_end = write_index_end,
                                  .exhibit = write_exhibit,
                                  .end = write_end};
