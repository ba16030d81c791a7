#include "cli/storing.h"

#include "cli/output.h"
#include "report/corpus/corpus.h"

#include <signal.h>

const Option OPTION_DB = {"--db", 0, "FILE", "the SQLite store; made if it is missing"};

const char *storing_path(const Arguments *arguments) {
    const char *path = arguments_value(arguments, &OPTION_DB);
    if (!path)
        complain("name the store with --db FILE");
    return path;
}

static bool close_store(Store *store) {
    bool is_sound = !store->database.error || complain("%s", store->database.error);
    store_close(store);
    return is_sound;
}

bool storing_open(Store *store, const char *path) {
    /* A limit on file size is then an error with a message, like a full disk. */
    (void)signal(SIGXFSZ, SIG_IGN);
    return store_open(store, path, STORE_WRITE) || close_store(store);
}

bool storing_finish(Store *store, Arena *arena, const char *done) {
    Buffer summary = {.arena = arena};
    buffer_printf(&summary, "%s\n", done);
    CorpusReport report = corpus_summarise(arena, store);
    corpus_write_summary(&summary, &report);
    store_settle(store);
    return close_store(store) && output_print(&summary);
}
