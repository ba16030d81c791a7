/* Runs a program as a filter, without a shell. Any number of threads may do so at once. */
#ifndef RFA_INPUT_CHILD_H
#define RFA_INPUT_CHILD_H

#include "base/buffer.h"

typedef enum {
    CHILD_EXITED,
    CHILD_CRASHED,
    CHILD_NOT_STARTED,
    CHILD_TOO_SLOW,
    CHILD_TOO_MUCH_OUTPUT
} ChildEnd;

typedef struct {
    ChildEnd end;
    int code;      /* the exit status; the errno value if it was not started */
    Buffer output; /* up to the unpacked size limit */
    Buffer errors; /* the first part of its standard error */
} ChildResult;

/* `arguments` ends with NULL; the program is looked for on PATH. */
ChildResult child_run(Arena *arena, const char *const *arguments, const unsigned char *input, size_t size,
                      int seconds);

#endif
