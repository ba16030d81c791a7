/* Finds the name that a mistyped one was meant to be. */
#ifndef RFA_BASE_SPELLING_H
#define RFA_BASE_SPELLING_H

#include "base/arena.h"

/* Start one with `Spelling spelling = {.arena = arena, .typed = typed}`. */
typedef struct {
    Arena *arena;
    const char *typed;
    VEC(const char *) known;
} Spelling;

/* Adds a name that would have been right; one that is known already is ignored. */
void spelling_offer(Spelling *spelling, const char *name);
/* "did you mean 'x'?" if one name is close, else "choose from x, y, z". */
const char *spelling_advice(const Spelling *spelling);

#endif
