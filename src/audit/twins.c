/* Routes from the same quantity in another unit: 4.12 dBm and 2.58 mW, 2 dBi and 1.58. Of a level and a
 * linear figure that stand together, the linear one is the claim; otherwise the later one is. */
#include "audit/auditor.h"

static const Expr same_value = {.type = EXPR_INPUT};

static bool stand_together(const Quantity *a, const Quantity *b) {
    return a->passage == b->passage || (a->cell && a->record == b->record);
}

static bool is_twin_unit(const Quantity *claim, const Quantity *twin) {
    double claim_scale = claim->unit ? claim->unit->scale : 1;
    double twin_scale = twin->unit ? twin->unit->scale : 1;
    return unit_is_level(claim->unit) != unit_is_level(twin->unit) || claim_scale != twin_scale;
}

/* Whether the two are surely one quantity, so that a difference is a mistake. */
static bool is_sure_twin(const Auditor *auditor, const Quantity *claim, const Option *twin) {
    const Quantity *other = twin->value->printed;
    if (unit_is_level(claim->unit) && !unit_is_level(other->unit))
        return claim_of(auditor, other)->is_claim && stand_together(claim, other) &&
               other->kind == claim->kind;
    if (claim->restates == other || other->restates == claim)
        return true;
    if (!claim->cell)
        return other->kind == claim->kind && twin->tier == TIER_OWN && !claim->operand_of &&
               (bits_equal(other->terms, claim->terms) || claim->kind->family == auditor->rules->gain);
    bool is_generic = other->kind == other->kind->family || claim->kind == claim->kind->family;
    bool is_adjacent = other->index + 1 == claim->index || claim->index + 1 == other->index;
    return twin->tier != TIER_FAR &&
           (other->kind == claim->kind || (is_generic && is_adjacent && twin->tier == TIER_OWN));
}

void add_twin_routes(Auditor *auditor, Quantity *claim, Options *routes) {
    const Quantities *family = &auditor->by_family[claim->kind->family->index];
    if (family->count < 2 || (!claim->unit && unit_dimension(claim->kind->unit) != DIMENSION_NONE))
        return;
    bool is_linear = !unit_is_level(claim->unit);
    bool stands_alone = claim->kind->is_exact && !claim->restates;
    if (stands_alone || !(auditor->family_units[claim->kind->family->index] & ~unit_bit(claim->unit)))
        return;
    Scope scope = {.claim = claim,
                   .earlier_only = !is_linear,
                   .own_only = !is_linear && claim->cell,
                   .twins_only = true};
    Options twins = printed_options(auditor, &scope, family, true);
    for (size_t i = 0; i < twins.count; i++) {
        Option route = twins.items[i];
        const Quantity *twin = route.value->printed;
        if (!is_twin_unit(claim, twin) ||
            (twin->index > claim->index && !(unit_is_level(twin->unit) && stand_together(claim, twin))))
            continue;
        route.is_soft = !is_sure_twin(auditor, claim, &route);
        route.cost += (twin->kind != claim->kind ? 12 : 0) + bits_difference(twin->terms, claim->terms) -
                      (claim->restates == twin || twin->restates == claim ? 40 : 10);
        route.is_unlikely =
            route.is_soft && route.tier == TIER_FAR && twin->kind != claim->kind && claim->cell;
        route.value = formula_value(auditor, &same_value, NULL, &twins.items[i].value, 1, NULL);
        /* A level is asked only whether the linear figure came first. */
        if (claim_of(auditor, twin)->state == SETTLED || value_fits(claim, route.value->versions[AS_PRINTED]))
            VEC_PUSH(auditor->arena, *routes, route);
    }
}
