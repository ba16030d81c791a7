/* Reads and decodes one file on a thread of its own. Converting a PDF takes longer than loading the rules, so
 * the program does both at once. */
#ifndef RFA_INPUT_PRELOAD_H
#define RFA_INPUT_PRELOAD_H

#include "input/input.h"

#include <pthread.h>
#include <stdatomic.h>

typedef struct {
    const char *path, *encoding;
    /* These hold after preload_wait(). */
    const char *error;
    const unsigned char *bytes;
    size_t size;
    Document document;

    Arena arena;
    pthread_t thread;
    bool is_running;
    atomic_bool is_done; /* preload_wait() will not block */
} Preload;

void preload_start(Preload *preload, const char *path, const char *encoding);
void preload_wait(Preload *preload);
/* Also for one that is all zeros. */
void preload_free(Preload *preload);

#endif
