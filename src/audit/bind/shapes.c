/* Recognises a known formula in an equation that the exhibit spells out. That gives its bare numbers their
 * kinds, so that they can be held against the exhibit's own power, distance and frequency. */
#include "audit/auditor.h"

#include "layout/arithmetic.h"

enum { MOST_SHAPE_SLOTS = 5, FARTHEST_OPERAND = 3 * LIMIT_FORMULA_INPUTS };

/* 3.14 stands for π. */
static const double constant_tolerance = 0.002;

static bool is_close(double a, double b) {
    return fabs(a - b) <= constant_tolerance * fabs(b);
}

Quantity *quantity_at(const Auditor *auditor, const Quantity *near, const Token *token) {
    for (size_t at = near->index; at-- > 0 && near->index - at < FARTHEST_OPERAND;)
        if (auditor->quantities.items[at]->token == token)
            return auditor->quantities.items[at];
    return NULL;
}

typedef struct {
    const Shape *shape;
    size_t count;
    Quantity *operands[MOST_SHAPE_SLOTS];
    double numbers[MOST_SHAPE_SLOTS];
    int score;
    unsigned way;
} Match;

typedef struct {
    Auditor *auditor;
    Quantity *result;
    double value; /* of the expression */
    unsigned way; /* in which it is being read */
    Match best;
} Matching;

/* An earlier number with the same digits shows what a bare operand is. */
static const Quantity *namesake(const Auditor *auditor, const Quantity *operand, double number,
                                const Kind *kind, const Unit *unit) {
    const Quantity *other_unit = NULL;
    size_t end = operand->index + FARTHEST_OPERAND < auditor->quantities.count
                     ? operand->index + FARTHEST_OPERAND
                     : auditor->quantities.count;
    for (size_t at = kind->is_exact ? end : operand->index; at-- > 0 && at + LIMIT_SEARCH > operand->index;) {
        const Quantity *earlier = auditor->quantities.items[at];
        if (!earlier->kind || earlier->kind->family != kind->family || earlier->operand_of)
            continue;
        if (fabs(earlier->number) != number) {
            if (kind->is_exact && fabs(earlier->value / unit_to_base(unit, number) - 1) < 1e-9)
                return operand; /* the same in another unit */
            continue;
        }
        if (earlier->unit == unit || (!earlier->unit && !unit_is_level(unit)))
            return earlier;
        other_unit = significant_digits(operand) > 2 ? earlier : NULL;
    }
    return other_unit;
}

static void weigh_assignment(Matching *matching, Match *match) {
    const Shape *shape = match->shape;
    double inputs[MOST_SHAPE_SLOTS];
    for (size_t i = 0; i < match->count; i++) {
        const Unit *own = match->operands[i]->unit;
        if (own && own->dimension != unit_dimension(shape->slot_units[i]))
            return;
        inputs[i] = unit_to_base(shape->slot_units[i], match->numbers[i]);
    }
    if (!is_close(expr_evaluate(shape->value, inputs), matching->value))
        return;
    match->score = 1 + (matching->result->unit == shape->unit) + (matching->result->kind == shape->gives);
    for (size_t i = 0; i < match->count; i++) {
        const Kind *kind = slot_kind(matching->auditor->rules, shape->slots.items[i]);
        const Quantity *known = match->operands[i]->unit
                                    ? match->operands[i]
                                    : namesake(matching->auditor, match->operands[i], match->numbers[i], kind,
                                               shape->slot_units[i]);
        match->score += !known ? 0 : known->unit == shape->slot_units[i] || !known->unit ? 3 : 1;
    }
    if (match->score > matching->best.score)
        matching->best = *match;
}

static void try_orders(Matching *matching, Match match, size_t slot) {
    if (slot == match.count)
        weigh_assignment(matching, &match);
    for (size_t other = slot; other < match.count; other++) {
        Match swapped = match;
        swapped.operands[slot] = match.operands[other];
        swapped.numbers[slot] = match.numbers[other];
        swapped.operands[other] = match.operands[slot];
        swapped.numbers[other] = match.numbers[slot];
        try_orders(matching, swapped, slot + 1);
    }
}

/* Each constant of the formula accounts for one bare number of the equation. */
static void strike_constants(const Expr *expr, const Arithmetic *arithmetic, bool *is_struck) {
    double constant = expr->type == EXPR_PI ? M_PI : expr->number;
    for (size_t i = arithmetic->operands.count;
         (expr->type == EXPR_PI || expr->type == EXPR_NUMBER) && i-- > 0;) {
        const Operand *operand = &arithmetic->operands.items[i];
        if (!is_struck[i] && is_close(operand->number, constant) &&
            (!operand->unit || expr->type == EXPR_NUMBER)) {
            is_struck[i] = true;
            return;
        }
    }
    for (size_t i = 0; i < (expr->type == EXPR_POWER ? 1U : 2U) && expr->operands[i]; i++)
        strike_constants(expr->operands[i], arithmetic, is_struck);
}

