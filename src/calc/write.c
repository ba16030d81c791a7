/* An expression as a reader would write it by hand, with its inputs filled in. */
#include "calc/expr.h"

typedef struct {
    Buffer *out;
    const double *inputs;
    ExprInputWriter *writer;
    void *context;
} Writing;

static void write_bound(const Writing *writing, const Expr *expr, Binding least);

static void write_binary(const Writing *writing, const Expr *expr, const char *sign, Binding left,
                         Binding right) {
    write_bound(writing, expr->operands[0], left);
    buffer_puts(writing->out, sign);
    write_bound(writing, expr->operands[1], right);
}

static void write_call(const Writing *writing, const Expr *expr, const char *name) {
    buffer_puts(writing->out, name);
    buffer_putc(writing->out, '(');
    if (expr->operands[1])
        write_binary(writing, expr, ", ", BINDS_ANY, BINDS_ANY);
    else
        write_bound(writing, expr->operands[0], BINDS_ANY);
    buffer_putc(writing->out, ')');
}

static void write_number(Buffer *out, double value, const Unit *unit, int digits) {
    buffer_put_number(out, unit_from_base(unit, value), digits);
    if (unit) {
        buffer_putc(out, ' ');
        buffer_puts(out, unit->name);
    }
}

static void write_step(const Writing *writing, const Expr *expr) {
    switch (expr->type) {
    case EXPR_NUMBER:
        write_number(writing->out, expr->number, expr->unit, 7);
        break;
    case EXPR_PI:
        buffer_puts(writing->out, "π");
        break;
    case EXPR_NEGATE:
        buffer_putc(writing->out, '-');
        write_bound(writing, expr->operands[0], BINDS_POWER);
        break;
    case EXPR_ADD:
        write_binary(writing, expr, " + ", BINDS_SUM, BINDS_SUM);
        break;
    case EXPR_SUBTRACT:
        write_binary(writing, expr, " - ", BINDS_SUM, BINDS_PRODUCT);
        break;
    case EXPR_MULTIPLY:
        write_binary(writing, expr, " × ", BINDS_PRODUCT, BINDS_PRODUCT);
        break;
    case EXPR_DIVIDE:
        write_binary(writing, expr, " / ", BINDS_PRODUCT, BINDS_POWER);
        break;
    case EXPR_POWER:
        write_binary(writing, expr, "^", BINDS_ATOM, BINDS_ATOM);
        break;
    case EXPR_SQRT:
        buffer_puts(writing->out, "√");
        write_bound(writing, expr->operands[0], BINDS_ATOM);
        break;
    case EXPR_LOG:
        write_call(writing, expr, "log");
        break;
    case EXPR_ROUND:
        write_call(writing, expr, "round");
        break;
    case EXPR_CELL:
        write_call(writing, expr, expr->grid->name);
        break;
    case EXPR_MIN:
    case EXPR_MAX:
        write_call(writing, expr, expr->type == EXPR_MIN ? "min" : "max");
        break;
    default:
        write_number(writing->out, expr_evaluate(expr, writing->inputs), NULL, 5);
    }
}

/* Of a condition, and of a floor such as max(distance, 5 mm), only the side that counts is shown. */
static const Expr *side_taken(const Expr *expr, const double *inputs) {
    const Expr *const *operands = expr->operands;
    if (expr->type == EXPR_IF)
        return side_taken(operands[expr_evaluate(operands[0], inputs) != 0 ? 1 : 2], inputs);
    if ((expr->type == EXPR_MIN || expr->type == EXPR_MAX) && operands[1]->type == EXPR_NUMBER &&
        expr_evaluate(operands[0], inputs) == expr_evaluate(expr, inputs))
        return side_taken(operands[0], inputs);
    return expr;
}

static Binding binding(const Expr *expr) {
    switch (expr->type) {
    case EXPR_ADD:
    case EXPR_SUBTRACT:
    case EXPR_NEGATE:
        return BINDS_SUM;
    case EXPR_MULTIPLY:
    case EXPR_DIVIDE:
        return BINDS_PRODUCT;
    case EXPR_POWER:
        return BINDS_POWER;
    default:
        return BINDS_ATOM;
    }
}

static void write_bound(const Writing *writing, const Expr *expr, Binding least) {
    expr = side_taken(expr, writing->inputs);
    if (expr->type == EXPR_INPUT) {
        writing->writer(writing->out, expr, least, writing->context);
        return;
    }
    bool bracketed = binding(expr) < least;
    if (bracketed)
        buffer_putc(writing->out, '(');
    write_step(writing, expr);
    if (bracketed)
        buffer_putc(writing->out, ')');
}

void expr_write(Buffer *out, const Expr *expr, Binding least, const double *inputs, ExprInputWriter *writer,
                void *context) {
    write_bound(&(Writing){out, inputs, writer, context},
                expr->type == EXPR_DEFINED ? expr->operands[0] : expr, least);
}
