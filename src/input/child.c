#include "input/child.h"

#include "base/limits.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdbool.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { CHUNK_BYTES = 64 << 10 };

static long long now_in_milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static void close_if_open(int *descriptor) {
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

/* Unlike a pipe, a file in memory cannot block the writer or raise SIGPIPE. */
static bool fill_input(int descriptor, const unsigned char *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        ssize_t count = pwrite(descriptor, bytes + done, size - done, (off_t)done);
        if (count < 0 && errno != EINTR)
            return false;
        done += count > 0 ? (size_t)count : 0;
    }
    return true;
}

static int spawn(pid_t *child, const char *const *arguments, int input, int output, int errors) {
    posix_spawn_file_actions_t actions;
    int failure = posix_spawn_file_actions_init(&actions);
    if (failure)
        return failure;
    const int streams[] = {input, output, errors};
    for (int i = 0; i < 3 && !failure; i++)
        failure = posix_spawn_file_actions_adddup2(&actions, streams[i], i);
    if (!failure)
        failure = posix_spawnp(child, arguments[0], &actions, NULL, (char *const *)arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

static void read_chunk(struct pollfd *stream, Buffer *buffer) {
    if (stream->fd < 0 || !stream->revents)
        return;
    buffer_reserve(buffer, CHUNK_BYTES);
    ssize_t count = read(stream->fd, buffer->data + buffer->length, CHUNK_BYTES);
    if (count > 0)
        buffer->length += (size_t)count;
    else if (count == 0 || errno != EINTR)
        stream->fd = -1;
}

static ChildEnd collect(ChildResult *result, int output, int errors, long long deadline) {
    struct pollfd streams[] = {{.fd = output, .events = POLLIN}, {.fd = errors, .events = POLLIN}};
    while (streams[0].fd >= 0 || streams[1].fd >= 0) {
        long long left = deadline - now_in_milliseconds();
        if (left <= 0)
            return CHILD_TOO_SLOW;
        if (poll(streams, COUNT_OF(streams), (int)left) <= 0)
            continue;
        read_chunk(&streams[0], &result->output);
        read_chunk(&streams[1], &result->errors);
        if (result->errors.length > CHUNK_BYTES)
            result->errors.length = CHUNK_BYTES;
        if (result->output.length > LIMIT_UNPACKED_BYTES)
            return CHILD_TOO_MUCH_OUTPUT;
    }
    return CHILD_EXITED;
}

/* If the host program ignores SIGCHLD, there is no status to get, and the output has to speak for itself. */
static void reap(ChildResult *result, pid_t child, long long deadline) {
    static const struct timespec pause = {.tv_nsec = 100000};
    int status = 0;
    while (result->end == CHILD_EXITED && waitpid(child, &status, WNOHANG) == 0) {
        if (now_in_milliseconds() >= deadline)
            result->end = CHILD_TOO_SLOW;
        nanosleep(&pause, NULL);
    }
    if (result->end != CHILD_EXITED) {
        kill(child, SIGKILL);
        while (waitpid(child, &status, 0) < 0 && errno == EINTR)
            continue;
    } else if (WIFEXITED(status)) {
        result->code = WEXITSTATUS(status);
    } else {
        result->end = CHILD_CRASHED;
    }
}

ChildResult child_run(Arena *arena, const char *const *arguments, const unsigned char *input, size_t size,
                      int seconds) {
    ChildResult result = {.end = CHILD_NOT_STARTED, .output = {.arena = arena}, .errors = {.arena = arena}};
    long long deadline = now_in_milliseconds() + seconds * 1000LL;
    /* Every descriptor closes on exec, or another thread's child would hold these pipes open. */
    int file = memfd_create("exhibit", MFD_CLOEXEC);
    int output[2] = {-1, -1};
    int errors[2] = {-1, -1};
    pid_t child = 0;
    bool ready = file >= 0 && fill_input(file, input, size) && pipe2(output, O_CLOEXEC) == 0 &&
                 pipe2(errors, O_CLOEXEC) == 0;
    result.code = ready ? spawn(&child, arguments, file, output[1], errors[1]) : errno;
    close_if_open(&file);
    close_if_open(&output[1]);
    close_if_open(&errors[1]);
    if (ready && !result.code) {
        result.end = collect(&result, output[0], errors[0], deadline);
        reap(&result, child, deadline);
    }
    close_if_open(&output[0]);
    close_if_open(&errors[0]);
    return result;
}
