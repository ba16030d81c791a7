#include "layout/arithmetic.h"

#include "base/decimal.h"

#include <string.h>

typedef struct {
    Arena *arena;
    const char *text;
    const KnownTerms *known;
    const Token *at, *end;
    unsigned way, depth;
    bool failed;
    bool follows_pi; /* where a squared distance stands: 0.22 is 0.2^2 there */
    Arithmetic out;
} Parser;

static bool is_times(const KnownTerms *known, const Token *token) {
    return token_is(token, '*') || token_has(token, known->times);
}

bool token_is_operator(const KnownTerms *known, const Token *token) {
    return is_times(known, token) || (token->sign && strchr("+-/^", token->sign));
}

bool token_is_function(const KnownTerms *known, const Token *token) {
    return token_is(token, SIGN_ROOT) || token_is(token, SIGN_PI) ||
           token_has(token, bits_or(bits_or(known->root, known->log), bits_or(known->pi, known->largest)));
}

static bool sees(const Parser *parser, char sign) {
    return parser->at < parser->end && token_is(parser->at, sign);
}

static bool sees_whole_number(const Parser *parser, size_t ahead, double number) {
    const Token *token = parser->at + ahead;
    return token < parser->end && token->type == TOKEN_NUMBER && token->number == number &&
           token->length == 1;
}

static bool accept(Parser *parser, char sign) {
    bool seen = sees(parser, sign);
    parser->at += seen;
    return seen;
}

static const Expr *constant(const Parser *parser, double number) {
    Expr *expr = expr_new(parser->arena, EXPR_NUMBER, NULL, NULL);
    expr->number = number;
    return expr;
}

static const Expr *fail(Parser *parser) {
    parser->failed = true;
    parser->at = parser->end;
    return constant(parser, 0);
}

/* Skips "mW", "(GHz)" and "(cable loss)", and returns the first unit among them. */
static const Unit *skip_remarks(Parser *parser) {
    const Unit *unit = NULL;
    while (parser->at < parser->end) {
        const Token *last = parser->at + token_is(parser->at, '(');
        while (last > parser->at && last < parser->end && last->type != TOKEN_NUMBER &&
               !token_is(last, ')') && !token_is(last, '(') && !token_is(last, SIGN_PI))
            last++;
        if (last == parser->end || (last == parser->at ? last->type != TOKEN_UNIT : !token_is(last, ')')))
            break;
        const Token *first = parser->at + (last > parser->at);
        unit = !unit && first->type == TOKEN_UNIT ? first->unit : unit;
        parser->at = last + 1;
    }
    return unit;
}

static const Expr *read_operand(Parser *parser, bool drops_sign) {
    const Token *token = parser->at++;
    Operand operand = {token, skip_remarks(parser), drops_sign ? fabs(token->number) : token->number, NULL};
    if (parser->out.operands.count == LIMIT_FORMULA_INPUTS)
        return fail(parser);
    Expr *input = operand.input = expr_new(parser->arena, EXPR_INPUT, NULL, NULL);
    input->slot = (unsigned)parser->out.operands.count;
    bool may_be_square = token->length > 1 && (token->number > 10 || parser->follows_pi) &&
                         parser->text[token->start + token->length - 1] == '2' && token->decimals != 1 &&
                         !operand.unit;
    parser->follows_pi = false;
    parser->out.ways |= may_be_square && token->length <= 4 ? READ_FLAT_SQUARE : 0U;
    bool is_square = may_be_square && token->length <= 4 && (parser->way & READ_FLAT_SQUARE);
    if (is_square)
        operand.number =
            token->decimals ? operand.number - 2 * pow(10, -token->decimals) : floor(operand.number / 10);
    bool may_be_root = token->decimals > 1 && parser->text[token->start + token->length - 1] == '1' &&
                       sees(parser, '/') && sees_whole_number(parser, 1, 2);
    parser->out.ways |= may_be_root ? READ_FLAT_SQUARE : 0U;
    if (may_be_root && (parser->way & READ_FLAT_SQUARE)) {
        operand.number = decimal_round(operand.number, token->decimals - 1);
        parser->at += 2;
        VEC_PUSH(parser->arena, parser->out.operands, operand);
        return expr_new(parser->arena, EXPR_SQRT, input, NULL);
    }
    VEC_PUSH(parser->arena, parser->out.operands, operand);
    return is_square ? expr_new(parser->arena, EXPR_POWER, input, constant(parser, 2)) : input;
}

