#include "calc/expr.h"

#include "base/decimal.h"
#include "base/limits.h"

#include <string.h>

Expr *expr_new(Arena *arena, ExprType type, const Expr *left, const Expr *right) {
    Expr *expr = ARENA_NEW(arena, Expr);
    expr->type = type;
    expr->operands[0] = left;
    expr->operands[1] = right;
    return expr;
}

/* The last index whose entry is not above `value`, or 0. */
static size_t index_below(const double *axis, size_t count, double value) {
    size_t index = 0;
    while (index + 1 < count && axis[index + 1] <= value * (1 + 1e-12))
        index++;
    return index;
}

/* How far `value` lies from entry `index` towards the next; 0 beyond either end. */
static double fraction_past(const double *axis, size_t count, size_t index, double value) {
    if (index + 1 >= count || value <= axis[index])
        return 0;
    return (value - axis[index]) / (axis[index + 1] - axis[index]);
}

static double cell_in_row(const Grid *grid, size_t row, double column_value) {
    size_t column = index_below(grid->columns, grid->column_count, column_value);
    double past = fraction_past(grid->columns, grid->column_count, column, column_value);
    const double *cell = &grid->cells[row * grid->column_count + column];
    return past > 0 ? cell[0] + past * (cell[1] - cell[0]) : cell[0];
}

static double look_up(const Expr *expr, double first, double second) {
    const Grid *grid = expr->grid;
    if (expr->type == EXPR_COLUMN_BELOW)
        return grid->columns[index_below(grid->columns, grid->column_count, first)];
    size_t row = index_below(grid->rows, grid->row_count, first);
    double past = fraction_past(grid->rows, grid->row_count, row, first);
    if (expr->type == EXPR_CELL) {
        double below = cell_in_row(grid, row, second);
        return past > 0 ? below + past * (cell_in_row(grid, row + 1, second) - below) : below;
    }
    bool up = expr->type == EXPR_ROW_ABOVE ? past > 1e-9 : expr->type == EXPR_ROW_NEAREST && past >= 0.5;
    return grid->rows[row + up];
}

/* Unit conversions leave noise in the last bits, which must not decide a comparison. */
static bool at_most(double a, double b) {
    return a <= b + fabs(b) * 1e-12;
}

static double apply(const Expr *expr, double a, double b) {
    switch (expr->type) {
    case EXPR_NEGATE:
        return -a;
    case EXPR_ADD:
        return a + b;
    case EXPR_SUBTRACT:
        return a - b;
    case EXPR_MULTIPLY:
        return a * b;
    case EXPR_DIVIDE:
        return a / b;
    case EXPR_POWER:
        return b == 2 ? a * a : pow(a, b);
    case EXPR_LESS:
        return !at_most(b, a);
    case EXPR_AT_MOST:
        return at_most(a, b);
    case EXPR_AND:
        return a != 0 && b != 0;
    case EXPR_OR:
        return a != 0 || b != 0;
    case EXPR_SQRT:
        return sqrt(a);
    case EXPR_LOG:
        return log10(a);
    case EXPR_ABS:
        return fabs(a);
    case EXPR_MIN:
        return a < b ? a : b;
    case EXPR_MAX:
        return a > b ? a : b;
    case EXPR_ROUND:
        return decimal_round(a, fabs(b) < 15 ? (int)b : 0);
    default:
        return expr->grid ? look_up(expr, a, b) : a;
    }
}

static double shorten(const Expr *expr, double value, const Shortcut *shortcut) {
    bool chosen = shortcut->step
                      ? expr == shortcut->step
                      : expr->type == EXPR_INPUT || expr->type == EXPR_SQRT || expr->type == EXPR_LOG;
    if (!chosen)
        return value;
    double scale = decimal_power(shortcut->decimals);
    return shortcut->truncated ? trunc(value * scale * (1 + 1e-12)) / scale
                               : decimal_round(value, shortcut->decimals);
}

double expr_evaluate_shortened(const Expr *expr, const double *inputs, const Shortcut *shortcut) {
    double value = 0;
    if (expr->type == EXPR_NUMBER)
        return expr->number;
    if (expr->type == EXPR_INPUT) {
        value = unit_from_base(expr->unit, inputs[expr->slot]);
    } else if (expr->type == EXPR_PI) {
        value = M_PI;
    } else {
        const Expr *const *operands = expr->operands;
        double first = expr_evaluate_shortened(operands[0], inputs, shortcut);
        if (expr->type == EXPR_IF)
            return expr_evaluate_shortened(operands[first != 0 ? 1 : 2], inputs, shortcut);
        value = apply(expr, first, operands[1] ? expr_evaluate_shortened(operands[1], inputs, shortcut) : 0);
    }
    return shortcut ? shorten(expr, value, shortcut) : value;
}

double expr_evaluate(const Expr *expr, const double *inputs) {
    return expr_evaluate_shortened(expr, inputs, NULL);
}

void expr_list_steps(Arena *arena, const Expr *expr, ExprList *steps) {
    for (size_t i = 0; i < COUNT_OF(expr->operands) && expr->operands[i]; i++)
        expr_list_steps(arena, expr->operands[i], steps);
    VEC_PUSH(arena, *steps, expr);
}

/* Exposure formulas are monotonic in each input over such short intervals, so the corner that moves every
 * input the same way bounds the result. */
void expr_interval(const Expr *expr, const double *inputs, const double *lows, const double *highs,
                   size_t count, double *low, double *high) {
    double probe[LIMIT_FORMULA_INPUTS];
    double least[LIMIT_FORMULA_INPUTS] = {0};
    double most[LIMIT_FORMULA_INPUTS] = {0};
    memcpy(probe, inputs, count * sizeof *probe);
    for (size_t i = 0; i < count; i++) {
        probe[i] = lows[i];
        double at_low = expr_evaluate(expr, probe);
        probe[i] = highs[i];
        bool rises = expr_evaluate(expr, probe) >= at_low;
        probe[i] = inputs[i];
        least[i] = rises ? lows[i] : highs[i];
        most[i] = rises ? highs[i] : lows[i];
    }
    double at_least = expr_evaluate(expr, least);
    double at_most = expr_evaluate(expr, most);
    *low = fmin(at_least, at_most);
    *high = fmax(at_least, at_most);
}
