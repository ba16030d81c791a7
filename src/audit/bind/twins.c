/* Routes from the same quantity in another unit: 4.12 dBm and 2.58 mW, 2 dBi and 1.58. Of a level and a
 * linear figure that stand together, the linear one is the claim; otherwise the later one is. */
#include "audit/auditor.h"

static const Expr same_value = {.type = EXPR_INPUT};

static bool is_twin_unit(const Quantity *claim, const Quantity *twin) {
    double claim_scale = claim->unit ? claim->unit->scale : 1;
    double twin_scale = twin->unit ? twin->unit->scale : 1;
    return unit_is_level(claim->unit) != unit_is_level(twin->unit) || claim_scale != twin_scale;
}

static bool holds_maximum(const Record *record) {
    for (size_t i = 0; i < record->own.count && i < LIMIT_SEARCH; i++)
        if (record->own.items[i]->kind->includes_tolerance)
            return true;
    return false;
}

/* Whether the two are surely one quantity, so that a difference is a mistake. */
static bool is_sure_twin(const Auditor *auditor, const Quantity *claim, const Option *twin) {
    const Quantity *other = twin->value->printed;
    if (claim->kind->is_exact)
        return false;
    if (unit_is_level(claim->unit) && !unit_is_level(other->unit))
        return claim_of(auditor, other)->is_claim && stand_together(claim, other) &&
               other->kind == claim->kind;
    if (claim->restates == other || other->restates == claim)
        return true;
    /* In a list of labels and values, "Power (mW)" straight after a power in dBm. */
    if (!claim->cell && other->index + 1 == claim->index && (claim->forms & other->forms & FORM_ASSIGNED) &&
        !(claim->forms & FORM_OWN_UNIT) && claim->kind == claim->kind->family && !other->kind->is_nominal &&
        !other->kind->is_radiated && !auditor->has_reductions)
        return true;
    if (!claim->cell)
        return other->kind == claim->kind && twin->tier == TIER_OWN && !claim->operand_of &&
               (bits_equal(other->terms, claim->terms) || claim->kind->family == auditor->rules->gain ||
                (other->index + 1 == claim->index && claim->kind != claim->kind->family &&
                 !auditor->has_reductions));
    if (other->kind->is_nominal && !claim->kind->is_nominal && holds_maximum(claim->record))
        return false;
    bool is_generic = other->kind == other->kind->family || claim->kind == claim->kind->family;
    bool is_adjacent = other->index + 1 == claim->index || claim->index + 1 == other->index;
    return twin->tier != TIER_FAR &&
           (other->kind == claim->kind || (is_generic && is_adjacent && twin->tier == TIER_OWN));
}

static bool converts(const Quantity *from, const Quantity *to) {
    return value_fits(to, from->value);
}

static bool may_be_source(const Auditor *auditor, const Quantity *claim, const Quantity *twin) {
    const Claim *other = claim_of(auditor, twin);
    bool are_named = claim->kind != claim->kind->family && twin->kind != twin->kind->family;
    if (!is_twin_unit(claim, twin) || (are_named && claim->kind->is_radiated != twin->kind->is_radiated &&
                                       !(claim->cell && twin->index + 1 == claim->index)))
        return false;
    if (twin->index > claim->index)
        return unit_is_level(twin->unit);
    if (!unit_is_level(claim->unit) || unit_is_level(twin->unit))
        return true;
    /* A level is the claim only where the linear figure came first and is not that of some level already. */
    if (other->state != SETTLED)
        return converts(twin, claim) && !converts(claim, twin) && !claim->kind->is_nominal &&
               claim->kind->family == auditor->rules->power &&
               (claim->token->decimals > 1 || significant_digits(twin) <= 3);
    return !other->origin && !(other->route.value && !other->route.value->relation && !twin->result_of);
}

static bool is_only_level(const Quantities *family, const Quantity *twin) {
    for (size_t i = 0; i < family->count; i++)
        if (i == LIMIT_SEARCH ||
            (unit_is_level(family->items[i]->unit) && family->items[i]->value != twin->value))
            return false;
    return true;
}

static bool is_one_value(const Series *series) {
    return series->members.items[0]->value == VEC_LAST(series->members)->value;
}

bool add_twin_routes(Auditor *auditor, Quantity *claim, Options *routes) {
    const Kind *family = claim->kind->family;
    const Quantities *members = &auditor->by_family[family->index];
    if (members->count < 2 || (!claim->unit && unit_dimension(claim->kind->unit) != DIMENSION_NONE) ||
        (claim->kind->is_exact && !claim->restates) ||
        !(auditor->family_units[family->index] & ~unit_bit(claim->unit)))
        return false;
    size_t first = routes->count;
    bool is_linear = !unit_is_level(claim->unit);
    Scope scope = {.claim = claim,
                   .earlier_only = !is_linear,
                   .own_only = !is_linear && claim->cell,
                   .twins_only = true};
    Options twins = printed_options(auditor, &scope, members, true);
    for (size_t i = 0; i < twins.count; i++) {
        Option route = twins.items[i];
        const Quantity *twin = route.value->printed;
        if (!may_be_source(auditor, claim, twin))
            continue;
        bool is_only_gain = is_linear && family == auditor->rules->gain && twin->kind == claim->kind &&
                            !claim->operand_of && unit_is_level(twin->unit) && is_only_level(members, twin) &&
                            (!claim->series || is_one_value(claim->series));
        route.is_soft = !is_only_gain && !is_sure_twin(auditor, claim, &route);
        route.cost += (twin->kind != claim->kind ? 12 : 0) + bits_difference(twin->terms, claim->terms) / 2 -
                      (claim->restates == twin || twin->restates == claim ? 60 : 30);
        route.is_unlikely =
            route.is_soft && route.tier == TIER_FAR && twin->kind != claim->kind && claim->cell;
        route.value = formula_value(auditor, &same_value, NULL, &twins.items[i].value, 1, NULL);
        VEC_PUSH(auditor->arena, *routes, route);
    }
    return has_sure_route_to(claim, routes, first);
}
