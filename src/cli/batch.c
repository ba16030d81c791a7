#include "cli/batch.h"

#include "base/spelling.h"
#include "cli/output.h"
#include "scanner.h"
#include "sweep/walk.h"
#include "sweep/workers.h"

#include <errno.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    const Setup *setup;
    const ReportFormat *format;
    ReportOptions options;
    rfa_scanner **scanners;
    Preload *preload; /* of the only exhibit, or NULL */

    Walk walk;
    size_t started;
    bool replaces_file; /* --output names an existing file: `replaced` */
    struct stat replaced;

    Output output;
    Output spool;         /* holds the exhibits back while the index is written; no stream without an index */
    bool errors_are_seen; /* the report shows unreadable files in the place where complaints go */
    bool needs_separator;
    ReportTotals totals;
} Batch;

typedef struct {
    WalkEntry entry;
    size_t number;
    Buffer index_entry, report;
    ReportTotals totals;
} Job;

static bool has_extension(const ReportFormat *format, const char *path) {
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot && i < COUNT_OF(format->extensions); i++)
        if (format->extensions[i] && strcasecmp(dot + 1, format->extensions[i]) == 0)
            return true;
    return false;
}

const ReportFormat *batch_choose_format(const Arguments *arguments, const Option *option,
                                        const ReportFormat *const *formats) {
    const char *name = arguments_value(arguments, option), *path = arguments_value(arguments, &OPTION_OUTPUT);
    if (!name && (!path || !strchr(basename(path), '.')))
        return formats[0];
    Spelling spelling = {.arena = arguments->arena, .typed = name ? name : ""};
    for (; *formats; formats++) {
        if (name ? strcmp((*formats)->name, name) == 0 : has_extension(*formats, path))
            return *formats;
        spelling_offer(&spelling, (*formats)->name);
    }
    if (name)
        complain("there is no format '%s'; %s", name, spelling_advice(&spelling));
    else
        complain("the extension of %s names no format; add --format and %s", path,
                 spelling_advice(&spelling));
    return NULL;
}

static bool same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool is_replaced_file(const Batch *batch, const char *path) {
    struct stat status;
    return batch->replaces_file && stat(path, &status) == 0 && same_file(&status, &batch->replaced);
}

static void *next_job(void *context, Arena *arena) {
    Batch *batch = context;
    Job *job = ARENA_NEW(arena, Job);
    /* The last run's report may lie in a folder of exhibits. */
    do {
        if (!walk_next(&batch->walk, arena, &job->entry))
            return NULL;
    } while (is_replaced_file(batch, job->entry.path));
    job->number = ++batch->started;
    job->index_entry.arena = job->report.arena = arena;
    return job;
}

static void audit_job(void *context, unsigned thread, Arena *arena, void *item) {
    const Batch *batch = context;
    Job *job = item;
    const rfa_audit unreadable_folder = {.file = job->entry.path, .error = job->entry.error, .text = ""};
    const rfa_audit *audit = job->entry.error ? &unreadable_folder
                             : batch->preload
                                 ? scanner_audit_preloaded(batch->scanners[thread], batch->preload)
                                 : rfa_audit_file(batch->scanners[thread], job->entry.path);
    audit = house_waive(arena, &batch->setup->house, audit);
    job->totals = report_totals_of(audit);
    if (audit->error)
        job->entry.error = arena_copy(arena, audit->error, strlen(audit->error));
    if (batch->spool.stream)
        batch->format->index_entry(&job->index_entry, audit, job->number, &batch->options);
    batch->format->exhibit(&job->report, audit, job->number, &batch->options);
}

static bool print_job(void *context, void *item) {
    Batch *batch = context;
    const Job *job = item;
    report_totals_add(&batch->totals, &job->totals);
    if (job->entry.error && !batch->errors_are_seen)
        complain("%s: %s", job->entry.path, job->entry.error);
    Output *body = batch->spool.stream ? &batch->spool : &batch->output;
    const char *separator = batch->format->separator;
    if (separator && batch->needs_separator && job->report.length)
        output_write(body, separator, strlen(separator));
    batch->needs_separator |= job->report.length > 0;
    return output_write(&batch->output, job->index_entry.data, job->index_entry.length) &&
           output_write(body, job->report.data, job->report.length);
}

static void flush_part(Batch *batch, Buffer *part) {
    output_write(&batch->output, part->data, part->length);
    part->length = 0;
}

