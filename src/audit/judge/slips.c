/* Names the slip that reproduces a wrong number. */
#include "audit/auditor.h"

#include "base/decimal.h"

#include <string.h>

/* A lab that slips may also cut off the last digit. */
static bool reproduces(const Quantity *claim, double value) {
    return miss_in_places(claim, value) < (significant_digits(claim) > 1 ? 1 : 0.5);
}

static const char *name_slip(Auditor *auditor, const Quantity *claim, const char *how) {
    return say(auditor, "slip", "stated", spell_number(auditor, claim), "how", how, NULL);
}

static const char *find_formula_slip(Auditor *auditor, const Quantity *claim, const Value *route) {
    const Relation *relation = route->relation;
    for (unsigned version = 0; relation && version < VERSIONS; version++) {
        double inputs[LIMIT_FORMULA_INPUTS];
        inputs_under(route, &(Choice){.version = version}, inputs);
        for (size_t i = 0; i < relation->slips.count; i++)
            if (reproduces(claim, unit_to_base(relation->unit,
                                               expr_evaluate(relation->slips.items[i].value, inputs))))
                return name_slip(auditor, claim, relation->slips.items[i].says);
    }
    return NULL;
}

/* The printed number that `value` stands for in `unit`: itself, or the twin that it was converted from. */
static const Quantity *printed_in(const Auditor *auditor, const Value *value, const Unit *unit) {
    for (unsigned hops = 0; value && value->printed && hops < 4; hops++) {
        const Claim *claim = claim_of(auditor, value->printed);
        const Value *route = claim->route.value;
        if (value->printed->unit == unit)
            return value->printed;
        value = claim->origin ? claim_of(auditor, claim->origin)->value
                : route && !route->relation && route->input_count == 1 ? route->inputs[0]
                                                                       : NULL;
    }
    return NULL;
}

static bool reads_in(const Auditor *auditor, const Values *values, const Unit *unit) {
    ExprList steps = {0};
    for (size_t i = 0; i < values->count; i++)
        if (values->items[i]->expr)
            expr_list_steps(auditor->arena, values->items[i]->expr, &steps);
    for (size_t i = 0; i < steps.count; i++)
        if (steps.items[i]->type == EXPR_INPUT && steps.items[i]->unit == unit)
            return true;
    return false;
}

static const char *find_mixup(Auditor *auditor, const Quantity *claim, const Value *route) {
    Values values = {0};
    list_values(auditor, route, false, &values);
    for (size_t v = 1; v < values.count; v++) {
        const Value *input = values.items[v];
        const Kind *kind = value_kind(input);
        for (size_t m = 0; kind && m < auditor->rules->mixups.count; m++) {
            const Mixup *mixup = &auditor->rules->mixups.items[m];
            if (mixup->took->dimension != unit_dimension(kind->unit) ||
                (!mixup->took->dimension && kind->family != auditor->rules->gain))
                continue;
            if (!unit_is_level(mixup->took) && !reads_in(auditor, &values, mixup->wanted))
                continue;
            const Quantity *source = printed_in(auditor, input, mixup->took);
            double number = fabs(source ? source->number
                                        : unit_from_base(mixup->took, input->versions[FROM_FIRST_INPUTS]));
            Choice choice = {.count = 1, .swaps = {{input, unit_to_base(mixup->wanted, number)}}};
            if ((!source && input->printed && unit_is_level(mixup->took)) ||
                !reproduces(claim, value_under(route, &choice)))
                continue;
            const char *what = source ? say(auditor, "slip-source", "figure", spell_quantity(auditor, source),
                                            "line", spell_line(auditor, source), NULL)
                                      : spell_value(auditor, input->versions[FROM_FIRST_INPUTS], mixup->took);
            return name_slip(auditor, claim,
                             fill(auditor, mixup->says, "figure", what, "number",
                                  spell_value(auditor, number, NULL), NULL));
        }
    }
    return NULL;
}

