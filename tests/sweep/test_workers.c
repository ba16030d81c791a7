#include "sweep/workers.h"

#include <sched.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdint.h>

#include <cmocka.h>

typedef struct {
    size_t total, stop_at;
    size_t made, misplaced;
    atomic_size_t delivered;
    size_t most_alive;
} Run;

typedef struct {
    size_t number, square;
} Job;

static void *make(void *context, Arena *arena) {
    Run *run = context;
    if (run->made == run->total)
        return NULL;
    Job *job = ARENA_NEW(arena, Job);
    job->number = run->made++;
    size_t alive = run->made - run->delivered;
    run->most_alive = alive > run->most_alive ? alive : run->most_alive;
    return job;
}

static void square(void *context, unsigned thread, Arena *arena, void *item) {
    (void)context;
    (void)thread;
    (void)arena;
    Job *job = item;
    /* Lets later jobs overtake this one. */
    if (job->number % 500 == 0)
        sched_yield();
    job->square = job->number * job->number;
}

static bool take(void *context, void *item) {
    Run *run = context;
    size_t expected = run->delivered++;
    run->misplaced += ((const Job *)item)->square != expected * expected;
    return expected + 1 != run->stop_at;
}

static void jobs_arrive_in_order_and_few_are_alive(void **state) {
    (void)state;
    for (unsigned threads = 1; threads <= 4; threads++) {
        Run run = {.total = 5000};
        assert_true(workers_run(&(WorkPlan){&run, make, square, take}, threads));
        assert_int_equal(run.delivered, 5000);
        assert_int_equal(run.misplaced, 0);
        assert_in_range(run.most_alive, 1, 500);
    }
}

static void a_refused_delivery_ends_the_run(void **state) {
    (void)state;
    Run run = {.total = SIZE_MAX, .stop_at = 700};
    assert_false(workers_run(&(WorkPlan){&run, make, square, take}, 4));
    assert_int_equal(run.delivered, 700);
}

static void no_jobs(void **state) {
    (void)state;
    Run run = {0};
    assert_true(workers_run(&(WorkPlan){&run, make, square, take}, 3));
    assert_int_equal(run.delivered, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(jobs_arrive_in_order_and_few_are_alive),
        cmocka_unit_test(a_refused_delivery_ends_the_run),
        cmocka_unit_test(no_jobs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
