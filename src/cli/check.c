#include "cli/batch.h"

static const Option FORMAT = {"--format", 'f', "NAME", "text (default), jsonl, html, markdown, csv or sarif"};
static const Option EXPLAIN = {"--explain", 0, NULL, "show the working of every claim, the right ones too"};

static const ReportFormat *const FORMATS[] = {&REPORT_TEXT, &REPORT_JSONL, &REPORT_HTML, &REPORT_MARKDOWN,
                                              &REPORT_CSV,  &REPORT_SARIF, NULL};

static int exit_status(const ReportTotals *totals, FailLevel fail_on) {
    if (totals->unreadable)
        return EXIT_TROUBLE;
    for (size_t severity = fail_on; severity < COUNT_OF(totals->findings); severity++)
        if (totals->findings[severity])
            return EXIT_FINDINGS;
    return totals->not_recomputed ? EXIT_NOTHING_RECOMPUTED : EXIT_CLEAN;
}

static int run(const Arguments *arguments) {
    const ReportFormat *format = batch_choose_format(arguments, &FORMAT, FORMATS);
    if (!format)
        return EXIT_TROUBLE;
    BatchResult result = batch_run(arguments, format, arguments_value(arguments, &EXPLAIN));
    return result.is_written ? exit_status(&result.totals, result.fail_on) : EXIT_TROUBLE;
}

const Command COMMAND_CHECK = {
    .name = "check",
    .operands = "PATH...",
    .summary = "recompute the numbers of exhibits and report what is wrong",
    .options = (const Option *const[]){&FORMAT, &OPTION_OUTPUT, &EXPLAIN, &OPTION_FAIL_ON, &OPTION_RULES,
                                       &OPTION_CONFIG, &OPTION_NO_CONFIG, &OPTION_METHOD, &OPTION_ENCODING,
                                       &OPTION_JOBS, NULL},
    .details = "A PATH is a PDF, DOCX or text file, a folder of them, or - for standard input.\n\n"
               "Exit status (of several, the first of 2, 1, 3 wins):\n"
               "  0  no finding at or above --fail-on\n"
               "  1  such a finding\n"
               "  2  bad usage, bad rules or an unreadable file\n"
               "  3  an exhibit in which nothing could be recomputed\n\n"
               "Examples:\n"
               "  rfaudit check exhibit.pdf --explain\n"
               "  rfaudit check exhibit.pdf --output report.html\n"
               "  rfaudit check --rules strict --fail-on warning drafts/\n"
               "  rfaudit check --format jsonl filings/ > results.jsonl\n",
    .run = run,
};
