/* One line on a terminal's standard error that says how far a sweep is. Elsewhere it shows nothing. */
#ifndef RFA_CLI_PROGRESS_H
#define RFA_CLI_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    bool is_on, is_shown;
    size_t total; /* 0 if unknown */
    size_t last_done;
    double last_time;
    double recent_done, recent_time; /* fading sums, whose ratio is the rate */
} Progress;

Progress progress_start(void);
void progress_update(Progress *progress, size_t done);
void progress_say(Progress *progress, const char *text);
/* Call it before anything else is printed. */
void progress_clear(Progress *progress);

#endif
