#include "cli/batch.h"

static const Option FORMAT = {"--format", 'f', "NAME", "table (default) or json, which is one object a line"};

static const ReportFormat *const FORMATS[] = {&REPORT_QUANTITY_TABLE, &REPORT_QUANTITY_JSON, NULL};

static int run(const Arguments *arguments) {
    const ReportFormat *format = batch_choose_format(arguments, &FORMAT, FORMATS);
    if (!format)
        return EXIT_TROUBLE;
    BatchResult result = batch_run(arguments, format, false);
    return result.is_written && !result.totals.unreadable ? EXIT_CLEAN : EXIT_TROUBLE;
}

const Command COMMAND_EXTRACT = {
    .name = "extract",
    .operands = "PATH...",
    .summary = "list the FCC IDs and quantities that are read from exhibits",
    .options = (const Option *const[]){&FORMAT, &OPTION_OUTPUT, &OPTION_RULES, &OPTION_CONFIG,
                                       &OPTION_NO_CONFIG, &OPTION_ENCODING, &OPTION_JOBS, NULL},
    .details = "A PATH is a PDF, DOCX or text file, a folder of them, or - for standard input.\n\n"
               "Examples:\n"
               "  rfaudit extract exhibit.pdf\n"
               "  rfaudit extract --format json filings/\n",
    .run = run,
};