static void try_shape(Matching *matching, const Shape *shape, const Arithmetic *arithmetic) {
    const Quantity *result = matching->result;
    bool is_labelled = result->kind == shape->gives || bits_has(result->other_kinds, shape->gives->index);
    if (shape->slots.count > MOST_SHAPE_SLOTS || arithmetic->operands.count < shape->slots.count ||
        (shape->needs_label && !is_labelled))
        return;
    bool is_struck[LIMIT_FORMULA_INPUTS] = {0};
    strike_constants(shape->value, arithmetic, is_struck);
    size_t left = 0;
    for (size_t i = 0; i < arithmetic->operands.count; i++)
        left += !is_struck[i];
    Match match = {.shape = shape, .way = matching->way};
    for (size_t i = 0; i < arithmetic->operands.count; i++) {
        const Operand *operand = &arithmetic->operands.items[i];
        bool is_idle =
            left > shape->slots.count && operand->number == 1 && !operand->unit; /* a duty factor of 1 */
        left -= is_idle && !is_struck[i];
        if (is_struck[i] || is_idle)
            continue;
        if (match.count == shape->slots.count ||
            !(match.operands[match.count] = quantity_at(matching->auditor, result, operand->token)))
            return;
        match.numbers[match.count++] = operand->number;
    }
    if (match.count == shape->slots.count)
        try_orders(matching, match, 0);
}

static double value_as_printed(const Arithmetic *arithmetic) {
    double numbers[LIMIT_FORMULA_INPUTS];
    for (size_t i = 0; i < arithmetic->operands.count; i++)
        numbers[i] = arithmetic->operands.items[i].number;
    return expr_evaluate(arithmetic->expr, numbers);
}

static void find_shape(Matching *matching, Tokens tokens) {
    Auditor *auditor = matching->auditor;
    for (unsigned way = 0, ways = 0; way < READ_WAYS && !matching->best.shape; way++) {
        Arithmetic arithmetic =
            way & ~ways ? (Arithmetic){0} : arithmetic_read(auditor->arena, auditor->text, tokens, way);
        if (!arithmetic.expr)
            continue;
        ways |= arithmetic.ways;
        matching->way = way;
        matching->value = value_as_printed(&arithmetic);
        for (size_t i = 0; i < auditor->rules->shapes.count; i++)
            try_shape(matching, &auditor->rules->shapes.items[i], &arithmetic);
    }
}

static void give_kind(Quantity *quantity, const Kind *kind, const Unit *unit, double number) {
    quantity->kind = kind;
    quantity->unit = unit;
    quantity->number = number;
    quantity->value = unit_to_base(unit, number);
    quantity->is_guess = false;
    quantity->other_kinds = (Bits){0};
}

void recognise_equation(Auditor *auditor, Quantity *result) {
    Matching matching = {.auditor = auditor, .result = result};
    find_shape(&matching, result->result_of->expression);
    find_shape(&matching, result->result_of->earlier);
    const Match *match = &matching.best;
    const Shape *shape = match->shape;
    if (!shape)
        return;
    for (size_t i = 0; i < match->count; i++) {
        Quantity *operand = match->operands[i];
        const Kind *kind = slot_kind(auditor->rules, shape->slots.items[i]);
        const Quantity *known =
            operand->unit ? operand
                          : namesake(auditor, operand, match->numbers[i], kind, shape->slot_units[i]);
        claim_of(auditor, result)->is_illegible |= !known &&
                                                   match->numbers[i] != fabs(operand->token->number) &&
                                                   match->numbers[i] != operand->token->number;
        give_kind(operand, kind, known && known->unit ? known->unit : shape->slot_units[i],
                  match->numbers[i]);
    }
    if (result->unit && result->unit->dimension != unit_dimension(shape->gives->unit) && result->kind &&
        !result->kind->is_result) {
        result->result_of = NULL; /* the converter put some other number after the '=' */
        return;
    }
    bool keeps_unit = result->unit && result->unit->dimension == unit_dimension(shape->gives->unit);
    give_kind(result, shape->gives, keeps_unit ? result->unit : shape->unit, result->number);
    claim_of(auditor, result)->shape = shape;
    claim_of(auditor, result)->way = match->way;
    for (size_t i = 0; i < match->count; i++)
        claim_of(auditor, result)->has_unit_mixup |=
            unit_bit(match->operands[i]->unit) != unit_bit(shape->slot_units[i]) &&
            shape->slot_units[i]->dimension != DIMENSION_NONE;
}
