/* The literal texts with one of which every match of a pattern starts, so that its regex seldom has to run.
 */
#ifndef RFA_TEXT_PREFIXES_H
#define RFA_TEXT_PREFIXES_H

#include "base/arena.h"

typedef struct {
    const char *text; /* lower case; may be empty */
    const char *rest; /* of the pattern after it */
} Prefix;

typedef VEC(Prefix) Prefixes;

/* `pattern` need not be valid. */
Prefixes prefixes_of(Arena *arena, const char *pattern);

#endif
