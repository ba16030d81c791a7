/* The last stage. In: an audit. Out: its report in one format, appended to a Buffer.
 *
 * A report of many exhibits is `begin`, each `index_entry`, `index_end`, each `exhibit`, and `end`. Exhibits
 * are rendered independently of each other, so threads may render them and one may print them in order. */
#ifndef RFA_REPORT_REPORT_H
#define RFA_REPORT_REPORT_H

#include "base/buffer.h"
#include "rfaudit.h"

typedef struct {
    const rfa_rules *rules;
    const char *house_rules; /* the file's path, or NULL */
    bool explain;            /* show the working of every claim */
    bool colour;             /* for a terminal */
    bool several;            /* there may be more than one exhibit */
} ReportOptions;

typedef struct {
    size_t exhibits, unreadable;
    size_t not_recomputed; /* readable, but without a claim that could be recomputed */
    size_t verdicts[3];    /* readable exhibits by rfa_verdict */
    size_t findings[3];    /* by rfa_severity, without the waived */
    size_t waived;
} ReportTotals;

/* `number` counts the exhibits from 1. */
typedef void ReportExhibit(Buffer *out, const rfa_audit *audit, size_t number, const ReportOptions *options);

/* All but `name` and `exhibit` may be NULL. The index is written only for several exhibits. */
typedef struct {
    const char *name;
    const char *extensions[2]; /* that select the format for --output */
    bool for_terminal;         /* plain lines that a person reads as they come */
    void (*begin)(Buffer *out, const ReportOptions *options);
    ReportExhibit *index_entry;
    void (*index_end)(Buffer *out, const ReportTotals *totals);
    ReportExhibit *exhibit;
    const char *separator; /* between exhibits that write something */
    void (*end)(Buffer *out, const ReportTotals *totals, const ReportOptions *options);
} ReportFormat;

extern const ReportFormat REPORT_TEXT, REPORT_JSONL, REPORT_HTML, REPORT_MARKDOWN, REPORT_CSV, REPORT_SARIF;
/* What was extracted, without the audit. */
extern const ReportFormat REPORT_QUANTITY_TABLE, REPORT_QUANTITY_JSON;

bool report_recomputed_nothing(const rfa_audit *audit);
ReportTotals report_totals_of(const rfa_audit *audit);
void report_totals_add(ReportTotals *sum, const ReportTotals *part);

#endif
