/* A number that no route gives is wrong only if its inputs are certain. Otherwise it is unchecked, or, if it
 * may simply be an input, doubted until a later number shows that the lab went on with the recomputed value.
 */
#include "audit/judge/trial.h"

#include <string.h>

enum { MOST_ALTERNATIVES = 12 };

static const Option *find_rounded_route(Auditor *auditor, const Trial *trial, const Option *chosen,
                                        bool is_winning) {
    if (explain_rounding(auditor, trial->quantity, chosen->value))
        return chosen;
    for (size_t i = 0, tried = 0; i < trial->routes.count && tried < MOST_EXPLAINED_ROUTES && !is_winning;
         i++) {
        if ((trial->quantity->result_of || has_own_kind(trial->quantity)) &&
            is_other_kind(trial->quantity, &trial->routes.items[i]))
            continue;
        const Option *route = &trial->routes.items[i];
        if (route->slip || route->is_unlikely || route == chosen ||
            distance_of(trial->quantity, route) > 1.1 || significant_digits(trial->quantity) < 2)
            continue;
        if (significant_digits(trial->quantity) < 3 && route->cost > chosen->cost + ABOUT_AS_LIKELY)
            continue;
        if (route->value->relation && route->value->relation->condition &&
            route->cost > chosen->cost + 4 * ABOUT_AS_LIKELY)
            continue;
        tried++;
        if ((!route->is_soft || chosen->is_soft) && explain_rounding(auditor, trial->quantity, route->value))
            return route;
    }
    return NULL;
}

static bool looks_like_result(const Quantity *quantity) {
    if (quantity->result_of)
        return true;
    return quantity->kind && quantity->kind->is_result &&
           !(quantity->forms & (FORM_OPERAND | FORM_HEADING)) &&
           !(quantity->is_guess && (quantity->forms & (FORM_WHOLE | FORM_BOUND)) == FORM_WHOLE);
}

static void leave_unchecked(Auditor *auditor, const Trial *trial, const char *doubt) {
    const char *reason =
        doubt ? say(auditor, doubt, NULL)
        : trial->missing && !trial->quantity->is_guess
            ? say(auditor, "unchecked-missing", "input", trial->missing->title, NULL)
            : say(auditor, trial->quantity->is_guess ? "unchecked-heading" : "unchecked-formula", NULL);
    set_status(auditor, trial->quantity, NULL, RFA_UNCHECKED, reason);
}

static bool take_as_unit_slip(const Column *column, Quantity *quantity, const Option *route) {
    Auditor *auditor = column->auditor;
    /* A number that prints no unit is right in whichever it is right in. */
    if (!quantity->unit && route->value->relation && !route->is_soft &&
        (quantity->unit = find_true_unit(auditor, quantity, route->value))) {
        quantity->value = unit_to_base(quantity->unit, quantity->number);
        set_status(auditor, quantity, route, RFA_OK, NULL);
        return true;
    }
    const Unit *unit = route->is_soft ? NULL : column->true_unit;
    /* One number that is ten times off has more likely lost a decimal place. */
    if (!unit || !quantity->unit ||
        (column->routed < 2 && fabs(log10(unit->scale / quantity->unit->scale)) < 1.5 &&
         !unit_is_level(unit)))
        return false;
    set_status(auditor, quantity, route, RFA_OK, NULL);
    claim_of(auditor, quantity)->true_unit = unit;
    return true;
}

static bool agrees_too_well_for_chance(const Quantity *quantity, const Option *route) {
    bool is_reading = unit_is_level(quantity->unit) && quantity->kind && quantity->kind->is_measured;
    return significant_digits(quantity) > 3 && !is_reading &&
           distance_of(quantity, route) < (unit_is_level(quantity->unit) ? 1.008 : 1.002);
}

static bool may_be_misprint(const Quantity *quantity, const Option *route) {
    const Kind *kind = quantity->kind;
    if (route->slip || route->fault)
        return false;
    if (!kind || kind->is_result)
        return !kind || !route->is_soft || quantity->operand_of;
    bool is_reading = kind->is_measured && unit_is_level(quantity->unit) && route->value->relation;
    if (is_other_kind(quantity, route) || route->is_unlikely ||
        (is_reading && (route->tier != TIER_OWN || (!quantity->cell && !route->value->applied))))
        return false;
    return unit_is_level(quantity->unit) || distance_of(quantity, route) < 12;
}

void judge_miss(const Column *column, const Trial *trial, const Option *route, bool is_winning) {
    Auditor *auditor = column->auditor;
    Quantity *quantity = trial->quantity;
    Claim *claim = claim_of(auditor, quantity);
    if (take_as_copy(auditor, quantity, route) || (route && take_as_unit_slip(column, quantity, route)))
        return;
    const char *doubt = NULL;
    if (route) {
        const Option *rounded = find_rounded_route(auditor, trial, route, is_winning);
        route = rounded ? rounded : route;
        bool is_explained = rounded || (significant_digits(quantity) > 1 &&
                                        explain_slip(auditor, quantity, route, &trial->routes));
        doubt = find_doubt(column, trial, route, is_winning, is_explained);
        if (!doubt && route_fits(quantity, route->value, &claim->choice)) {
            set_status(auditor, quantity, route, RFA_OK, NULL);
            return;
        }
        if (!doubt || (rounded && agrees_too_well_for_chance(quantity, route))) {
            convict(auditor, quantity, route, &trial->routes);
            return;
        }
    }
    bool looks_derived =
        route && route->tier == TIER_OWN && quantity->kind &&
        !(quantity->forms & (FORM_OPERAND | FORM_BOUND)) && !is_other_kind(quantity, route) &&
        !route->is_unlikely && distance_of(quantity, route) < usual_reach &&
        (route->value->relation ? quantity->kind->is_radiated
                                : !unit_is_level(quantity->unit) && !quantity->kind->is_exact);
    if (looks_like_result(quantity) || looks_derived ||
        (doubt && strcmp(doubt, "unchecked-inputs") != 0 && strcmp(doubt, "unchecked-heading") != 0 &&
         !quantity->operand_of && !route->is_soft))
        leave_unchecked(auditor, trial, doubt);
    /* A column of which no row follows from others is one of inputs. */
    bool is_input_column =
        column->routed > 1 && !column->winner.support && quantity->kind && !quantity->kind->is_result;
    for (size_t i = 0;
         i < trial->routes.count && claim->alternatives.count < MOST_ALTERNATIVES && !is_input_column; i++)
        if (may_be_misprint(quantity, &trial->routes.items[i]))
            VEC_PUSH(auditor->arena, claim->alternatives, trial->routes.items[i]);
    claim->is_doubted = claim->alternatives.count > 0;
}
