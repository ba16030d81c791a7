#include "report/report.h"

bool report_recomputed_nothing(const rfa_audit *audit) {
    return !audit->error && audit->status_counts[RFA_UNCHECKED] == audit->claim_count;
}

ReportTotals report_totals_of(const rfa_audit *audit) {
    ReportTotals totals = {.exhibits = 1, .not_recomputed = report_recomputed_nothing(audit)};
    if (audit->error)
        totals.unreadable++;
    else
        totals.verdicts[audit->verdict]++;
    for (size_t i = 0; i < audit->finding_count; i++) {
        if (audit->findings[i].waiver)
            totals.waived++;
        else
            totals.findings[audit->findings[i].severity]++;
    }
    return totals;
}

void report_totals_add(ReportTotals *sum, const ReportTotals *part) {
    sum->exhibits += part->exhibits;
    sum->unreadable += part->unreadable;
    sum->not_recomputed += part->not_recomputed;
    sum->waived += part->waived;
    for (size_t i = 0; i < COUNT_OF(sum->verdicts); i++)
        sum->verdicts[i] += part->verdicts[i];
    for (size_t i = 0; i < COUNT_OF(sum->findings); i++)
        sum->findings[i] += part->findings[i];
}
