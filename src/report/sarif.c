/* SARIF 2.1.0: one run, with a result for each finding. */
#include "base/ascii.h"
#include "report/json.h"
#include "report/phrases.h"
#include "rules/catalog.h"

static void write_tool(Buffer *out, const ReportOptions *options) {
    json_put_text(out,
                  "{\"$schema\":\"https://json.schemastore.org/sarif-2.1.0.json\",\"version\":\"2.1.0\",\n"
                  "\"runs\":[{\"columnKind\":\"unicodeCodePoints\",\"tool\":{\"driver\":{\"name\":"
                  "\"rfaudit\",\"version\":",
                  rfa_version());
    json_put_raw(out, ",\"rules\":[");
    const FindingInfo *rule;
    for (size_t i = 0; (rule = rules_finding_at(options->rules, i)); i++) {
        json_put_text(out, i ? ",\n{\"id\":" : "\n{\"id\":", rule->id);
        json_put_text(out, ",\"shortDescription\":{\"text\":", rule->summary);
        json_put_text(out, "},\"defaultConfiguration\":{\"level\":", rfa_severity_name(rule->severity));
        json_put_raw(out, "}}");
    }
    json_put_raw(out, "]}},\n\"results\":[");
}

static void put_uri(Buffer *out, const char *path) {
    json_put_raw(out, *path == '/' ? "\"file://" : "\"");
    for (; *path; path++) {
        if (ascii_alnum(*path) || strchr("/-._~", *path))
            buffer_putc(out, *path);
        else
            buffer_printf(out, "%%%02X", (unsigned char)*path);
    }
    json_put_raw(out, "\"");
}

static void put_location(Buffer *out, const rfa_audit *audit, const rfa_place *place) {
    json_put_raw(out, ",\"locations\":[{\"physicalLocation\":{\"artifactLocation\":{\"uri\":");
    put_uri(out, audit->file);
    /* Code review sites refuse a result without a line, so one about the whole exhibit gets the first. */
    buffer_printf(out, "},\"region\":{\"startLine\":%u", place->line ? place->line : 1);
    if (place->line) {
        unsigned end = place->column;
        const char *text = audit->text + place->offset;
        for (size_t i = 0; i < place->length && text[i] != '\n'; i++)
            end += !utf8_continuation(text[i]);
        buffer_printf(out, ",\"startColumn\":%u,\"endColumn\":%u", place->column, end);
    }
    json_put_raw(out, "}}}]");
}

/* In a SARIF message, square brackets make a link and braces a placeholder. */
static const char *literal_message(Arena *arena, const char *text) {
    Buffer literal = {.arena = arena};
    for (; *text; text++) {
        if (*text == '[' || *text == ']')
            buffer_putc(&literal, '\\');
        else if (*text == '{' || *text == '}')
            buffer_putc(&literal, *text);
        buffer_putc(&literal, *text);
    }
    return buffer_string(&literal);
}

static void write_result(Buffer *out, const rfa_audit *audit, const rfa_finding *finding) {
    Arena *arena = out->arena;
    const char *message = finding->note_count ? arena_printf(arena, "%s\n%s", finding->message,
                                                             phrase_notes(arena, finding, "\n"))
                                              : finding->message;
    json_put_text(out, "\n{\"ruleId\":", finding->rule);
    json_put_text(out, ",\"level\":", rfa_severity_name(finding->severity));
    json_put_text(out, ",\"message\":{\"text\":", literal_message(arena, message));
    json_put_raw(out, "}");
    put_location(out, audit, &finding->place);
    if (finding->waiver) {
        json_put_text(out,
                      ",\"suppressions\":[{\"kind\":\"external\",\"status\":\"accepted\",\"justification\":",
                      finding->waiver);
        json_put_raw(out, "}]");
    }
    buffer_printf(out, ",\"properties\":{\"changesVerdict\":%s", finding->changes_verdict ? "true" : "false");
    if (finding->place.page)
        buffer_printf(out, ",\"page\":%u", finding->place.page);
    json_put_optional(out, ",\"stated\":", finding->stated);
    json_put_optional(out, ",\"expected\":", finding->expected);
    json_put_optional(out, ",\"cite\":", finding->cite);
    json_put_raw(out, "}}");
}

static void write_exhibit(Buffer *out, const rfa_audit *audit, size_t number, const ReportOptions *options) {
    (void)number;
    (void)options;
    const rfa_finding *failure = phrase_failure_as_finding(out->arena, audit);
    if (failure)
        write_result(out, audit, failure);
    for (size_t i = 0; i < audit->finding_count; i++) {
        if (i || failure)
            json_put_raw(out, ",");
        write_result(out, audit, &audit->findings[i]);
    }
}

static void write_end(Buffer *out, const ReportTotals *totals, const ReportOptions *options) {
    (void)options;
    buffer_printf(out, "],\n\"invocations\":[{\"executionSuccessful\":%s}]}]}\n",
                  totals->unreadable ? "false" : "true");
}

const ReportFormat REPORT_SARIF = {.name = "sarif",
                                   .extensions = {"sarif"},
                                   .begin = write_tool,
                                   .exhibit = write_exhibit,
                                   .separator = ",",
                                   .end = write_end};
