/* Reads arithmetic as people type it and converters garble it. */
#ifndef RFA_LAYOUT_ARITHMETIC_H
#define RFA_LAYOUT_ARITHMETIC_H

#include "base/limits.h"
#include "calc/expr.h"
#include "text/tokens.h"

/* Ways to read what lost its brackets or superscripts; 0 reads it as printed. */
enum {
    READ_WIDE_DENOMINATOR = 1, /* a/b*c is a/(b*c) */
    READ_WIDE_ROOT = 2,        /* √a*b is √(a*b) */
    READ_FLAT_SQUARE = 4,      /* 202 is 20^2, and 2.481/2 is 2.48^(1/2) */
    READ_WAYS = 8,
};

typedef struct {
    const Token *token;
    const Unit *unit;
    double number;
    Expr *input; /* reads the number as printed until it is given a unit */
} Operand;

typedef struct {
    const Expr *expr; /* NULL if the tokens are no arithmetic; each input is the operand of that slot */
    VEC(Operand) operands;
    unsigned ways; /* the READ_ flags that make a difference here */
} Arithmetic;

Arithmetic arithmetic_read(Arena *arena, const TokenText *text, Tokens tokens, unsigned way);
bool token_is_operator(const KnownTerms *known, const Token *token);
bool token_is_function(const KnownTerms *known, const Token *token);

#endif