static void empty_spool(Batch *batch) {
    FILE *spool = batch->spool.stream;
    int failure = batch->spool.failure;
    if (!failure && fseek(spool, 0, SEEK_SET) != 0)
        failure = errno;
    char block[BUFSIZ];
    while (!failure && !feof(spool)) {
        output_write(&batch->output, block, fread(block, 1, sizeof block, spool));
        failure = ferror(spool) ? EIO : batch->output.failure;
    }
    batch->output.failure = failure;
}

static void write_report(Batch *batch, Arena *arena, unsigned threads) {
    const ReportFormat *format = batch->format;
    if (format->index_entry && batch->options.several && !(batch->spool.stream = tmpfile())) {
        batch->output.failure = errno;
        return;
    }
    Buffer part = {.arena = arena};
    if (format->begin)
        format->begin(&part, &batch->options);
    flush_part(batch, &part);
    workers_run(&(WorkPlan){batch, next_job, audit_job, print_job}, threads);
    walk_close(&batch->walk);
    if (batch->spool.stream) {
        format->index_end(&part, &batch->totals);
        flush_part(batch, &part);
        empty_spool(batch);
        (void)fclose(batch->spool.stream);
    }
    if (format->end)
        format->end(&part, &batch->totals, &batch->options);
    flush_part(batch, &part);
}

static bool check_operands(const Batch *batch) {
    if (!batch->walk.count)
        return complain("name an exhibit, a folder of them, or - for standard input");
    size_t standard_inputs = 0;
    for (size_t i = 0; i < batch->walk.count; i++) {
        const char *path = batch->walk.paths[i];
        if (is_replaced_file(batch, path))
            return complain("--output would overwrite the exhibit %s", path);
        standard_inputs += strcmp(path, "-") == 0;
    }
    return standard_inputs < 2 || complain("standard input can be read only once");
}

static bool goes_to_standard_error(const Output *output) {
    struct stat report, errors;
    return fstat(fileno(output->stream), &report) == 0 && fstat(STDERR_FILENO, &errors) == 0 &&
           same_file(&report, &errors);
}

static bool run_with(const Arguments *arguments, const Setup *setup, Preload *preload,
                     const ReportFormat *format, bool explain, ReportTotals *totals) {
    Batch batch = {.setup = setup,
                   .preload = preload,
                   .format = format,
                   .options = {.rules = setup->rules, .house_rules = setup->house.path, .explain = explain},
                   .walk = {.paths = arguments->operands.items, .count = arguments->operands.count}};
    const char *path = arguments_value(arguments, &OPTION_OUTPUT);
    batch.replaces_file = path && stat(path, &batch.replaced) == 0 && S_ISREG(batch.replaced.st_mode);
    if (!check_operands(&batch))
        return false;
    batch.options.several = batch.walk.count > 1 || walk_is_folder(batch.walk.paths[0]);
    unsigned threads = batch.options.several ? setup->jobs : 1;
    batch.scanners = setup_scanners(setup, arguments->arena, threads);
    if (!batch.scanners)
        return false;
    bool written = output_open(&batch.output, arguments->arena, path);
    if (written) {
        batch.options.colour = output_wants_colour(&batch.output);
        batch.errors_are_seen = format->for_terminal && goes_to_standard_error(&batch.output);
        write_report(&batch, arguments->arena, threads);
        written = output_close(&batch.output);
    }
    setup_free_scanners(batch.scanners);
    *totals = batch.totals;
    return written;
}

static bool names_one_file(const Arguments *arguments) {
    struct stat status;
    return arguments->operands.count == 1 && strcmp(arguments->operands.items[0], "-") != 0 &&
           stat(arguments->operands.items[0], &status) == 0 && S_ISREG(status.st_mode);
}

BatchResult batch_run(const Arguments *arguments, const ReportFormat *format, bool explain) {
    Preload preload = {0};
    if (names_one_file(arguments))
        preload_start(&preload, arguments->operands.items[0], arguments_value(arguments, &OPTION_ENCODING));
    BatchResult result = {0};
    Setup setup;
    if (setup_load(&setup, arguments)) {
        result.is_written =
            run_with(arguments, &setup, preload.path ? &preload : NULL, format, explain, &result.totals);
        result.fail_on = setup.fail_on;
        setup_free(&setup);
    }
    preload_free(&preload);
    return result;
}
