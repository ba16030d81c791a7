/* The reasons why a route that misses a number may be no proof against it. */
#include "audit/judge/trial.h"

/* A number that nothing names may be a factor of the calculation: in a row, any with decimals; in prose, a
 * percentage or decibels. */
static bool has_unnamed_neighbour(const Auditor *auditor, const Quantity *quantity) {
    enum { FARTHEST_IN_PROSE = 24 };
    for (size_t at = quantity->index; at-- > 0;) {
        const Quantity *neighbour = auditor->quantities.items[at];
        if (quantity->cell ? neighbour->record != quantity->record : quantity->index - at > FARTHEST_IN_PROSE)
            break;
        bool may_be_factor = neighbour->unit ? neighbour->unit->dimension == DIMENSION_NONE
                                             : quantity->cell && !(neighbour->forms & FORM_WHOLE);
        if (quantity->cell && neighbour->unit && claim_of(auditor, neighbour)->is_claim &&
            claim_of(auditor, neighbour)->status == RFA_UNCHECKED &&
            neighbour->unit->dimension == auditor->rules->power->unit->dimension)
            return true;
        if ((!neighbour->kind || neighbour->is_guess) && may_be_factor && !neighbour->is_foreign &&
            !neighbour->operand_of && !claim_of(auditor, neighbour)->origin)
            return true;
    }
    return false;
}

static bool takes_power(const Auditor *auditor, const Option *route) {
    Values values = {0};
    list_values(auditor, route->value, true, &values);
    for (size_t i = 0; i < values.count; i++)
        if (value_kind(values.items[i]) && value_kind(values.items[i])->family == auditor->rules->power)
            return true;
    return false;
}

static bool takes_maximum(const Value *value) {
    for (size_t i = 0; i < value->input_count; i++)
        if (takes_maximum(value->inputs[i]))
            return true;
    return value->printed && value->printed->kind && value->printed->kind->includes_tolerance;
}

/* A power in the text that is a round number of decibels above its inputs may hold a tolerance that was not
 * read. */
static bool may_hide_tolerance(const Auditor *auditor, const Quantity *quantity, const Option *route) {
    double excess = 10 * log10(quantity->value / route->value->versions[AS_PRINTED]);
    return !quantity->cell && route->value->relation && !route->value->applied &&
           !takes_maximum(route->value) && quantity->kind->family == auditor->rules->power &&
           bits_meet(auditor->text->terms, auditor->rules->lexicon.known.tolerance) && excess > 0.4 &&
           excess < 3.1 && fabs(2 * excess - round(2 * excess)) < 0.05;
}

static bool has_ambiguous_comma(const Auditor *auditor, const Quantity *quantity, const Option *route) {
    Values values = {0};
    list_values(auditor, route->value, false, &values);
    for (size_t i = 0; i < values.count; i++)
        if (values.items[i]->printed && values.items[i]->printed->token->is_ambiguous)
            return true;
    return quantity->token->is_ambiguous;
}

const char *find_doubt(const Column *column, const Trial *trial, const Option *route, bool is_winning,
                       bool is_explained) {
    const Quantity *quantity = trial->quantity;
    size_t support = column->winner.support;
    bool is_borne_out =
        support >= 2 ? 3 * support >= 2 * column->routed
                     : column->routed == 2 && significant_digits(quantity) > 2 && route->tier == TIER_OWN;
    if (has_ambiguous_comma(column->auditor, quantity, route))
        return "unchecked-comma";
    if (claim_of(column->auditor, quantity)->is_illegible)
        return "unchecked-equation";
    /* A row with next to nothing of its own is a total or a remark, whatever the cells above it hold. */
    if (quantity->cell && route->tier == TIER_OWN && quantity->record->own.count <= 2 &&
        quantity->record->merged.count > 2 * quantity->record->own.count)
        return "unchecked-inputs";
    if (is_winning && (route->is_soft || quantity->is_guess ? is_borne_out : true))
        return route->is_unsure && !is_explained && support < 2 ? "unchecked-inputs" : NULL;
    bool is_own_equation = quantity->result_of && !route->value->relation;
    bool is_named = has_own_kind(quantity);
    if (!is_own_equation &&
        (route->is_soft || route->is_unlikely || (is_named && is_other_kind(quantity, route))))
        return "unchecked-inputs";
    if (quantity->is_guess && !is_own_equation)
        return "unchecked-heading";
    /* A round number in the text, far from a result that is printed elsewhere, is some limit or example. */
    if (!quantity->cell && !quantity->result_of && is_main_result(quantity->kind) &&
        significant_digits(quantity) <= 2 && distance_of(quantity, route) > usual_reach &&
        column->auditor->by_kind[quantity->kind->index].count > 1)
        return "unchecked-far-off";
    if (may_hide_tolerance(column->auditor, quantity, route))
        return "unchecked-inputs";
    /* Where no row works out, a slip that gives only some of them is chance. */
    if (column->surveyed > 2 && !support && !column->is_off_by_one_factor &&
        2 * column->slipped < column->surveyed)
        return "unchecked-column";
    if (is_explained)
        return NULL;
    /* The other rows have inputs of their own that this one lacks. */
    if (quantity->cell && support >= 2 && column->winner.cost < COST_KEYED && route->tier != TIER_OWN)
        return "unchecked-inputs";
    double reach = claim_of(column->auditor, quantity)->shape ? 0
                   : is_named && !is_own_equation             ? quantity->kind->reach
                                                              : usual_reach;
    if (reach > 0 && distance_of(quantity, route) > reach &&
        miss_in_places(quantity, route->value->versions[AS_PRINTED]) > 6 &&
        (route->value->relation || is_own_equation) && !(is_own_equation && unit_is_level(quantity->unit)))
        return is_own_equation ? "unchecked-equation" : "unchecked-far-off";
    if (column->routed > 1 && !support &&
        (column->is_off_by_one_factor || route->has_far_input || (!is_named && !column->slipped) ||
         (!route->value->relation && quantity->kind == column->auditor->rules->power)))
        return "unchecked-column";
    return route->is_unsure || (route->value->relation && takes_power(column->auditor, route) &&
                                has_unnamed_neighbour(column->auditor, quantity))
               ? "unchecked-inputs"
               : NULL;
}
