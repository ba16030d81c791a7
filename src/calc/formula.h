/* Reads the formulas of rule files and checks that their units fit. docs/rules.md has the language. */
#ifndef RFA_CALC_FORMULA_H
#define RFA_CALC_FORMULA_H

#include "calc/expr.h"

/* What a name in a formula stands for. All NULL and false: nothing. */
typedef struct {
    const char *definition; /* a formula to read in its place */
    const Grid *grid;
    bool is_input;
    unsigned input, dimension;
} Meaning;

typedef struct {
    Meaning (*meaning)(const void *context, const char *name);
    const Unit *(*unit)(const void *context, const char *name);
    const void *context;
} Names;

/* An input is one value, or is made from a group of them. */
typedef enum { GATHER_ONE, GATHER_TOTAL, GATHER_PRODUCT, GATHER_ROOTS, GATHER_COUNT } Gather;

typedef struct {
    unsigned input;
    Gather gather;
} Slot;

typedef VEC(Slot) Slots;

/* Adds the inputs that `text` reads to `slots`, which several formulas may share. Returns NULL, with the
 * cause, if the formula is refused. */
const Expr *formula_parse(Arena *arena, const char *text, const Names *names, Slots *slots,
                          const char **cause);

#endif
