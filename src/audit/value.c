/* Builds values, evaluates them under a choice of inputs, and holds them against a printed number. */
#include "audit/auditor.h"

#include "base/decimal.h"

#include <string.h>

/* A column may be needed before it is judged; the level in its row still has the digits that it dropped. */
static double unrounded_in_row(const Quantity *quantity, double printed) {
    const Quantities *row = &quantity->record->own;
    for (size_t i = 0; quantity->cell && quantity->kind && !unit_is_level(quantity->unit) && i < row->count;
         i++)
        if (unit_is_level(row->items[i]->unit) && row->items[i]->kind->family == quantity->kind->family &&
            value_fits(quantity, row->items[i]->value))
            return row->items[i]->value;
    return printed;
}

const Value *printed_value(Auditor *auditor, Quantity *quantity) {
    Claim *claim = claim_of(auditor, quantity);
    settle(auditor, quantity);
    if (claim->value)
        return claim->value;
    Value *value = ARENA_NEW(auditor->arena, Value);
    double printed = claim->true_unit ? unit_to_base(claim->true_unit, quantity->number) : quantity->value;
    const Kind *family = quantity->kind ? quantity->kind->family : NULL;
    *value = (Value){{printed, printed, printed},
                     .printed = quantity,
                     .has_doubted_input = claim->is_doubted,
                     .applied = family && family->applies_once ? UINT64_C(1) << (family->index % 64U) : 0};
    if (claim->state != SETTLED) {
        value->versions[BEFORE_ROUNDING] = value->versions[FROM_FIRST_INPUTS] =
            unrounded_in_row(quantity, printed);
        return value;
    }
    const Value *route = claim->is_doubted ? NULL : claim->route.value;
    const Value *origin =
        claim->origin ? printed_value(auditor, auditor->quantities.items[claim->origin->index]) : NULL;
    if (route) {
        value->versions[BEFORE_ROUNDING] = value_under(route, &claim->choice);
        value->versions[FROM_FIRST_INPUTS] = route->versions[FROM_FIRST_INPUTS];
        value->applied |= route->applied;
    } else if (origin) {
        memcpy(value->versions + 1, origin->versions + 1, 2 * sizeof(double));
        value->applied |= origin->applied;
        value->has_doubted_input = origin->has_doubted_input;
    }
    claim->value = value;
    return value;
}

const Value *formula_value(Auditor *auditor, const Expr *expr, const Unit *unit, const Value *const *inputs,
                           size_t count, const Relation *relation) {
    Value *value = arena_reserve(auditor->arena, sizeof *value + count * sizeof *inputs);
    *value = (Value){.relation = relation,
                     .expr = expr,
                     .unit = unit,
                     .inputs = (const Value **)(value + 1),
                     .input_count = count};
    for (size_t i = 0; i < count; i++) {
        value->inputs[i] = inputs[i];
        value->applied |= inputs[i]->applied;
        value->has_doubted_input |= inputs[i]->has_doubted_input;
    }
    double numbers[LIMIT_FORMULA_INPUTS];
    numbers[0] = 0;
    for (unsigned version = 0; version < VERSIONS; version++) {
        bool differs = !version;
        for (size_t i = 0; i < count; i++) {
            differs = differs || numbers[i] != inputs[i]->versions[version];
            numbers[i] = inputs[i]->versions[version];
        }
        value->versions[version] =
            differs ? unit_to_base(unit, expr_evaluate(expr, numbers)) : value->versions[version - 1];
    }
    return value;
}

void inputs_under(const Value *value, const Choice *choice, double *inputs) {
    for (size_t i = 0; i < value->input_count; i++)
        inputs[i] = value_under(value->inputs[i], choice);
}

