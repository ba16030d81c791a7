/* In: a file, or standard input. Out: its lines, one at a time, in bounded memory. */
#ifndef RFA_SWEEP_LINES_H
#define RFA_SWEEP_LINES_H

#include "base/buffer.h"

#include <stdbool.h>

typedef struct {
    Arena arena;
    int descriptor;
    char separator;
    char *block; /* NULL unless it is open */
    size_t at, filled;
    size_t number; /* of the last line, from 1 */
    int failure;   /* the errno that ended the reading */
} Lines;

/* "-" is standard input. False with `failure` set. */
bool lines_open(Lines *lines, const char *path, char separator);
/* The next line that is not empty, without its end; false if there is none. A line longer than
 * LIMIT_FILE_BYTES is cut a little past that. */
bool lines_next(Lines *lines, Buffer *line);
/* Does nothing unless it is open. */
void lines_close(Lines *lines);

#endif
