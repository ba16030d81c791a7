#include "calc/formula.h"

#include "base/ascii.h"
#include "base/decimal.h"
#include "base/limits.h"

#include <setjmp.h>
#include <string.h>

typedef struct {
    Arena *arena;
    const Names *names;
    Slots *slots;
    const char *at;
    const char **cause;
    unsigned depth, nodes;
    jmp_buf refused;
} Parser;

static const struct Function {
    const char *name;
    ExprType type;
    unsigned least, most;
} functions[] = {
    {"sqrt", EXPR_SQRT, 1, 1},
    {"log", EXPR_LOG, 1, 1},
    {"abs", EXPR_ABS, 1, 1},
    {"min", EXPR_MIN, 2, 2},
    {"max", EXPR_MAX, 2, 2},
    {"round", EXPR_ROUND, 1, 2},
    {"if", EXPR_IF, 3, 3},
    {"cell", EXPR_CELL, 2, 2},
    {"row-below", EXPR_ROW_BELOW, 1, 1},
    {"row-above", EXPR_ROW_ABOVE, 1, 1},
    {"row-nearest", EXPR_ROW_NEAREST, 1, 1},
    {"column-below", EXPR_COLUMN_BELOW, 1, 1},
};

static const char *const gathers[] = {[GATHER_TOTAL] = "total",
                                      [GATHER_PRODUCT] = "product",
                                      [GATHER_ROOTS] = "roots",
                                      [GATHER_COUNT] = "count"};

__attribute__((noreturn, format(printf, 2, 3))) static void refuse(Parser *parser, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    *parser->cause = arena_vprintf(parser->arena, format, arguments);
    va_end(arguments);
    longjmp(parser->refused, 1);
}

static void skip_spaces(Parser *parser) {
    while (ascii_space(*parser->at))
        parser->at++;
}

static bool accept(Parser *parser, const char *sign) {
    skip_spaces(parser);
    size_t length = strlen(sign);
    if (strncmp(parser->at, sign, length) != 0 || (ascii_letter(*sign) && ascii_alnum(parser->at[length])))
        return false;
    parser->at += length;
    return true;
}

static void expect(Parser *parser, const char *sign) {
    if (!accept(parser, sign))
        refuse(parser, "expected '%s' at \"%.20s\"", sign, parser->at);
}

/* A hyphen inside a word belongs to the name, so subtraction needs a space. */
static const char *read_name(Parser *parser) {
    skip_spaces(parser);
    const char *start = parser->at;
    while (ascii_alnum(*parser->at) ||
           (*parser->at == '-' && parser->at > start && ascii_alnum(parser->at[1])))
        parser->at++;
    return arena_copy(parser->arena, start, (size_t)(parser->at - start));
}

static const Unit *read_unit(Parser *parser) {
    skip_spaces(parser);
    size_t length = strcspn(parser->at, " \n)],*+^<>");
    const Unit *unit =
        parser->names->unit(parser->names->context, arena_copy(parser->arena, parser->at, length));
    if (unit)
        parser->at += length;
    return unit;
}

static Expr *node(Parser *parser, ExprType type, const Expr *left, const Expr *right) {
    if (++parser->nodes > LIMIT_FORMULA_NODES)
        refuse(parser, "more than %d steps", LIMIT_FORMULA_NODES);
    return expr_new(parser->arena, type, left, right);
}

static void require_fit(Parser *parser, bool fits) {
    if (!fits)
        refuse(parser, "units do not fit before \"%.20s\"; write name[unit] to get a plain number",
               parser->at);
}

