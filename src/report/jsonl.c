/* One JSON object a line. docs/reports.md describes the keys; those that exist never change. */
#include "report/json.h"
#include "report/report.h"

/* Opens an object in a list with the keys of its place. */
static void open_item(Buffer *out, size_t index, const rfa_place *place) {
    if (index)
        json_put_raw(out, ",");
    json_put_raw(out, "{\"line\":");
    json_put_count(out, place->line);
    json_put_raw(out, ",\"column\":");
    json_put_count(out, place->column);
    if (place->page) {
        json_put_raw(out, ",\"page\":");
        json_put_count(out, place->page);
    }
}

static void put_fcc_ids(Buffer *out, const rfa_audit *audit) {
    json_put_raw(out, ",\"fcc_ids\":[");
    for (size_t i = 0; i < audit->fcc_id_count; i++)
        json_put_text(out, i ? "," : "", audit->fcc_ids[i].id);
    json_put_raw(out, "],\"fcc_id_parts\":[");
    for (size_t i = 0; i < audit->fcc_id_count; i++) {
        const rfa_fcc_id *id = &audit->fcc_ids[i];
        open_item(out, i, &id->place);
        json_put_text(out, ",\"grantee\":", id->grantee);
        json_put_text(out, ",\"product\":", id->product);
        json_put_raw(out, id->well_formed ? ",\"well_formed\":true}" : ",\"well_formed\":false}");
    }
    json_put_raw(out, "]");
}

static void put_quantities(Buffer *out, const rfa_audit *audit, bool in_full) {
    json_put_raw(out, ",\"quantities\":[");
    for (size_t i = 0; i < audit->quantity_count; i++) {
        const rfa_quantity *quantity = &audit->quantities[i];
        open_item(out, i, &quantity->place);
        json_put_text(out, ",\"kind\":", quantity->kind);
        json_put_text(out, ",\"stated\":", quantity->stated);
        json_put_text(out, ",\"unit\":", quantity->unit);
        if (in_full) {
            json_put_figure(out, ",\"value\":", quantity->value);
            json_put_figure(out, ",\"decimals\":", quantity->decimals);
            json_put_raw(out, quantity->measured ? ",\"measured\":true" : ",\"measured\":false");
        }
        json_put_raw(out, "}");
    }
    json_put_raw(out, "]");
}

static void put_working(Buffer *out, const rfa_claim *claim) {
    json_put_optional(out, ",\"working\":", claim->working);
    json_put_optional(out, ",\"cite\":", claim->cite);
    json_put_figure(out, ",\"low\":", claim->low);
    json_put_figure(out, ",\"high\":", claim->high);
    json_put_raw(out, ",\"inputs\":[");
    for (size_t i = 0; i < claim->input_count; i++) {
        open_item(out, i, &claim->inputs[i]);
        json_put_raw(out, "}");
    }
    json_put_raw(out, "]");
}

static void put_claims(Buffer *out, const rfa_audit *audit, bool explain) {
    json_put_raw(out, ",\"claims\":[");
    for (size_t i = 0; i < audit->claim_count; i++) {
        const rfa_claim *claim = &audit->claims[i];
        open_item(out, i, &claim->place);
        json_put_text(out, ",\"kind\":", claim->kind);
        json_put_text(out, ",\"stated\":", claim->stated);
        json_put_text(out, ",\"unit\":", claim->unit);
        json_put_raw(out, ",\"recomputed\":");
        json_put_number(out, claim->recomputed);
        json_put_text(out, ",\"status\":", rfa_status_name(claim->status));
        json_put_optional(out, ",\"method\":", claim->method);
        json_put_optional(out, ",\"reason\":", claim->reason);
        if (explain)
            put_working(out, claim);
        json_put_raw(out, "}");
    }
    json_put_raw(out, "]");
}

static void put_findings(Buffer *out, const rfa_audit *audit, bool explain) {
    json_put_raw(out, ",\"findings\":[");
    for (size_t i = 0; i < audit->finding_count; i++) {
        const rfa_finding *finding = &audit->findings[i];
        open_item(out, i, &finding->place);
        json_put_text(out, ",\"rule\":", finding->rule);
        json_put_text(out, ",\"severity\":", rfa_severity_name(finding->severity));
        json_put_text(out, ",\"message\":", finding->message);
        json_put_optional(out, ",\"stated\":", finding->stated);
        json_put_optional(out, ",\"expected\":", finding->expected);
        json_put_optional(out, ",\"method\":", finding->method);
        json_put_optional(out, ",\"cite\":", finding->cite);
        json_put_optional(out, ",\"waived\":", finding->waiver);
        if (finding->changes_verdict)
            json_put_raw(out, ",\"changes_verdict\":true");
        if (explain) {
            json_put_raw(out, ",\"notes\":");
            json_put_strings(out, finding->notes, finding->note_count);
        }
        json_put_raw(out, "}");
    }
    json_put_raw(out, "]");
}

static void put_transmitters(Buffer *out, const rfa_audit *audit, bool explain) {
    json_put_raw(out, ",\"transmitters\":[");
    for (size_t i = 0; i < audit->transmitter_count; i++) {
        const rfa_transmitter *transmitter = &audit->transmitters[i];
        open_item(out, i, &transmitter->place);
        json_put_transmitter_keys(out, transmitter, explain);
        if (transmitter == audit->worst)
            json_put_raw(out, ",\"worst\":true");
        json_put_raw(out, "}");
    }
    json_put_raw(out, "]");
}

static void open_exhibit(Buffer *out, const rfa_audit *audit) {
    /* Room for a usual line, so that the buffer is not copied as it grows. */
    buffer_reserve(out, 2048 + 96 * audit->quantity_count + 192 * audit->claim_count);
    json_put_text(out, "{\"schema\":1,\"file\":", audit->file);
    json_put_optional(out, ",\"error\":", audit->error);
    put_fcc_ids(out, audit);
}

static void close_exhibit(Buffer *out, const rfa_audit *audit) {
    if (audit->unknown_heading_count) {
        json_put_raw(out, ",\"unknown_headings\":");
        json_put_strings(out, audit->unknown_headings, audit->unknown_heading_count);
    }
    json_put_raw(out, "}\n");
}

static void write_audit(Buffer *out, const rfa_audit *audit, size_t number, const ReportOptions *options) {
    (void)number;
    open_exhibit(out, audit);
    json_put_raw(out, ",\"methods\":");
    json_put_strings(out, audit->methods, audit->method_count);
    json_put_text(out, ",\"verdict\":", rfa_verdict_name(audit->verdict));
    put_quantities(out, audit, options->explain);
    put_claims(out, audit, options->explain);
    put_findings(out, audit, options->explain);
    put_transmitters(out, audit, options->explain);
    close_exhibit(out, audit);
}

static void write_quantities(Buffer *out, const rfa_audit *audit, size_t number,
                             const ReportOptions *options) {
    (void)number;
    (void)options;
    open_exhibit(out, audit);
    put_quantities(out, audit, true);
    close_exhibit(out, audit);
}

const ReportFormat REPORT_JSONL = {.name = "jsonl", .extensions = {"jsonl", "json"}, .exhibit = write_audit};
const ReportFormat REPORT_QUANTITY_JSON = {
    .name = "json", .extensions = {"json", "jsonl"}, .exhibit = write_quantities};
