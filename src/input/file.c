/* Reads a file, or standard input, whole. */
#include "base/buffer.h"
#include "base/limits.h"
#include "input/input.h"
#include "input/messages.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *describe_failure(Arena *arena, int number) {
    switch (number) {
    case ENOENT:
    case ENOTDIR:
        return "no such file; check the path";
    case EACCES:
        return "permission denied; make the file readable";
    case EISDIR:
        return "this is a folder; name the files in it, or use rfaudit sweep";
    default:
        return arena_printf(arena, "the file cannot be read: %s", input_system_error(arena, number));
    }
}

static const char *read_all(Arena *arena, int descriptor, Buffer *contents) {
    enum { PIPE_CHUNK = 64 << 10 };
    struct stat status;
    if (fstat(descriptor, &status) != 0)
        return describe_failure(arena, errno);
    size_t expected = S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
    while (expected <= LIMIT_FILE_BYTES && contents->length <= LIMIT_FILE_BYTES) {
        buffer_reserve(contents, contents->length < expected ? expected - contents->length + 1 : PIPE_CHUNK);
        ssize_t count =
            read(descriptor, contents->data + contents->length, contents->capacity - contents->length - 1);
        if (count < 0 && errno == EINTR)
            continue;
        if (count < 0)
            return describe_failure(arena, errno);
        contents->length += (size_t)count;
        /* There was room for one byte more, so a file of the expected size is at its end. */
        if (count == 0 || contents->length == expected)
            return NULL;
    }
    return input_too_large(arena);
}

const char *input_read_file(Arena *arena, const char *path, const unsigned char **bytes, size_t *size) {
    *bytes = NULL;
    *size = 0;
    bool standard_input = strcmp(path, "-") == 0;
    int descriptor = standard_input ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
    if (descriptor < 0)
        return describe_failure(arena, errno);
    Buffer contents = {.arena = arena};
    const char *error = read_all(arena, descriptor, &contents);
    if (!standard_input)
        close(descriptor);
    if (error)
        return error;
    *bytes = (const unsigned char *)buffer_string(&contents);
    *size = contents.length;
    return NULL;
}
