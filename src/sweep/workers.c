/* Jobs stand in a ring. There is no thread for output: whoever finishes the oldest job delivers it and every
 * finished one behind it, so threads sleep only when the ring is full. */
#include "sweep/workers.h"

#include <pthread.h>
#include <sched.h>

/* How far the others may run ahead of a slow job. */
enum { SLOTS_PER_THREAD = 32 };

typedef struct {
    Arena arena;
    void *job;
    bool finished;
} Slot;

typedef struct {
    const WorkPlan *plan;
    Slot *slots;
    size_t slot_count;

    pthread_mutex_t source_lock; /* guards plan->next and these two; taken before ring_lock */
    size_t made;
    bool exhausted;

    pthread_mutex_t ring_lock; /* guards Slot.finished and these */
    pthread_cond_t room;
    size_t delivered;
    bool delivering, stopped;
} Pool;

typedef struct {
    Pool *pool;
    unsigned index;
    pthread_t thread;
} Worker;

static bool wait_for_room(Pool *pool) {
    pthread_mutex_lock(&pool->ring_lock);
    while (!pool->stopped && pool->made - pool->delivered == pool->slot_count)
        pthread_cond_wait(&pool->room, &pool->ring_lock);
    bool running = !pool->stopped;
    pthread_mutex_unlock(&pool->ring_lock);
    return running;
}

static Slot *take_job(Pool *pool) {
    Slot *slot = NULL;
    pthread_mutex_lock(&pool->source_lock);
    if (!pool->exhausted && wait_for_room(pool)) {
        slot = &pool->slots[pool->made++ % pool->slot_count];
        slot->job = pool->plan->next(pool->plan->context, &slot->arena);
        pool->exhausted = !slot->job;
    }
    pthread_mutex_unlock(&pool->source_lock);
    return slot && slot->job ? slot : NULL;
}

static void finish_job(Pool *pool, Slot *slot) {
    pthread_mutex_lock(&pool->ring_lock);
    slot->finished = true;
    while (!pool->delivering && !pool->stopped) {
        Slot *oldest = &pool->slots[pool->delivered % pool->slot_count];
        if (!oldest->finished)
            break;
        pool->delivering = true;
        pthread_mutex_unlock(&pool->ring_lock);
        bool accepted = pool->plan->deliver(pool->plan->context, oldest->job);
        arena_reset(&oldest->arena);
        pthread_mutex_lock(&pool->ring_lock);
        pool->delivering = false;
        pool->stopped = !accepted;
        oldest->finished = false;
        pool->delivered++;
        pthread_cond_signal(&pool->room);
    }
    pthread_mutex_unlock(&pool->ring_lock);
}

static void *run_worker(void *argument) {
    const Worker *worker = argument;
    Pool *pool = worker->pool;
    for (Slot *slot = take_job(pool); slot; slot = take_job(pool)) {
        pool->plan->work(pool->plan->context, worker->index, &slot->arena, slot->job);
        finish_job(pool, slot);
    }
    return NULL;
}

unsigned workers_available(void) {
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? (unsigned)CPU_COUNT(&cores) : 1;
}

bool workers_run(const WorkPlan *plan, unsigned threads) {
    Arena arena = {0};
    Pool pool = {.plan = plan,
                 .slot_count = threads > 1 ? (size_t)threads * SLOTS_PER_THREAD : 1,
                 .source_lock = PTHREAD_MUTEX_INITIALIZER,
                 .ring_lock = PTHREAD_MUTEX_INITIALIZER,
                 .room = PTHREAD_COND_INITIALIZER};
    pool.slots = ARENA_ARRAY(&arena, Slot, pool.slot_count);
    Worker *workers = ARENA_ARRAY(&arena, Worker, threads);
    for (unsigned i = 0; i < threads; i++)
        workers[i] = (Worker){.pool = &pool, .index = i};

    unsigned started = 1;
    while (started < threads &&
           pthread_create(&workers[started].thread, NULL, run_worker, &workers[started]) == 0)
        started++;
    run_worker(&workers[0]);
    for (unsigned i = 1; i < started; i++)
        pthread_join(workers[i].thread, NULL);

    for (size_t i = 0; i < pool.slot_count; i++)
        arena_free(&pool.slots[i].arena);
    arena_free(&arena);
    return !pool.stopped;
}