static const Expr *read_sum(Parser *parser);
static const Expr *read_product(Parser *parser, bool drops_sign);
static const Expr *read_power(Parser *parser, bool drops_sign);

static const Expr *read_largest(Parser *parser) {
    if (!accept(parser, '('))
        return fail(parser);
    const Expr *expr = read_sum(parser);
    while (accept(parser, ',') || accept(parser, ';'))
        expr = expr_new(parser->arena, EXPR_MAX, expr, read_sum(parser));
    return accept(parser, ')') ? expr : fail(parser);
}

static const Expr *read_atom(Parser *parser, bool drops_sign) {
    if (parser->at == parser->end)
        return fail(parser);
    if (parser->at->type == TOKEN_NUMBER)
        return read_operand(parser, drops_sign);
    const Token *token = parser->at++;
    if (token_is(token, '(')) {
        const Expr *inner = read_sum(parser);
        if (!accept(parser, ')'))
            return fail(parser);
        skip_remarks(parser);
        return inner;
    }
    if (token_is(token, SIGN_PI) || token_has(token, parser->known->pi)) {
        parser->follows_pi = true;
        return expr_new(parser->arena, EXPR_PI, NULL, NULL);
    }
    if (token_has(token, parser->known->log))
        return expr_new(parser->arena, EXPR_LOG, read_power(parser, false), NULL);
    if (token_has(token, parser->known->largest))
        return read_largest(parser);
    if (!token_is(token, SIGN_ROOT) && !token_has(token, parser->known->root))
        return fail(parser);
    parser->out.ways |= READ_WIDE_ROOT;
    const Expr *under =
        parser->way & READ_WIDE_ROOT ? read_product(parser, false) : read_power(parser, false);
    return expr_new(parser->arena, EXPR_SQRT, under, NULL);
}

/* ")2" and ")1/2" were superscripts. */
static const Expr *read_exponent(Parser *parser) {
    bool is_raised = accept(parser, '^');
    if (!is_raised && !token_is(parser->at - 1, ')') && parser->at[-1].type != TOKEN_UNIT)
        return NULL;
    if (sees_whole_number(parser, 0, 1) && sees_whole_number(parser, 2, 2) && token_is(parser->at + 1, '/')) {
        parser->at += 3;
        return constant(parser, 0.5);
    }
    if (sees_whole_number(parser, 0, 2)) {
        parser->at++;
        skip_remarks(parser);
        return constant(parser, 2);
    }
    return is_raised ? read_power(parser, false) : NULL;
}

static const Expr *read_power(Parser *parser, bool drops_sign) {
    if (++parser->depth > LIMIT_NESTING)
        return fail(parser);
    const Expr *expr = NULL;
    if (accept(parser, '-')) {
        expr = expr_new(parser->arena, EXPR_NEGATE, read_power(parser, false), NULL);
    } else {
        accept(parser, '+');
        expr = read_atom(parser, drops_sign);
        const Expr *exponent = parser->failed ? NULL : read_exponent(parser);
        expr = exponent ? expr_new(parser->arena, EXPR_POWER, expr, exponent) : expr;
    }
    parser->depth--;
    return expr;
}

static bool is_signed_number(const Parser *parser) {
    return parser->at < parser->end && parser->at->type == TOKEN_NUMBER &&
           strchr("+-", parser->text[parser->at->start]);
}

