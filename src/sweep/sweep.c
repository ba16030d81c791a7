#include "sweep/sweep.h"

#include "input/input.h"
#include "sweep/clock.h"
#include "sweep/prune.h"
#include "sweep/workers.h"

#include <string.h>

/* The most work that a kill may cost. */
enum { COMMIT_EXHIBITS = 1000, COMMIT_SECONDS = 1 };

typedef struct {
    const SweepPlan *plan;
    Arena *contents; /* for each thread: the file that it audits */

    Ledger ledger;
    size_t unvisited; /* stored exhibits that the sources have not named yet */

    RowWriter writer;
    size_t uncommitted;
    double last_commit;
    SweepCounts counts;
} Sweep;

typedef struct {
    Source source;
    size_t passed_over; /* sources before this one that are not for this run */
    LedgerEntry stored; /* what the store has */
    int64_t id;
    bool is_audited, is_unopened;
    const char *error;
    Rows rows;
} Job;

static bool is_the_store(const Sweep *sweep, Arena *arena, const Source *source) {
    const Store *store = sweep->writer.store;
    const char *name = basename(store->database.path);
    return strncmp(basename(source->path), name, strlen(name)) == 0 &&
           store_owns_file(store, arena, source->path);
}

/* NULL for a file that was named before. Records that share an ID are exhibits of their own. */
static LedgerEntry *visit(Sweep *sweep, Arena *arena, Source *source) {
    LedgerEntry *entry = ledger_entry(&sweep->ledger, source->path);
    while (entry->visits++) {
        if (!source->records_file)
            return NULL;
        source->path = arena_printf(arena, "%s~%u", source->path, entry->visits);
        entry = ledger_entry(&sweep->ledger, source->path);
    }
    sweep->unvisited -= entry->id != 0;
    return entry;
}

static void *next_job(void *context, Arena *arena) {
    Sweep *sweep = context;
    const SweepPlan *plan = sweep->plan;
    Source source;
    for (size_t passed_over = 0; sources_next(plan->sources, arena, &source); passed_over++) {
        const LedgerEntry *entry = is_the_store(sweep, arena, &source) ? NULL : visit(sweep, arena, &source);
        /* By path, so that an exhibit stays in its shard when others come and go. */
        if (entry && entry->path.high % plan->shard_count == plan->shard) {
            Job *job = ARENA_NEW(arena, Job);
            *job = (Job){.source = source,
                         .passed_over = passed_over,
                         .stored = *entry,
                         .id = entry->id ? entry->id : ++sweep->ledger.last_id,
                         .rows.arena = arena};
            return job;
        }
        arena_reset(arena);
    }
    return NULL;
}

/* `content` holds the exhibit's bytes, or an error. */
static void audit_content(const SweepPlan *plan, rfa_scanner *scanner, Job *job, const rfa_audit *content,
                          Digest digest) {
    Arena *arena = job->rows.arena;
    const rfa_audit *audit =
        content->error ? content
                       : rfa_audit_bytes(scanner, content->file, content->bytes, content->byte_count);
    job->error = audit->error ? arena_copy(arena, audit->error, strlen(audit->error)) : NULL;
    job->is_audited = !audit->error || !job->stored.is_current ||
                      !digest_equal(digest, job->stored.content) ||
                      ledger_hash_error(audit->error) != job->stored.passing_error;
    if (!job->is_audited)
        return;
    ExhibitOrigin origin = {job->id, job->source.records_file, job->source.record.id,
                            content->error ? NULL : digest_spell(arena, digest), plan->auditor};
    rows_add_audit(&job->rows, &origin, house_waive(arena, plan->house, audit));
}

static void work_on_job(void *context, unsigned thread, Arena *arena, void *item) {
    (void)arena;
    const Sweep *sweep = context;
    Job *job = item;
    const Source *source = &job->source;
    bool is_file = !source->records_file && !source->record.error;
    bool may_stand = job->stored.is_current && !job->stored.passing_error;
    /* Before the reading: a write between the two then shows in the next stamp. */
    int64_t stamp = is_file ? identity_of_file(source->path) : 0;
    if (may_stand && stamp && stamp == job->stored.stamp)
        return;

    rfa_audit content = {.file = source->path,
                         .error = source->record.error,
                         .bytes = (const unsigned char *)source->record.text,
                         .byte_count = source->record.length};
    arena_reset(&sweep->contents[thread]);
    if (is_file)
        content.error =
            input_read_file(&sweep->contents[thread], source->path, &content.bytes, &content.byte_count);
    job->is_unopened = content.error && source->is_named;
    Digest digest = content.error ? (Digest){0} : digest_of(content.bytes, content.byte_count);
    if (!may_stand || !digest_equal(digest, job->stored.content))
        audit_content(sweep->plan, sweep->plan->scanners[thread], job, &content, digest);
    if (stamp && (job->is_audited || stamp != job->stored.stamp))
        rows_add_stamp(&job->rows, job->id, stamp);
}

static void write_job(Sweep *sweep, const Job *job) {
    Store *store = sweep->writer.store;
    (job->is_audited ? store_begin_change : store_begin)(store);
    if (job->is_audited && job->stored.id)
        rows_remove_exhibit(&sweep->writer, job->id);
    rows_write(&sweep->writer, &job->rows);
    sweep->uncommitted++;
}

static void commit_if_due(Sweep *sweep) {
    double now = clock_seconds();
    if (sweep->uncommitted < COMMIT_EXHIBITS && now - sweep->last_commit < COMMIT_SECONDS)
        return;
    store_commit(sweep->writer.store);
    sweep->uncommitted = 0;
    sweep->last_commit = now;
}

static bool deliver_job(void *context, void *item) {
    Sweep *sweep = context;
    const Job *job = item;
    if (job->rows.first)
        write_job(sweep, job);
    if (sweep->uncommitted)
        commit_if_due(sweep);
    sweep->counts.audited += job->is_audited;
    sweep->counts.unchanged += !job->is_audited;
    sweep->counts.elsewhere += job->passed_over;
    sweep->counts.unopened += job->is_unopened;
    sweep->plan->observe(sweep->plan->observer, &sweep->counts, job->source.path, job->error);
    return !sweep->writer.store->database.error;
}

SweepCounts sweep_run(const SweepPlan *plan, Store *store) {
    Arena arena = {0};
    Sweep sweep = {.plan = plan,
                   .contents = ARENA_ARRAY(&arena, Arena, plan->threads),
                   .writer.store = store,
                   .last_commit = clock_seconds()};
    ledger_load(&sweep.ledger, store, plan->auditor);
    sweep.unvisited = sweep.ledger.count;
    bool is_whole = !store->database.error &&
                    workers_run(&(WorkPlan){&sweep, next_job, work_on_job, deliver_job}, plan->threads);
    if (is_whole && sweep.unvisited)
        sweep.counts.removed = prune_missing(&sweep.writer, &sweep.ledger, &plan->sources->complete);
    store_commit(store);
    ledger_free(&sweep.ledger);
    for (unsigned i = 0; i < plan->threads; i++)
        arena_free(&sweep.contents[i]);
    arena_free(&arena);
    return sweep.counts;
}