double value_under(const Value *value, const Choice *choice) {
    for (size_t i = 0; i < choice->count; i++)
        if (choice->swaps[i].value == value)
            return choice->swaps[i].instead;
    if (!value->expr || (!choice->count && !choice->shortcut))
        return value->versions[choice->version];
    double inputs[LIMIT_FORMULA_INPUTS];
    inputs_under(value, choice, inputs);
    return unit_to_base(value->unit, expr_evaluate_shortened(value->expr, inputs, choice->shortcut));
}

void list_values(const Auditor *auditor, const Value *value, bool through_claims, Values *values) {
    if (values->count >= LIMIT_SEARCH)
        return;
    VEC_PUSH(auditor->arena, *values, value);
    for (size_t i = 0; i < value->input_count; i++)
        list_values(auditor, value->inputs[i], through_claims, values);
    const Claim *claim = value->printed && through_claims ? claim_of(auditor, value->printed) : NULL;
    if (claim && claim->is_claim && claim->status != RFA_UNCHECKED)
        list_values(auditor, claim->basis ? claim->basis : claim->route.value, true, values);
    else if (claim && claim->origin && claim_of(auditor, claim->origin)->value)
        list_values(auditor, claim_of(auditor, claim->origin)->value, true, values);
}

const Kind *value_kind(const Value *value) {
    return value->printed ? value->printed->kind : value->relation ? value->relation->gives : NULL;
}

double miss_in_places(const Quantity *claim, double value) {
    double miss =
        fabs(unit_from_base(claim->unit, value) - claim->number) * decimal_power(claim->token->decimals);
    return isnan(miss) ? HUGE_VAL : miss;
}

/* An exact tie may go either way. */
bool value_fits(const Quantity *claim, double value) {
    return miss_in_places(claim, value) <= 0.500001;
}

int significant_digits(const Quantity *quantity) {
    return quantity->number == 0 ? 0 : decimal_magnitude(quantity->number) + 1 + quantity->token->decimals;
}

static bool has_versions(const Value *value) {
    return value->versions[AS_PRINTED] != value->versions[BEFORE_ROUNDING] ||
           value->versions[AS_PRINTED] != value->versions[FROM_FIRST_INPUTS];
}

static void find_varying_inputs(const Value *value, Choice *choice) {
    if (!value->expr && has_versions(value) && choice->count < COUNT_OF(choice->swaps))
        choice->swaps[choice->count++].value = value;
    for (size_t i = 0; i < value->input_count; i++)
        find_varying_inputs(value->inputs[i], choice);
}

static bool some_mixture_fits(const Quantity *claim, const Value *route, Choice *choice, size_t next) {
    if (next == choice->count || next == COUNT_OF(choice->swaps))
        return value_fits(claim, value_under(route, choice));
    const double *versions = choice->swaps[next].value->versions;
    for (unsigned version = 0; version < VERSIONS; version++) {
        choice->swaps[next].instead = versions[version];
        if ((!version || versions[version] != versions[version - 1]) &&
            some_mixture_fits(claim, route, choice, next + 1))
            return true;
    }
    return false;
}

bool route_fits(const Quantity *claim, const Value *route, Choice *choice) {
    const double *versions = route->versions;
    double nearest = HUGE_VAL;
    for (unsigned version = 0; version < VERSIONS; version++) {
        if (version && versions[version] == versions[version - 1])
            continue;
        if (value_fits(claim, versions[version])) {
            *choice = (Choice){.version = version};
            return true;
        }
        nearest = fmin(nearest, fabs(versions[version] - claim->value));
    }
    /* Mixing versions moves the result little more than the versions differ. */
    double spread = fabs(versions[0] - versions[1]) + fabs(versions[0] - versions[2]);
    if (!has_versions(route) || nearest > 4 * spread + 0.02 * fabs(claim->value))
        return false;
    Choice mixture = {0};
    find_varying_inputs(route, &mixture);
    if (mixture.count < 2 || !some_mixture_fits(claim, route, &mixture, 0))
        return false;
    *choice = mixture;
    return true;
}