/* "4π20^2" binds more tightly than any sign. */
static const Expr *read_juxtaposed(Parser *parser, bool drops_sign) {
    const Expr *expr = read_power(parser, drops_sign);
    while (parser->at < parser->end &&
           (token_is(parser->at, '(') || token_is_function(parser->known, parser->at) ||
            (parser->at->type == TOKEN_NUMBER && !is_signed_number(parser) &&
             (token_is(parser->at - 1, ')') || token_is_function(parser->known, parser->at - 1))))) {
        bool restates = parser->at[-1].type == TOKEN_UNIT && parser->at + 3 < parser->end &&
                        parser->at[2].type == TOKEN_UNIT &&
                        token_is(parser->at + 3, ')'); /* "54 dBm (252 W)" */
        if (restates || token_is(parser->at, SIGN_ROOT) || token_has(parser->at, parser->known->root))
            break;
        expr = expr_new(parser->arena, EXPR_MULTIPLY, expr, read_power(parser, false));
    }
    return expr;
}

static bool accept_times(Parser *parser) {
    if (parser->at == parser->end)
        return false;
    if (token_is(parser->at, SIGN_ROOT) || token_has(parser->at, parser->known->root))
        return true;
    bool seen =
        is_times(parser->known, parser->at) || token_is(parser->at, '.') || token_is(parser->at, SIGN_BULLET);
    parser->at += seen;
    return seen;
}

static const Expr *read_product(Parser *parser, bool drops_sign) {
    const Expr *expr = read_juxtaposed(parser, drops_sign);
    for (bool divides = false; (divides = accept(parser, '/')) || accept_times(parser);) {
        const Expr *right = read_juxtaposed(parser, false);
        parser->out.ways |= divides && parser->at < parser->end && is_times(parser->known, parser->at)
                                ? READ_WIDE_DENOMINATOR
                                : 0U;
        while (divides && (parser->way & READ_WIDE_DENOMINATOR) && accept_times(parser))
            right = expr_new(parser->arena, EXPR_MULTIPLY, right, read_juxtaposed(parser, false));
        expr = expr_new(parser->arena, divides ? EXPR_DIVIDE : EXPR_MULTIPLY, expr, right);
    }
    return expr;
}

/* "(2.4 GHz) -5 dBm" is a remark and a number. Levels in dB add whatever they measure. */
static bool may_add(const Parser *parser, const Expr *left, const Expr *right) {
    if (left->type != EXPR_INPUT || right->type != EXPR_INPUT)
        return true;
    const Unit *a = parser->out.operands.items[left->slot].unit;
    const Unit *b = parser->out.operands.items[right->slot].unit;
    return !a || !b || a->dimension == b->dimension || (unit_is_level(a) && unit_is_level(b));
}

static const Expr *read_sum(Parser *parser) {
    const Expr *expr = read_product(parser, false);
    while (sees(parser, '+') || sees(parser, '-') || is_signed_number(parser)) {
        bool is_glued = is_signed_number(parser);
        ExprType type = parser->text[parser->at->start] == '+' ? EXPR_ADD : EXPR_SUBTRACT;
        parser->at += !is_glued;
        const Expr *right = read_product(parser, is_glued);
        expr = may_add(parser, expr, right) ? expr_new(parser->arena, type, expr, right) : fail(parser);
    }
    return expr;
}

Arithmetic arithmetic_read(Arena *arena, const TokenText *text, Tokens tokens, unsigned way) {
    /* Longer runs of signs are rulings; the bound also keeps the tree shallow. */
    enum { MOST_TOKENS = 200 };
    if (!tokens.count || tokens.count > MOST_TOKENS)
        return (Arithmetic){0};
    Parser parser = {arena,     text->text, &text->lexicon->known, tokens.items, tokens.items + tokens.count,
                     .way = way};
    const Expr *expr = read_sum(&parser);
    parser.out.expr = parser.failed || parser.at < parser.end || !parser.out.operands.count ? NULL : expr;
    return parser.out;
}
