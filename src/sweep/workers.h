/* In: a source of jobs. Out: the finished jobs, in the order in which they were made, whatever the number of
 * threads. Only a few jobs for each thread exist at a time, so memory does not grow with their number. */
#ifndef RFA_SWEEP_WORKERS_H
#define RFA_SWEEP_WORKERS_H

#include "base/arena.h"

#include <stdbool.h>

/* Each job has an arena of its own, which is dropped after its delivery. Any thread may make any of the
 * calls, and calls of different kinds overlap. */
typedef struct {
    void *context;
    /* One call at a time. NULL at the end, after which it is not called again. */
    void *(*next)(void *context, Arena *arena);
    /* Many calls at a time, but only one with each `thread`, which counts from 0. */
    void (*work)(void *context, unsigned thread, Arena *arena, void *job);
    /* One call at a time. False ends the run: no other job is delivered. */
    bool (*deliver)(void *context, void *job);
} WorkPlan;

/* The cores that this process may use. */
unsigned workers_available(void);
/* The caller is one of the `threads`, at least 1; fewer run if the system refuses more. False if `deliver`
 * ended the run. */
bool workers_run(const WorkPlan *plan, unsigned threads);

#endif
