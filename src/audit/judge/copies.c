/* Tells a number that only repeats an earlier one from a claim of its own. */
#include "audit/judge/trial.h"

#include "base/decimal.h"

static bool repeats(const Quantity *quantity, const Quantity *earlier) {
    if (earlier->series && earlier->series == quantity->series)
        return false;
    if (is_bare(quantity) ? !earlier->kind || (earlier->is_guess && !earlier->result_of)
                          : earlier->unit != quantity->unit && (earlier->unit && quantity->unit))
        return false;
    if (earlier->number == quantity->number)
        return !is_bare(quantity) || significant_digits(quantity) > 1 || quantity->token->decimals > 0;
    return (!is_bare(quantity) || earlier->kind->is_result) &&
           !(quantity->cell && quantity->kind->follows_inputs && unit_is_level(quantity->unit)) &&
           quantity->token->decimals < earlier->token->decimals && significant_digits(quantity) > 1 &&
           decimal_round(earlier->number, quantity->token->decimals) == quantity->number;
}

const Quantity *find_origin(const Auditor *auditor, const Quantity *quantity) {
    /* The words of a sentence may name some other number of it, so there any kind will do. */
    bool is_loosely_named = !quantity->cell && quantity->unit && !(quantity->forms & FORM_ASSIGNED) &&
                            quantity->kind && quantity->kind->is_result;
    const Quantities *list = !quantity->kind || is_bare(quantity) || is_loosely_named
                                 ? &auditor->quantities
                                 : &auditor->by_family[quantity->kind->family->index];
    const TableScope *table = quantity->record->table;
    size_t before = position_in(list, table ? table->first : quantity->index);
    const Quantity *found = NULL;
    for (size_t at = before; at-- > 0 && before - at <= LIMIT_SEARCH;) {
        const Quantity *earlier = list->items[at];
        if (!repeats(quantity, earlier) ||
            (earlier->operand_of && earlier->operand_of == quantity->operand_of))
            continue;
        const Claim *claim = claim_of(auditor, earlier);
        if (claim->is_claim || claim->origin)
            return earlier;
        found = found ? found : earlier;
    }
    return found;
}

bool take_as_copy(Auditor *auditor, Quantity *quantity, const Option *route) {
    if (quantity->result_of || (quantity->cell && quantity->kind && quantity->kind->is_exact) ||
        (route && !route->is_soft && (quantity->restates || (quantity->cell && route->tier == TIER_OWN))))
        return false;
    const Quantity *origin = find_origin(auditor, quantity);
    int score = 0;
    if (origin && !route && quantity->kind && !quantity->kind->is_result &&
        quantity->kind->family == auditor->rules->gain && claim_of(auditor, origin)->is_claim) {
        claim_of(auditor, quantity)->origin = origin;
        return true;
    }
    if (!origin ||
        (quantity->cell && has_own_kind(quantity) && origin->kind != quantity->kind &&
         !(origin->kind && origin->kind->is_result && bits_has(quantity->other_kinds, origin->kind->index)) &&
         (!route || !route->is_soft)) ||
        (route && quantity->cell && origin->cell && bits_equal(origin->terms, quantity->terms) &&
         keys_match(origin->keys, quantity->keys, &score) != KEYS_AGREE) ||
        (route && !route->is_soft && !quantity->cell && route->tier == TIER_OWN &&
         origin->record != quantity->record && bits_equal(origin->terms, quantity->terms)))
        return false;
    claim_of(auditor, quantity)->origin = origin;
    if (is_bare(quantity)) {
        quantity->value = unit_to_base(origin->unit, quantity->number);
        if (origin->kind->is_result && quantity->kind && !quantity->operand_of) {
            quantity->unit = origin->unit;
            adopt_kind(auditor, quantity, origin->kind);
        }
    }
    return true;
}

bool is_mere_copy(Auditor *auditor, Quantity *quantity, const Option *route) {
    const Kind *kind = quantity->kind;
    bool is_flat_limit = route->value->relation && !route->value->input_count &&
                         (quantity->cell || (quantity->forms & FORM_BOUND));
    if (!kind || is_flat_limit ||
        (kind->relations.count ? !route->is_soft || !route->value->relation : route->tier == TIER_OWN))
        return false;
    const Quantity *origin = find_origin(auditor, quantity);
    return origin && (!kind->relations.count || origin->kind == kind) &&
           take_as_copy(auditor, quantity, NULL);
}