const char *explain_slip(Auditor *auditor, const Quantity *claim, const Option *route,
                         const Options *routes) {
    for (size_t i = 0; i < routes->count; i++) {
        Choice choice;
        if (routes->items[i].slip && route_fits(claim, routes->items[i].value, &choice))
            return name_slip(auditor, claim, routes->items[i].slip->slip);
    }
    const Value *value = route->value;
    for (size_t i = 0; !value->relation && claim->result_of && i < routes->count; i++)
        value =
            routes->items[i].value->relation && !routes->items[i].is_soft ? routes->items[i].value : value;
    const char *slip = find_formula_slip(auditor, claim, value);
    slip = slip ? slip : find_mixup(auditor, claim, value);
    const Quantity *twin = !value->relation && value->input_count == 1 ? value->inputs[0]->printed : NULL;
    double numbers[2] = {unit_from_base(claim->unit, value->versions[AS_PRINTED]),
                         twin ? twin->number : (double)NAN};
    for (size_t i = 0; !slip && i < auditor->rules->slips.count; i++) {
        const Slip *general = &auditor->rules->slips.items[i];
        if (reproduces(claim, unit_to_base(claim->unit, expr_evaluate(general->value, numbers))))
            slip = name_slip(auditor, claim, general->says);
    }
    return slip;
}

static bool has_swapped_digits(const Quantity *claim, double right) {
    double scale = decimal_power(claim->token->decimals);
    double stated = decimal_round(fabs(claim->number) * scale, 0);
    right = decimal_round(fabs(right) * scale, 0);
    for (int place = 0; place < 15 && decimal_power(place) <= fmax(right, stated); place++) {
        double low = fmod(floor(right / decimal_power(place)), 10);
        double high = fmod(floor(right / decimal_power(place + 1)), 10);
        if (low != high && right + (low - high) * 9 * decimal_power(place) == stated)
            return true;
    }
    return false;
}

const char *explain_miscopy(Auditor *auditor, const Quantity *claim, const Value *route) {
    const Quantities *peers = claim->kind ? &auditor->by_kind[claim->kind->index] : &(Quantities){0};
    for (size_t i = 0; i < peers->count && i < LIMIT_SEARCH && significant_digits(claim) > 1; i++) {
        const Quantity *peer = peers->items[i];
        if (peer->record != claim->record && peer->number == claim->number && peer->unit == claim->unit &&
            !peer->cell == !claim->cell && bits_equal(peer->terms, claim->terms) &&
            !(claim_of(auditor, peer)->is_claim && claim_of(auditor, peer)->status == RFA_WRONG))
            return say(auditor, "slip-left-over", "stated", spell_number(auditor, claim), "line",
                       spell_line(auditor, peer), NULL);
    }
    for (unsigned version = 0; version < VERSIONS; version++)
        if (has_swapped_digits(claim, unit_from_base(claim->unit, route->versions[version])))
            return say(auditor, "slip-swapped", "stated", spell_number(auditor, claim), NULL);
    return NULL;
}

const Unit *find_true_unit(const Auditor *auditor, const Quantity *claim, const Value *route) {
    const Unit *printed = claim->unit ? claim->unit : route->relation ? route->relation->gives->unit : NULL;
    const Quantity *twin = !route->relation && route->input_count == 1 ? route->inputs[0]->printed : NULL;
    if (unit_dimension(printed) == DIMENSION_NONE || significant_digits(claim) < 2 ||
        (twin && twin->number == claim->number))
        return NULL;
    for (size_t i = 0; i < auditor->rules->units.count; i++) {
        Quantity relabelled = *claim;
        Choice choice;
        relabelled.unit = auditor->rules->units.items[i];
        relabelled.value = unit_to_base(relabelled.unit, claim->number);
        if (relabelled.unit != printed && relabelled.unit->dimension == printed->dimension &&
            unit_is_level(relabelled.unit) == unit_is_level(printed) &&
            route_fits(&relabelled, route, &choice))
            return relabelled.unit;
    }
    return NULL;
}
