#include "sweep/sweep.h"
#include "base/ascii.h"
#include "cli/progress.h"
#include "cli/storing.h"
#include "sweep/compare/compare.h"
#include "sweep/identity.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

static const Option FILES_FROM = {"--files-from", 0, "LIST",
                                  "also take the paths in LIST, one a line; - is standard input"};
static const Option NULL_SEPARATED = {"--null", '0', NULL,
                                      "the paths in LIST end in NUL, as from find -print0"};
static const Option TEXT_FIELD = {"--text-field", 0, "NAME",
                                  "the field of JSON Lines that holds the exhibit (default: text)"};
static const Option ID_FIELD = {"--id-field", 0, "NAME", "the field that names it (default: id)"};
static const Option SHARD = {"--shard", 0, "I/N", "take only part I of N of the exhibits; I counts from 1"};

/* The store has them all; these are to catch a slip such as a wrong --text-field while the sweep is young. */
enum { SHOWN_ERRORS = 10 };

typedef struct {
    Progress progress;
    size_t errors;
} Observer;

static void observe(void *context, const SweepCounts *counts, const char *path, const char *error) {
    Observer *observer = context;
    if (error && observer->errors++ <= SHOWN_ERRORS) {
        progress_clear(&observer->progress);
        if (observer->errors <= SHOWN_ERRORS)
            complain("%s: %s", path, error);
        else
            complain("more exhibits cannot be read; 'rfaudit report' lists the causes");
    }
    progress_update(&observer->progress, counts->audited + counts->unchanged + counts->elsewhere);
}

static bool read_shard(const char *text, SweepPlan *plan) {
    plan->shard_count = 1;
    if (!text)
        return true;
    char *slash = NULL, *end = NULL;
    long part = strtol(text, &slash, 10);
    long count = *slash == '/' && ascii_digit(slash[1]) ? strtol(slash + 1, &end, 10) : 0;
    if (!end || *end || part < 1 || part > count || count > INT_MAX)
        return complain("--shard takes I/N with I from 1 to N, such as 2/8, not '%s'", text);
    plan->shard = (unsigned)part - 1;
    plan->shard_count = (unsigned)count;
    return true;
}

static bool read_sources(const Arguments *arguments, SourceOptions *options) {
    *options =
        (SourceOptions){arguments->operands.items,
                        arguments->operands.count,
                        arguments_value(arguments, &FILES_FROM),
                        arguments_value(arguments, &NULL_SEPARATED) ? '\0' : '\n',
                        {arguments_value(arguments, &TEXT_FIELD), arguments_value(arguments, &ID_FIELD)}};
    if (!options->count && !options->list)
        return complain("name a folder of exhibits, a JSON Lines file, or a list with --files-from");
    size_t standard_inputs = options->list && strcmp(options->list, "-") == 0;
    for (size_t i = 0; i < options->count; i++) {
        if (!*options->paths[i])
            return complain("one of the paths is empty");
        standard_inputs += strcmp(options->paths[i], "-") == 0;
    }
    return standard_inputs < 2 || complain("standard input can be read only once");
}

static bool check_list(const Sources *sources) {
    return !sources->list.failure ||
           complain("cannot read the list %s: %s", sources->options.list, strerror(sources->list.failure));
}

static bool sweep_into(const char *path, Arena *arena, const Setup *setup, SweepPlan plan) {
    Store store;
    if (!storing_open(&store, path))
        return false;
    Observer observer = {.progress = progress_start()};
    if (observer.progress.is_on) {
        progress_say(&observer.progress, "Counting the exhibits");
        observer.progress.total = sources_count(&plan.sources->options);
    }
    plan.observe = observe;
    plan.observer = &observer;
    SweepCounts counts = sweep_run(&plan, &store);
    progress_say(&observer.progress, "Comparing the exhibits");
    compare_exhibits(&store, setup->rules, &setup->house, plan.auditor);
    progress_clear(&observer.progress);
    const char *done = arena_printf(arena, "%zu audited, %zu unchanged, %zu removed", counts.audited,
                                    counts.unchanged, counts.removed);
    return storing_finish(&store, arena, done) && check_list(plan.sources) && !counts.unopened;
}

static int run(const Arguments *arguments) {
    SourceOptions options;
    SweepPlan plan = {0};
    Setup setup;
    const char *path = read_sources(arguments, &options) ? storing_path(arguments) : NULL;
    if (!path || !read_shard(arguments_value(arguments, &SHARD), &plan) || !setup_load(&setup, arguments))
        return EXIT_TROUBLE;
    Sources sources;
    sources_open(&sources, &options);
    plan.sources = &sources;
    plan.scanners = check_list(&sources) ? setup_scanners(&setup, arguments->arena, setup.jobs) : NULL;
    plan.threads = setup.jobs;
    plan.house = &setup.house;
    plan.auditor = identity_of_auditor(setup.rules, &setup.house, &setup.scanning);
    bool is_done = plan.scanners && sweep_into(path, arguments->arena, &setup, plan);
    if (plan.scanners)
        setup_free_scanners(plan.scanners);
    sources_close(&sources);
    setup_free(&setup);
    return is_done ? EXIT_CLEAN : EXIT_TROUBLE;
}

const Command COMMAND_SWEEP = {
    .name = "sweep",
    .operands = "PATH... --db FILE",
    .summary = "audit a whole corpus into a store, and compare its exhibits",
    .options = (const Option *const[]){&OPTION_DB, &FILES_FROM, &NULL_SEPARATED, &TEXT_FIELD, &ID_FIELD,
                                       &SHARD, &OPTION_RULES, &OPTION_CONFIG, &OPTION_NO_CONFIG,
                                       &OPTION_METHOD, &OPTION_ENCODING, &OPTION_JOBS, NULL},
    .details =
        "A PATH is an exhibit, a folder of them, a .jsonl file, or - for JSON Lines on standard input.\n"
        "Run again, it audits only what has changed or was not reached.\n\n"
        "Exit status:\n"
        "  0  the sweep finished, whatever it found\n"
        "  2  bad usage, bad rules, a PATH that cannot be opened, or a store that cannot be written\n\n"
        "Examples:\n"
        "  rfaudit sweep filings/ --db filings.db && rfaudit report filings.db\n"
        "  find filings -name '*exposure*.pdf' | rfaudit sweep --files-from - --db filings.db\n"
        "  rfaudit sweep dump.jsonl --text-field body --id-field url --db dump.db\n"
        "  parallel rfaudit sweep filings/ --shard {}/4 --db part-{}.db ::: 1 2 3 4\n",
    .run = run,
};
