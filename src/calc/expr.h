/* One expression tree for the rules' formulas and the exhibits' equations.
 *
 * In: a tree, and a value for each of its input slots. Out: a number, or the working as text. Values are in
 * base units; `power[dBm]` is a slot read in another unit. Truth is 1 or 0. */
#ifndef RFA_CALC_EXPR_H
#define RFA_CALC_EXPR_H

#include "base/buffer.h"
#include "calc/unit.h"

#include <stdbool.h>

/* A regulation's table: cells[row * column_count + column], with ascending rows and columns. */
typedef struct {
    const char *name;
    const double *rows, *columns, *cells;
    size_t row_count, column_count;
} Grid;

typedef enum {
    EXPR_NUMBER,
    EXPR_PI,
    EXPR_INPUT,
    EXPR_DEFINED, /* a named definition; the working shows only its value */
    EXPR_NEGATE,
    EXPR_ADD,
    EXPR_SUBTRACT,
    EXPR_MULTIPLY,
    EXPR_DIVIDE,
    EXPR_POWER,
    EXPR_LESS,
    EXPR_AT_MOST,
    EXPR_AND,
    EXPR_OR,
    EXPR_IF,
    EXPR_SQRT,
    EXPR_LOG,
    EXPR_ABS,
    EXPR_MIN,
    EXPR_MAX,
    EXPR_ROUND,
    EXPR_CELL,
    EXPR_ROW_BELOW,
    EXPR_ROW_ABOVE,
    EXPR_ROW_NEAREST,
    EXPR_COLUMN_BELOW,
} ExprType;

typedef struct Expr {
    ExprType type;
    unsigned dimension;
    unsigned slot;    /* of an input */
    double number;    /* in base units */
    const Unit *unit; /* in which a number is written or an input is read; may be NULL */
    const Grid *grid;
    const struct Expr *operands[3];
} Expr;

Expr *expr_new(Arena *arena, ExprType type, const Expr *left, const Expr *right);
double expr_evaluate(const Expr *expr, const double *inputs);

/* A hand calculation's shortcut: `step` kept to `decimals`. A NULL step is every input, root and logarithm.
 */
typedef struct {
    const Expr *step;
    int decimals;
    bool truncated;
} Shortcut;

double expr_evaluate_shortened(const Expr *expr, const double *inputs, const Shortcut *shortcut);

typedef VEC(const Expr *) ExprList;

/* Appends `expr` and every step below it. */
void expr_list_steps(Arena *arena, const Expr *expr, ExprList *steps);

/* How tightly written text must hold together to need no brackets where it stands. */
typedef enum { BINDS_ANY, BINDS_SUM, BINDS_PRODUCT, BINDS_POWER, BINDS_ATOM } Binding;

/* Writes the input that `input` reads. */
typedef void ExprInputWriter(Buffer *out, const Expr *input, Binding least, void *context);

void expr_write(Buffer *out, const Expr *expr, Binding least, const double *inputs, ExprInputWriter *writer,
                void *context);

/* The bounds of the result when each input may lie anywhere in its own. */
void expr_interval(const Expr *expr, const double *inputs, const double *lows, const double *highs,
                   size_t count, double *low, double *high);

#endif