static Expr *combine(Parser *parser, ExprType type, const Expr *left, const Expr *right) {
    Expr *expr = node(parser, type, left, right);
    unsigned a = left->dimension;
    unsigned b = right ? right->dimension : DIMENSION_NONE;
    bool alike = type == EXPR_ADD || type == EXPR_SUBTRACT || type == EXPR_MIN || type == EXPR_MAX;
    if (alike || type == EXPR_LESS || type == EXPR_AT_MOST) {
        require_fit(parser, a == b);
        expr->dimension = alike ? a : DIMENSION_NONE;
    } else if (type == EXPR_MULTIPLY) {
        require_fit(parser, !a || !b);
        expr->dimension = a + b;
    } else if (type == EXPR_DIVIDE) {
        require_fit(parser, !b || a == b);
        expr->dimension = a - b;
    } else if (type == EXPR_NEGATE || type == EXPR_ABS) {
        expr->dimension = a;
    } else {
        require_fit(parser, !a && !b);
    }
    return expr;
}

static const Expr *read_disjunction(Parser *parser);

static unsigned slot_for(Parser *parser, Slot wanted) {
    Slots *slots = parser->slots;
    for (unsigned i = 0; i < slots->count; i++)
        if (slots->items[i].input == wanted.input && slots->items[i].gather == wanted.gather)
            return i;
    if (slots->count == LIMIT_FORMULA_INPUTS)
        refuse(parser, "more than %d inputs", LIMIT_FORMULA_INPUTS);
    VEC_PUSH(parser->arena, *slots, wanted);
    return (unsigned)slots->count - 1;
}

static const Expr *read_input(Parser *parser, const char *name, Meaning meaning, Gather gather) {
    if (!meaning.is_input)
        refuse(parser, "unknown name '%s'", name);
    Expr *expr = node(parser, EXPR_INPUT, NULL, NULL);
    expr->slot = slot_for(parser, (Slot){meaning.input, gather});
    expr->dimension = gather == GATHER_ONE || gather == GATHER_TOTAL ? meaning.dimension : DIMENSION_NONE;
    if (!accept(parser, "["))
        return expr;
    expr->unit = read_unit(parser);
    if (!expr->unit)
        refuse(parser, "unknown unit at \"%.20s\"", parser->at);
    if (expr->unit->dimension != expr->dimension)
        refuse(parser, "units do not fit: %s cannot be given in %s", name, expr->unit->name);
    expect(parser, "]");
    expr->dimension = DIMENSION_NONE;
    return expr;
}

static const Expr *read_call(Parser *parser, const struct Function *function) {
    const Grid *grid = NULL;
    if (function->type >= EXPR_CELL) {
        const char *name = read_name(parser);
        grid = parser->names->meaning(parser->names->context, name).grid;
        if (!grid || (!grid->cells && (function->type == EXPR_CELL || function->type == EXPR_COLUMN_BELOW)))
            refuse(parser, "'%s' is no table that %s() can read", name, function->name);
        expect(parser, ",");
    }
    const Expr *operands[3] = {read_disjunction(parser)};
    unsigned count = 1;
    while (count < function->most && accept(parser, ","))
        operands[count++] = read_disjunction(parser);
    if (count < function->least)
        refuse(parser, "%s() needs %u arguments", function->name, function->least);
    expect(parser, ")");
    if (count == 3) {
        require_fit(parser, operands[1]->dimension == operands[2]->dimension);
        Expr *choice = node(parser, EXPR_IF, operands[0], operands[1]);
        choice->operands[2] = operands[2];
        choice->dimension = operands[1]->dimension;
        return choice;
    }
    Expr *call = combine(parser, function->type, operands[0], operands[1]);
    call->grid = grid;
    return call;
}

static const Expr *read_whole(Parser *parser, const char *text) {
    const char *outer = parser->at;
    parser->at = text;
    const Expr *expr = read_disjunction(parser);
    skip_spaces(parser);
    if (*parser->at)
        refuse(parser, "unexpected \"%.20s\"", parser->at);
    parser->at = outer;
    return expr;
}

static const Expr *read_function(Parser *parser, const char *name) {
    for (size_t i = 0; i < COUNT_OF(functions); i++)
        if (strcmp(name, functions[i].name) == 0)
            return read_call(parser, &functions[i]);
    for (unsigned gather = GATHER_TOTAL; gather < COUNT_OF(gathers); gather++) {
        if (strcmp(name, gathers[gather]) != 0)
            continue;
        const char *member = read_name(parser);
        expect(parser, ")");
        return read_input(parser, member, parser->names->meaning(parser->names->context, member),
                          (Gather)gather);
    }
    refuse(parser, "unknown function '%s'", name);
}

