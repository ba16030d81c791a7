#include "cli/command.h"
#include "report/escape.h"

#include <stdio.h>

bool complain(const char *format, ...) {
    Arena arena = {0};
    Buffer line = {.arena = &arena};
    va_list arguments;
    va_start(arguments, format);
    escape_terminal(&line, arena_vprintf(&arena, format, arguments));
    va_end(arguments);
    (void)fprintf(stderr, "rfaudit: %s\n", buffer_string(&line));
    arena_free(&arena);
    return false;
}
