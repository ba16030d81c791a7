/* The findings beside the text, and the working of every claim below it. Both say in data-mark and
 * data-inputs which elements of the text they are about; report.js connects them. */
#include "report/html/parts.h"
#include "report/phrases.h"
#include "report/ranking.h"

static void write_links(const HtmlExhibit *exhibit, const rfa_place *place, const rfa_claim *claim) {
    HTML(exhibit->out, " data-mark=\"$\" data-inputs=\"", html_mark_id(exhibit, place));
    for (size_t i = 0; claim && i < claim->input_count; i++)
        HTML(exhibit->out, i ? " $" : "$", html_mark_id(exhibit, &claim->inputs[i]));
    buffer_puts(exhibit->out, "\">");
}

static void write_place(const HtmlExhibit *exhibit, const rfa_place *place) {
    const char *words = phrase_place(exhibit->arena, place);
    if (place->line)
        HTML(exhibit->out, "<a class=\"place\" href=\"#$\">$</a>", html_mark_id(exhibit, place), words);
    else
        HTML(exhibit->out, "<span class=\"place\">$</span>", words);
}

static void write_if_any(const HtmlExhibit *exhibit, const char *markup, const char *text) {
    if (text && *text)
        HTML(exhibit->out, markup, text);
}

static void write_finding(const HtmlExhibit *exhibit, const rfa_finding *finding, size_t number) {
    Buffer *out = exhibit->out;
    const char *severity = rfa_severity_name(finding->severity);
    HTML(out, "<li class=\"finding $\"", finding->waiver ? "waived" : severity);
    write_links(exhibit, &finding->place, finding->claim);
    HTML(out, "<p class=\"head\"><b>$. $$</b> <code>$</code> ", arena_printf(exhibit->arena, "%zu", number),
         finding->waiver ? "waived " : "", severity, finding->rule);
    write_place(exhibit, &finding->place);
    HTML(out, "<p class=\"message\">$<ul>", finding->message);
    for (size_t i = 0; i < finding->note_count; i++)
        HTML(out, "<li>$", finding->notes[i]);
    buffer_puts(out, "</ul>");
    if (!phrase_notes_cite(finding))
        write_if_any(exhibit, "<p class=\"cite\">$", finding->cite);
    write_if_any(exhibit, "<p class=\"waiver\">Waived: $", finding->waiver);
    buffer_puts(out, "</li>\n");
}

void html_write_findings(const HtmlExhibit *exhibit) {
    const rfa_audit *audit = exhibit->audit;
    buffer_puts(exhibit->out, "<aside>");
    if (audit->claim_count)
        buffer_puts(exhibit->out,
                    "<section class=\"inspector\" hidden><h2>Chosen claim</h2><div aria-live=\"polite\">"
                    "<p class=\"hint\">Choose a marked number to see its working and light up its "
                    "<span class=\"lit\">inputs</span>.</div></section>\n");
    buffer_puts(exhibit->out, "<section class=\"findings\"><h2>Findings</h2>");
    buffer_puts(exhibit->out, audit->finding_count ? "<ol>\n" : "<p class=\"hint\">None.");
    const rfa_finding **ranked = rank_findings(exhibit->arena, audit);
    for (size_t i = 0; i < audit->finding_count; i++)
        write_finding(exhibit, ranked[i], i + 1);
    buffer_puts(exhibit->out, audit->finding_count ? "</ol></section></aside>\n" : "</section></aside>\n");
}

static void write_claim(const HtmlExhibit *exhibit, const rfa_claim *claim) {
    const char *status = rfa_status_name(claim->status);
    HTML(exhibit->out, "<tr id=\"$\" class=\"$\"", html_claim_id(exhibit, claim), status);
    write_links(exhibit, &claim->place, claim);
    buffer_puts(exhibit->out, "<td>");
    write_place(exhibit, &claim->place);
    HTML(exhibit->out, "<td>$<td><b>$</b> $<td><span class=\"status\">$</span><td>", claim->title,
         claim->stated, claim->unit, status);
    write_if_any(exhibit, "<p class=\"formula\">$", claim->working);
    write_if_any(exhibit, "<p>$", claim->reason);
    write_if_any(exhibit, "<p class=\"cite\">$", claim->cite);
    buffer_puts(exhibit->out, "</tr>\n");
}

void html_write_working(const HtmlExhibit *exhibit) {
    if (!exhibit->audit->claim_count)
        return;
    buffer_puts(exhibit->out,
                "<section class=\"working\"><h2>Working of every claim</h2><table class=\"list\"><thead>"
                "<tr><th>Place<th>Claim<th>Printed<th>Status<th>Working<tbody>\n");
    for (size_t i = 0; i < exhibit->audit->claim_count; i++)
        write_claim(exhibit, &exhibit->audit->claims[i]);
    buffer_puts(exhibit->out, "</table></section>\n");
}