static const Expr *read_atom(Parser *parser) {
    if (accept(parser, "(")) {
        const Expr *inner = read_disjunction(parser);
        expect(parser, ")");
        return inner;
    }
    if (ascii_digit(*parser->at)) {
        Expr *number = node(parser, EXPR_NUMBER, NULL, NULL);
        double printed = decimal_parse(parser->at, &parser->at);
        number->unit = read_unit(parser);
        number->number = unit_to_base(number->unit, printed);
        number->dimension = unit_dimension(number->unit);
        return number;
    }
    const char *name = read_name(parser);
    if (!*name)
        refuse(parser, "expected a number or a name at \"%.20s\"", parser->at);
    if (strcmp(name, "pi") == 0)
        return node(parser, EXPR_PI, NULL, NULL);
    if (accept(parser, "("))
        return read_function(parser, name);
    Meaning meaning = parser->names->meaning(parser->names->context, name);
    if (!meaning.definition)
        return read_input(parser, name, meaning, GATHER_ONE);
    const Expr *defined = read_whole(parser, meaning.definition);
    if (defined->type == EXPR_NUMBER)
        return defined;
    Expr *expr = node(parser, EXPR_DEFINED, defined, NULL);
    expr->dimension = defined->dimension;
    return expr;
}

static const Expr *read_power(Parser *parser) {
    if (++parser->depth > LIMIT_NESTING)
        refuse(parser, "nested more than %d deep, or defined by itself", LIMIT_NESTING);
    const Expr *expr =
        accept(parser, "-") ? combine(parser, EXPR_NEGATE, read_power(parser), NULL) : read_atom(parser);
    if (accept(parser, "^"))
        expr = combine(parser, EXPR_POWER, expr, read_power(parser));
    parser->depth--;
    return expr;
}

static const Expr *read_product(Parser *parser) {
    const Expr *expr = read_power(parser);
    for (bool times = false; (times = accept(parser, "*")) || accept(parser, "/");)
        expr = combine(parser, times ? EXPR_MULTIPLY : EXPR_DIVIDE, expr, read_power(parser));
    return expr;
}

static const Expr *read_sum(Parser *parser) {
    const Expr *expr = read_product(parser);
    for (bool plus = false; (plus = accept(parser, "+")) || accept(parser, "-");)
        expr = combine(parser, plus ? EXPR_ADD : EXPR_SUBTRACT, expr, read_product(parser));
    return expr;
}

/* a <= b <= c means a <= b and b <= c. */
static const Expr *read_comparison(Parser *parser) {
    const Expr *left = read_sum(parser);
    const Expr *all = NULL;
    for (bool less = false; (less = accept(parser, "<")) || accept(parser, ">");) {
        ExprType type = accept(parser, "=") ? EXPR_AT_MOST : EXPR_LESS;
        const Expr *right = read_sum(parser);
        const Expr *one = combine(parser, type, less ? left : right, less ? right : left);
        all = all ? combine(parser, EXPR_AND, all, one) : one;
        left = right;
    }
    return all ? all : left;
}

static const Expr *read_conjunction(Parser *parser) {
    const Expr *expr = read_comparison(parser);
    while (accept(parser, "and"))
        expr = combine(parser, EXPR_AND, expr, read_comparison(parser));
    return expr;
}

static const Expr *read_disjunction(Parser *parser) {
    const Expr *expr = read_conjunction(parser);
    while (accept(parser, "or"))
        expr = combine(parser, EXPR_OR, expr, read_conjunction(parser));
    return expr;
}

const Expr *formula_parse(Arena *arena, const char *text, const Names *names, Slots *slots,
                          const char **cause) {
    Parser parser = {.arena = arena, .names = names, .slots = slots, .at = text, .cause = cause};
    if (setjmp(parser.refused))
        return NULL;
    return read_whole(&parser, text);
}
