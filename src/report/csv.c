/* A row for each finding, as RFC 4180 has it. */
#include "report/escape.h"
#include "report/phrases.h"

static void write_header(Buffer *out, const ReportOptions *options) {
    (void)options;
    /* Without the byte-order mark, Excel takes UTF-8 for the system's code page. */
    buffer_puts(out,
                "\xEF\xBB\xBF"
                "file,fcc_id,verdict,page,line,column,severity,rule,message,printed,should_be,method,clause,"
                "changes_verdict,waived,notes\r\n");
}

static void put_text(Buffer *out, const char *text) {
    if (text && *text)
        escape_csv(out, text);
    buffer_putc(out, ',');
}

static void put_position(Buffer *out, unsigned position) {
    if (position)
        buffer_printf(out, "%u", position);
    buffer_putc(out, ',');
}

static void write_row(Buffer *out, const rfa_audit *audit, const rfa_finding *finding) {
    put_text(out, audit->file);
    put_text(out, audit->fcc_id_count ? phrase_fcc_ids(out->arena, audit) : "");
    put_text(out, rfa_verdict_name(audit->verdict));
    put_position(out, finding->place.page);
    put_position(out, finding->place.line);
    put_position(out, finding->place.column);
    put_text(out, rfa_severity_name(finding->severity));
    put_text(out, finding->rule);
    put_text(out, finding->message);
    put_text(out, finding->stated);
    put_text(out, finding->expected);
    put_text(out, finding->method);
    put_text(out, finding->cite);
    put_text(out, finding->changes_verdict ? "yes" : "no");
    put_text(out, finding->waiver);
    escape_csv(out, phrase_notes(out->arena, finding, "; "));
    buffer_puts(out, "\r\n");
}

static void write_exhibit(Buffer *out, const rfa_audit *audit, size_t number, const ReportOptions *options) {
    (void)number;
    (void)options;
    const rfa_finding *failure = phrase_failure_as_finding(out->arena, audit);
    if (failure)
        write_row(out, audit, failure);
    for (size_t i = 0; i < audit->finding_count; i++)
        write_row(out, audit, &audit->findings[i]);
}

const ReportFormat REPORT_CSV = {
    .name = "csv", .extensions = {"csv"}, .begin = write_header, .exhibit = write_exhibit};
