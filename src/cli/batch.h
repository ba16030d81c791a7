/* Audits the files and folders of a command line and prints one report: the body of `check` and `extract`. */
#ifndef RFA_CLI_BATCH_H
#define RFA_CLI_BATCH_H

#include "cli/setup.h"
#include "report/report.h"

/* The format that `option` names, or else the one for the extension of --output, or else the first. `formats`
 * ends with NULL. NULL after complaining. */
const ReportFormat *batch_choose_format(const Arguments *arguments, const Option *option,
                                        const ReportFormat *const *formats);

typedef struct {
    bool is_written;     /* if not, it has complained */
    ReportTotals totals; /* unreadable exhibits are only counted */
    FailLevel fail_on;
} BatchResult;

BatchResult batch_run(const Arguments *arguments, const ReportFormat *format, bool explain);

#endif
