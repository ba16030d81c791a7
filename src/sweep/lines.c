#include "sweep/lines.h"

#include "base/limits.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

enum { BLOCK_BYTES = 64 << 10 };

bool lines_open(Lines *lines, const char *path, char separator) {
    int descriptor = strcmp(path, "-") == 0 ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                            : open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
    *lines = (Lines){.descriptor = descriptor, .separator = separator, .failure = descriptor < 0 ? errno : 0};
    if (descriptor >= 0)
        lines->block = arena_reserve(&lines->arena, BLOCK_BYTES);
    return descriptor >= 0;
}

static bool fill(Lines *lines) {
    ssize_t count = 0;
    do
        count = read(lines->descriptor, lines->block, BLOCK_BYTES);
    while (count < 0 && errno == EINTR);
    lines->failure = count < 0 ? errno : 0;
    lines->at = 0;
    lines->filled = count < 0 ? 0 : (size_t)count;
    return count > 0;
}

static bool read_line(Lines *lines, Buffer *line) {
    line->length = 0;
    lines->number++;
    while (lines->at < lines->filled || fill(lines)) {
        const char *start = lines->block + lines->at;
        const char *end = memchr(start, lines->separator, lines->filled - lines->at);
        size_t length = end ? (size_t)(end - start) : lines->filled - lines->at;
        if (line->length <= LIMIT_FILE_BYTES)
            buffer_append(line, start, length);
        lines->at += length + (end != NULL);
        if (end)
            return true;
    }
    return line->length && !lines->failure;
}

bool lines_next(Lines *lines, Buffer *line) {
    static const char BYTE_ORDER_MARK[] = "\xEF\xBB\xBF";
    while (read_line(lines, line)) {
        if (lines->separator == '\n' && line->length && line->data[line->length - 1] == '\r')
            line->length--;
        if (lines->number == 1 && line->length >= 3 && memcmp(line->data, BYTE_ORDER_MARK, 3) == 0)
            memmove(line->data, line->data + 3, line->length -= 3);
        if (line->length)
            return true;
    }
    return false;
}

void lines_close(Lines *lines) {
    if (lines->block)
        close(lines->descriptor);
    arena_free(&lines->arena);
    lines->block = NULL;
}
