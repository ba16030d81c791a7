/* The wording that the formats share. Each function returns plain text that its caller still has to escape.
 */
#ifndef RFA_REPORT_PHRASES_H
#define RFA_REPORT_PHRASES_H

#include "report/report.h"

extern const char PHRASE_NOTHING_RECOMPUTED[];

const char *phrase_capitalised(Arena *arena, const char *text);
/* "working (cite)" */
const char *phrase_cited(Arena *arena, const char *working, const char *cite);
const char *phrase_notes(Arena *arena, const rfa_finding *finding, const char *separator);
/* Whether the notes name the clause already. */
bool phrase_notes_cite(const rfa_finding *finding);
/* "5 mm"; four significant digits. */
const char *phrase_amount(Arena *arena, double value, const char *unit);
/* "1 error", "2 errors" */
const char *phrase_count(Arena *arena, size_t count, const char *noun);
/* "page 2, line 35", or "whole exhibit". */
const char *phrase_place(Arena *arena, const rfa_place *place);
/* "exclusion value 0.86" */
const char *phrase_claim(Arena *arena, const rfa_claim *claim);
/* "0.86 stands for 0.855 to 0.865" */
const char *phrase_bounds(Arena *arena, const rfa_claim *claim);

/* "BLE, 2480 MHz, 2.5 mW, 5 mm" */
const char *phrase_transmitter(Arena *arena, const rfa_transmitter *transmitter);
/* "exclusion value 0.9, limit 3" */
const char *phrase_comparison(Arena *arena, const rfa_transmitter *transmitter);
/* "30 %" */
const char *phrase_share(Arena *arena, double share);
/* "30 % of the limit, a margin of 5.2 dB" */
const char *phrase_margin(Arena *arena, double share);

const char *phrase_fcc_ids(Arena *arena, const rfa_audit *audit);
/* The title of the rule set `id`. */
const char *phrase_method(const rfa_rules *rules, const char *id);
const char *phrase_methods(Arena *arena, const rfa_audit *audit, const rfa_rules *rules);
/* "3 ok, 0 rounding, 1 wrong, 0 unchecked" */
const char *phrase_claim_counts(Arena *arena, const rfa_audit *audit);
/* "1 error, 2 notes, 1 waived", or "none". */
const char *phrase_finding_counts(Arena *arena, const ReportTotals *totals);
/* "12 exhibits: 10 comply, 1 exceeds, 1 unreadable" */
const char *phrase_totals(Arena *arena, const ReportTotals *totals);

/* For formats that list only findings, where saying nothing would read as a pass: one that stands for an
 * unreadable file or an exhibit in which nothing was recomputed. NULL for other exhibits. */
const rfa_finding *phrase_failure_as_finding(Arena *arena, const rfa_audit *audit);

#endif
