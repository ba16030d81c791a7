#include "base/spelling.h"
#include "cli/batch.h"
#include "cli/output.h"
#include "report/corpus/corpus.h"

#include <stdlib.h>
#include <string.h>

static const Option FORMAT = {"--format", 'f', "NAME", "text (default), json, csv or html"};
static const Option SECTION = {"--section", 's', "NAME", "only this section (default for CSV: review)"};
static const Option TOP = {"--top", 0, "N",
                           "rows of each ranking, or 'all' (default: 10 in text, 100 in HTML, else all)"};

typedef struct {
    ReportFormat naming; /* first, so that a pointer to it is one to the whole */
    void (*write)(Buffer *out, const CorpusReport *report);
    size_t top, members;
    const char *section; /* the default, for a format that holds only one */
} CorpusFormat;

static const CorpusFormat TEXT = {{.name = "text", .extensions = {"txt"}}, corpus_write_text, 10, 5, NULL};
static const CorpusFormat JSON = {
    {.name = "json", .extensions = {"json"}}, corpus_write_json, SIZE_MAX, SIZE_MAX, NULL};
static const CorpusFormat CSV = {
    {.name = "csv", .extensions = {"csv"}}, corpus_write_csv, SIZE_MAX, SIZE_MAX, "review"};
static const CorpusFormat HTML = {
    {.name = "html", .extensions = {"html", "htm"}}, corpus_write_html, 100, 6, NULL};
static const ReportFormat *const FORMATS[] = {&TEXT.naming, &JSON.naming, &CSV.naming, &HTML.naming, NULL};

static bool read_top(const char *text, CorpusFormat *format) {
    if (!text)
        return true;
    if (strcmp(text, "all") == 0) {
        format->top = format->members = SIZE_MAX;
        return true;
    }
    char *end = NULL;
    long top = strtol(text, &end, 10);
    format->top = (size_t)top;
    return (!*end && top > 0) || complain("--top takes a number from 1, or 'all', not '%s'", text);
}

static bool read_section(Arena *arena, const char *id, CorpusFormat *format) {
    if (!id)
        return true;
    format->section = id;
    Spelling spelling = {.arena = arena, .typed = id};
    for (const Section *const *section = CORPUS_SECTIONS; *section; section++) {
        if (strcmp((*section)->id, id) == 0)
            return true;
        spelling_offer(&spelling, (*section)->id);
    }
    return complain("there is no section '%s'; %s", id, spelling_advice(&spelling));
}

static CorpusReport gather_report(Arena *arena, Store *store, const CorpusFormat *format) {
    sql_execute(&store->database, "BEGIN"); /* one moment of a store that a sweep may be writing */
    CorpusReport report = corpus_summarise(arena, store);
    for (const Section *const *section = CORPUS_SECTIONS; *section; section++)
        if (!format->section || strcmp((*section)->id, format->section) == 0)
            VEC_PUSH(arena, report.tables,
                     corpus_gather(arena, store, *section, format->top, format->members));
    return report;
}

static bool write_report(Arena *arena, const CorpusReport *report, const CorpusFormat *format,
                         const char *path) {
    /* A table has no place for them. */
    for (const char *const *caution = corpus_cautions(arena, report);
         format->write == corpus_write_csv && *caution; caution++)
        complain("%s", *caution);
    Buffer text = {.arena = arena};
    format->write(&text, report);
    Output output;
    if (!output_open(&output, arena, path))
        return false;
    output_write(&output, text.data, text.length);
    return output_close(&output);
}

static int run(const Arguments *arguments) {
    Arena *arena = arguments->arena;
    const ReportFormat *chosen = batch_choose_format(arguments, &FORMAT, FORMATS);
    if (!chosen)
        return EXIT_TROUBLE;
    CorpusFormat format = *(const CorpusFormat *)chosen;
    if (!read_top(arguments_value(arguments, &TOP), &format) ||
        !read_section(arena, arguments_value(arguments, &SECTION), &format))
        return EXIT_TROUBLE;
    if (arguments->operands.count != 1) {
        complain("name one store that rfaudit sweep has written; rfaudit merge joins several");
        return EXIT_TROUBLE;
    }
    const char *path = arguments_value(arguments, &OPTION_OUTPUT);
    Store store;
    if (store_open(&store, arguments->operands.items[0], STORE_READ) && path &&
        store_owns_file(&store, arena, path))
        sql_fail(&store.database, "--output would overwrite the store");
    CorpusReport report = gather_report(arena, &store, &format);
    bool is_read = !store.database.error || complain("%s", store.database.error);
    store_close(&store);
    return is_read && write_report(arena, &report, &format, path) ? EXIT_CLEAN : EXIT_TROUBLE;
}

const Command COMMAND_REPORT = {
    .name = "report",
    .operands = "STORE",
    .summary = "sum up a sweep: what was understood, who erred, where to start",
    .options = (const Option *const[]){&FORMAT, &OPTION_OUTPUT, &SECTION, &TOP, NULL},
    .details = "Sections: coverage, claims, margins, review, groups, kinds, quantities, methods, grantees,\n"
               "unchecked, headings, unreadable.\n\n"
               "Examples:\n"
               "  rfaudit report filings.db\n"
               "  rfaudit report filings.db --output filings.html\n"
               "  rfaudit report filings.db --section grantees --output grantees.csv\n",
    .run = run,
};
