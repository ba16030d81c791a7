#include "cli/output.h"

#include "cli/command.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *volatile unfinished_draft;

static void remove_draft_and_end(int number) {
    if (unfinished_draft)
        unlink(unfinished_draft);
    (void)raise(number);
}

static void remove_draft_on_signals(const char *draft) {
    static const int signals[] = {SIGHUP, SIGINT, SIGTERM, SIGXFSZ};
    const struct sigaction action = {.sa_handler = remove_draft_and_end, .sa_flags = (int)SA_RESETHAND};
    unfinished_draft = draft;
    for (size_t i = 0; i < COUNT_OF(signals); i++) {
        struct sigaction before;
        if (sigaction(signals[i], NULL, &before) == 0 && before.sa_handler == SIG_DFL)
            sigaction(signals[i], &action, NULL);
    }
}

static mode_t mode_of_new_files(void) {
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

/* The draft stands beside its target, because a rename cannot cross file systems. NULL with errno set. */
static FILE *open_draft(Output *output, Arena *arena, const char *path, mode_t mode) {
    char *resolved = realpath(path, NULL); /* a link stays a link */
    output->target = resolved ? arena_copy(arena, resolved, strlen(resolved)) : path;
    free(resolved);
    const char *slash = strrchr(output->target, '/');
    char *draft = arena_printf(arena, "%.*s.rfaudit-XXXXXX", slash ? (int)(slash + 1 - output->target) : 0,
                               output->target);
    int descriptor = mkostemp(draft, O_CLOEXEC);
    if (descriptor < 0)
        return NULL;
    output->draft = draft;
    remove_draft_on_signals(draft);
    (void)fchmod(descriptor, mode); /* some file systems have no modes */
    return fdopen(descriptor, "w");
}

bool output_open(Output *output, Arena *arena, const char *path) {
    *output = (Output){.stream = stdout, .name = "standard output"};
    if (!path || strcmp(path, "-") == 0)
        return true;
    output->name = path;
    struct stat status;
    if (stat(path, &status) != 0)
        output->stream = open_draft(output, arena, path, mode_of_new_files());
    else if (!S_ISREG(status.st_mode))
        output->stream = fopen(path, "we"); /* a device or a pipe must not be replaced */
    else
        output->stream =
            access(path, W_OK) == 0 ? open_draft(output, arena, path, status.st_mode & 0777) : NULL;
    return output->stream || complain("cannot write %s: %s", path, strerror(errno));
}

static void note_failure(Output *output, bool failed) {
    if (failed && !output->failure)
        output->failure = errno ? errno : EIO;
}

bool output_write(Output *output, const char *data, size_t length) {
    if (length)
        note_failure(output, fwrite(data, 1, length, output->stream) != length);
    return !output->failure;
}

bool output_close(Output *output) {
    note_failure(output, fflush(output->stream) != 0 || ferror(output->stream));
    if (output->draft)
        note_failure(output, fsync(fileno(output->stream)) != 0);
    if (output->stream != stdout)
        note_failure(output, fclose(output->stream) != 0);
    if (output->draft) {
        note_failure(output, !output->failure && rename(output->draft, output->target) != 0);
        if (output->failure)
            unlink(output->draft);
        unfinished_draft = NULL;
    }
    return !output->failure || complain("cannot write %s: %s", output->name, strerror(output->failure));
}

bool output_wants_colour(const Output *output) {
    const char *refusal = getenv("NO_COLOR"), *terminal = getenv("TERM");
    return isatty(fileno(output->stream)) && !(refusal && *refusal) &&
           !(terminal && strcmp(terminal, "dumb") == 0);
}

bool output_print(const Buffer *text) {
    Output output;
    output_open(&output, text->arena, NULL);
    output_write(&output, text->data, text->length);
    return output_close(&output);
}
