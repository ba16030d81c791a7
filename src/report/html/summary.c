/* The top of an exhibit's report: who, by which method, the verdict, the counts and the plot. */
#include "report/html/parts.h"
#include "report/phrases.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { PLOTTED_AT_ONCE = 6 };
/* The axis ends a little past the limit, and grows to this for shares above it. */
static const double LEAST_AXIS = 1.1, LONGEST_AXIS = 2.5;

static void write_facts(const HtmlExhibit *exhibit) {
    const rfa_audit *audit = exhibit->audit;
    Arena *arena = exhibit->arena;
    HTML(exhibit->out, "<dl class=\"facts\"><dt>FCC ID<dd class=\"fcc-id\">$<dt>Method<dd>$",
         phrase_fcc_ids(arena, audit), phrase_methods(arena, audit, exhibit->options->rules));
    if (audit->worst)
        HTML(exhibit->out, "<dt>Worst case<dd>$<dt>Margin<dd>$: $", phrase_transmitter(arena, audit->worst),
             phrase_comparison(arena, audit->worst), phrase_margin(arena, audit->worst->share));
    buffer_puts(exhibit->out, "<dt>Claims<dd class=\"counts\">");
    for (rfa_status status = RFA_OK; status <= RFA_UNCHECKED; status++)
        HTML(exhibit->out, "<span class=\"$\"><span class=\"claim $\">$</span> $</span> ",
             audit->status_counts[status] ? "some" : "none", rfa_status_name(status),
             arena_printf(arena, "%zu", audit->status_counts[status]), rfa_status_name(status));
    buffer_puts(exhibit->out, "</dl>\n");
}

static void write_outcome(const HtmlExhibit *exhibit) {
    ReportTotals totals = report_totals_of(exhibit->audit);
    const char *verdict = rfa_verdict_name(exhibit->audit->verdict);
    const char *tone = totals.findings[RFA_ERROR]                              ? "error"
                       : totals.findings[RFA_WARNING] || totals.not_recomputed ? "warning"
                                                                               : "clean";
    /* The gravest count is large, and the others stand below it. */
    const char *counts = phrase_capitalised(exhibit->arena, phrase_finding_counts(exhibit->arena, &totals));
    size_t gravest = strcspn(counts, ",");
    HTML(exhibit->out,
         "<div class=\"outcome\"><p class=\"$\"><small>Recomputed verdict</small><strong>$</strong>"
         "<p class=\"$\"><small>Findings</small><strong>$</strong>$</div>\n",
         verdict, phrase_capitalised(exhibit->arena, verdict), tone,
         arena_copy(exhibit->arena, counts, gravest), counts[gravest] ? counts + gravest + 1 : "");
}

static double plotted_share(const rfa_transmitter *transmitter) {
    return isnan(transmitter->share) ? 0 : fmax(transmitter->share, 0);
}

static int compare_shares(const void *left, const void *right) {
    const rfa_transmitter *a = *(const rfa_transmitter *const *)left,
                          *b = *(const rfa_transmitter *const *)right;
    if (plotted_share(a) != plotted_share(b))
        return plotted_share(a) > plotted_share(b) ? -1 : 1;
    return (a > b) - (a < b);
}

static void write_bar(const HtmlExhibit *exhibit, const rfa_transmitter *transmitter, double axis) {
    Arena *arena = exhibit->arena;
    const char *label = phrase_transmitter(arena, transmitter);
    if (exhibit->audit->method_count > 1)
        label = arena_printf(arena, "%s (%s)", label, transmitter->method);
    HTML(exhibit->out,
         "<div class=\"bar$\" title=\"$\"><a href=\"#$\">$</a><span class=\"track\"><i "
         "style=\"width:$%\"></i></span>"
         "<b>$</b><span>$</span></div>\n",
         transmitter->share > 1 ? " over" : "", phrase_cited(arena, transmitter->working, transmitter->cite),
         transmitter->place.line ? html_mark_id(exhibit, &transmitter->place) : exhibit->id, label,
         phrase_amount(arena, 100 * fmin(plotted_share(transmitter) / axis, 1), ""),
         phrase_share(arena, transmitter->share), phrase_comparison(arena, transmitter));
}

static void write_plot(const HtmlExhibit *exhibit) {
    size_t count = exhibit->audit->transmitter_count;
    if (!count)
        return;
    const rfa_transmitter **sorted = ARENA_ARRAY(exhibit->arena, const rfa_transmitter *, count);
    for (size_t i = 0; i < count; i++)
        sorted[i] = &exhibit->audit->transmitters[i];
    qsort(sorted, count, sizeof *sorted, compare_shares);
    double axis = fmin(fmax(plotted_share(sorted[0]), LEAST_AXIS), LONGEST_AXIS);
    HTML(exhibit->out,
         "<figure class=\"plot\" style=\"--limit:$%\"><div class=\"bar\"><h2>Share of the limit</h2>"
         "<span class=\"axis\"><span>0</span><span>limit</span></span></div>\n",
         phrase_amount(exhibit->arena, 100 / axis, ""));
    for (size_t i = 0; i < count; i++) {
        if (i == PLOTTED_AT_ONCE)
            buffer_printf(exhibit->out, "<details><summary>%zu more, none higher</summary>\n", count - i);
        write_bar(exhibit, sorted[i], axis);
    }
    buffer_puts(exhibit->out, count > PLOTTED_AT_ONCE ? "</details></figure>\n" : "</figure>\n");
}

void html_write_summary(const HtmlExhibit *exhibit) {
    buffer_puts(exhibit->out, "<div class=\"summary\">");
    write_facts(exhibit);
    write_outcome(exhibit);
    buffer_puts(exhibit->out, "</div>\n");
    if (report_recomputed_nothing(exhibit->audit))
        HTML(exhibit->out, "<p class=\"alert warning\">$</p>\n", PHRASE_NOTHING_RECOMPUTED);
    write_plot(exhibit);
}
