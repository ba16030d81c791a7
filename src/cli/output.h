/* Where a report goes: standard output, or a file that appears whole or not at all. */
#ifndef RFA_CLI_OUTPUT_H
#define RFA_CLI_OUTPUT_H

#include "base/buffer.h"

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    FILE *stream;
    const char *name;           /* for messages */
    const char *draft, *target; /* the file being written and what it replaces; NULL for a stream */
    int failure;                /* the errno of the first write that failed */
} Output;

/* `path` is NULL or "-" for standard output. One file can be open at a time. False after complaining. */
bool output_open(Output *output, Arena *arena, const char *path);
/* False once a write has failed; output_close then says why. */
bool output_write(Output *output, const char *data, size_t length);
/* Puts the file in its place, unless a write failed. False after complaining. */
bool output_close(Output *output);
/* True for a terminal, unless NO_COLOR or TERM forbids it. */
bool output_wants_colour(const Output *output);

/* Writes all of `text` to standard output. False after complaining. */
bool output_print(const Buffer *text);

#endif
