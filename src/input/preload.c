#include "input/preload.h"

static void *load(void *context) {
    Preload *preload = context;
    preload->error = input_read_file(&preload->arena, preload->path, &preload->bytes, &preload->size);
    if (!preload->error)
        preload->error = input_decode(&preload->arena, preload->bytes, preload->size, preload->encoding,
                                      &preload->document);
    preload->is_done = true;
    return NULL;
}

void preload_start(Preload *preload, const char *path, const char *encoding) {
    *preload = (Preload){.path = path, .encoding = encoding};
    preload->is_running = pthread_create(&preload->thread, NULL, load, preload) == 0;
    if (!preload->is_running)
        load(preload);
}

void preload_wait(Preload *preload) {
    if (preload->is_running)
        pthread_join(preload->thread, NULL);
    preload->is_running = false;
}

void preload_free(Preload *preload) {
    preload_wait(preload);
    arena_free(&preload->arena);
}
