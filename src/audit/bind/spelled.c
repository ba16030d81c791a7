/* An equation that the exhibit spells out is a route to its result, read as printed or as it was before it
 * lost its brackets and superscripts. */
#include "audit/auditor.h"

#include "base/hash.h"
#include "layout/arithmetic.h"

static const Value *operand_value(Auditor *auditor, const Quantity *near, const Operand *operand,
                                  bool in_base_units) {
    Quantity *quantity = quantity_at(auditor, near, operand->token);
    if (quantity && quantity->number == operand->number) {
        const Value *value = printed_value(auditor, quantity);
        const Quantity *origin = claim_of(auditor, quantity)->origin;
        const Unit *unit = quantity->unit ? quantity->unit : origin && !quantity->kind ? origin->unit : NULL;
        operand->input->unit = in_base_units && !unit_is_level(unit) ? NULL : unit;
        return value;
    }
    Value *value = ARENA_NEW(auditor->arena, Value);
    *value = (Value){{operand->number, operand->number, operand->number}, .printed = NULL};
    return value;
}

static bool read_inputs(Auditor *auditor, const Quantity *near, const Arithmetic *arithmetic,
                        bool in_base_units, const Value **inputs) {
    for (size_t i = 0; arithmetic->expr && i < arithmetic->operands.count; i++)
        inputs[i] = operand_value(auditor, near, &arithmetic->operands.items[i], in_base_units);
    return arithmetic->expr != NULL;
}

/* The expression's number may be in the result's unit, in an operand's, or, with all converted, in the base.
 */
static bool add_readings(Auditor *auditor, Quantity *result, const Arithmetic *arithmetic, bool in_base_units,
                         int cost, Options *routes) {
    const Value *inputs[LIMIT_FORMULA_INPUTS];
    bool is_sum_of_levels = arithmetic->expr && unit_is_level(result->unit) &&
                            (arithmetic->expr->type == EXPR_ADD || arithmetic->expr->type == EXPR_SUBTRACT);
    bool has_linear_unit = arithmetic->operands.count && arithmetic->operands.items[0].unit &&
                           !unit_is_level(arithmetic->operands.items[0].unit);
    if ((in_base_units && is_sum_of_levels && !has_linear_unit) ||
        !read_inputs(auditor, result, arithmetic, in_base_units, inputs))
        return false;
    const Shape *shape = claim_of(auditor, result)->shape;
    const Unit *units[2] = {in_base_units ? NULL : shape ? shape->unit : result->unit};
    size_t count = 1;
    for (size_t i = arithmetic->operands.count; !in_base_units && !shape && i-- > 0;) {
        const Unit *unit = arithmetic->operands.items[i].input->unit;
        if (unit && result->unit && unit != result->unit && unit->dimension == result->unit->dimension) {
            units[1] = unit;
            count = 2;
        }
    }
    bool fits = false;
    for (size_t i = 0; i < count; i++) {
        Choice choice;
        Option route = {.value = formula_value(auditor, arithmetic->expr, units[i], inputs,
                                               arithmetic->operands.count, NULL),
                        .reading = HASH_SEED,
                        .cost = cost};
        VEC_PUSH(auditor->arena, *routes, route);
        fits |= route_fits(result, route.value, &choice);
    }
    return fits;
}

/* What is left of "------ x √2.48 = 0.61", whose fraction stands on the lines above and below. */
static bool lacks_its_start(const Auditor *auditor, Tokens expression) {
    enum { FARTHEST = 4 };
    const Token *first = expression.items;
    Tokens line = auditor->text->lines.items[first->line];
    for (const Token *token = first; token - line.items >= 2 && first - token < FARTHEST; token--)
        if (token_is(token - 1, '-') && token_is(token - 2, '-'))
            return true;
    return false;
}

bool add_equation_routes(Auditor *auditor, Quantity *result, Options *routes) {
    enum { COST_OWN_EQUATION = -1000 };
    Claim *claim = claim_of(auditor, result);
    claim->is_illegible |= !claim->shape && lacks_its_start(auditor, result->result_of->expression);
    if (claim->shape && !result->result_of->earlier.count) {
        Arithmetic arithmetic =
            arithmetic_read(auditor->arena, auditor->text, result->result_of->expression, claim->way);
        return !claim->has_unit_mixup &&
               add_readings(auditor, result, &arithmetic, false, COST_OWN_EQUATION, routes);
    }
    for (unsigned way = 0, ways = 0; way < READ_WAYS && !claim->has_unit_mixup; way++) {
        for (unsigned base = 0; base < (claim->shape ? 1U : 2U) && !(way & ~ways); base++) {
            Arithmetic arithmetic =
                arithmetic_read(auditor->arena, auditor->text, result->result_of->expression, way);
            ways |= arithmetic.ways;
            if (add_readings(auditor, result, &arithmetic, base, COST_OWN_EQUATION, routes))
                return true;
        }
    }
    return false;
}

/* In "(972 * 39.8 / 12.56) = (38725 / 12.56)", a number of the second expression is a step of the first. */
void add_intermediate_routes(Auditor *auditor, Quantity *operand, Options *routes) {
    const Equation *equation = operand->operand_of;
    if (!equation->earlier.count || operand->token < equation->expression.items)
        return;
    for (unsigned way = 0; way < READ_WAYS; way++) {
        Arithmetic arithmetic = arithmetic_read(auditor->arena, auditor->text, equation->earlier, way);
        const Value *inputs[LIMIT_FORMULA_INPUTS];
        if ((way & ~arithmetic.ways) || !read_inputs(auditor, operand, &arithmetic, false, inputs))
            continue;
        ExprList steps = {0};
        expr_list_steps(auditor->arena, arithmetic.expr, &steps);
        for (size_t i = 0; i < steps.count; i++) {
            Option route = {.value = formula_value(auditor, steps.items[i], operand->unit, inputs,
                                                   arithmetic.operands.count, NULL),
                            .is_soft = true};
            if (!steps.items[i]->operands[0] && value_fits(operand, route.value->versions[AS_PRINTED])) {
                routes->count = 0;
                return;
            }
            if (steps.items[i]->operands[0])
                VEC_PUSH(auditor->arena, *routes, route);
        }
    }
}
