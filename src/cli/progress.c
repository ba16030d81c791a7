#include "cli/progress.h"

#include "sweep/clock.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const double REDRAW_SECONDS = 0.2;
/* A resumed sweep races through what it has done before, so the rate is that of the last seconds. */
static const double MEMORY_SECONDS = 5;

Progress progress_start(void) {
    const char *terminal = getenv("TERM");
    return (Progress){.is_on = isatty(STDERR_FILENO) && !(terminal && strcmp(terminal, "dumb") == 0),
                      .last_time = clock_seconds()};
}

void progress_say(Progress *progress, const char *text) {
    if (progress->is_on)
        (void)fprintf(stderr, "\r%s\033[K", text);
    progress->is_shown = progress->is_on && *text;
}

void progress_clear(Progress *progress) {
    if (progress->is_shown)
        progress_say(progress, "");
}

static void draw(Progress *progress, size_t done, double rate) {
    char line[160];
    int decimals = rate < 10;
    if (done <= progress->total && rate > 0) {
        long left = lround(ceil((double)(progress->total - done) / rate));
        (void)snprintf(line, sizeof line, "%zu of %zu exhibits (%zu %%), %.*f a second, %ld:%02ld:%02ld left",
                       done, progress->total, 100 * done / progress->total, decimals, rate, left / 3600,
                       left / 60 % 60, left % 60);
    } else {
        (void)snprintf(line, sizeof line, "%zu exhibits, %.*f a second", done, decimals, rate);
    }
    progress_say(progress, line);
}

void progress_update(Progress *progress, size_t done) {
    if (!progress->is_on || !done)
        return;
    double elapsed = clock_seconds() - progress->last_time;
    if (elapsed < REDRAW_SECONDS && progress->last_done)
        return;
    double fading = exp(-elapsed / MEMORY_SECONDS);
    progress->recent_done = fading * progress->recent_done + (double)(done - progress->last_done);
    progress->recent_time = fading * progress->recent_time + elapsed;
    progress->last_done = done;
    progress->last_time += elapsed;
    draw(progress, done, progress->recent_done / progress->recent_time);
}
