/* Gives each number its status, a column at a time, and its inputs theirs first. */
#include "audit/judge/trial.h"

enum { DEEPEST_CHAIN = 24 };

void adopt_kind(Auditor *auditor, Quantity *quantity, const Kind *kind) {
    if (!kind || kind == quantity->kind || !kind->is_printed)
        return;
    quantity->kind = kind;
    quantity->is_guess = false;
    quantity->unit = quantity->unit ? quantity->unit : kind->unit;
    index_quantity(auditor, quantity);
}

void set_status(Auditor *auditor, Quantity *quantity, const Option *route, rfa_status status,
                const char *reason) {
    Claim *claim = claim_of(auditor, quantity);
    claim->is_claim = true;
    claim->is_doubted = false;
    claim->status = status;
    claim->reason = reason;
    claim->value = NULL;
    if (!route)
        return;
    claim->route = *route;
    adopt_kind(auditor, quantity, route->value->relation ? route->value->relation->gives : NULL);
}

void convict(Auditor *auditor, Quantity *quantity, const Option *route, const Options *routes) {
    const char *rounding = explain_rounding(auditor, quantity, route->value);
    const char *slip = rounding ? NULL : explain_slip(auditor, quantity, route, routes);
    if (!rounding && !slip)
        slip = explain_miscopy(auditor, quantity, route->value);
    set_status(auditor, quantity, route, rounding ? RFA_ROUNDING : RFA_WRONG, rounding ? rounding : slip);
}

/* The method's own formula, with the equation's operands, is what the verdict rests on. */
static void find_basis(Auditor *auditor, const Trial *trial) {
    Claim *claim = claim_of(auditor, trial->quantity);
    const Option *first = NULL;
    for (size_t i = 0; trial->quantity->result_of && i < trial->routes.count && !claim->basis; i++) {
        const Option *route = &trial->routes.items[i];
        if (!route->value->relation || route->slip || route->is_unlikely)
            continue;
        first = first || route->is_soft ? first : route;
        if (claim->route.value &&
            fabs(route->value->versions[AS_PRINTED] / claim->route.value->versions[AS_PRINTED] - 1) < 0.01) {
            claim->basis = route->value;
            claim->route.fault = route->fault;
            adopt_kind(auditor, trial->quantity, route->value->relation->gives);
        }
    }
    if (claim->basis || !first || is_other_kind(trial->quantity, first))
        return;
    claim->basis = claim->shape ? first->value : NULL;
    /* The arithmetic is right, but it is not the formula's: a distance left unsquared, say. */
    const char *slip =
        claim->status == RFA_OK && trial->quantity->kind->is_result && significant_digits(trial->quantity) > 1
            ? explain_slip(auditor, trial->quantity, first, &(Options){0})
            : NULL;
    if (slip) {
        claim->choice = (Choice){0};
        set_status(auditor, trial->quantity, first, RFA_WRONG, slip);
    }
}

/* The route from the same quantity in another unit, if that misses. */
static const Option *find_disagreeing_twin(const Trial *trial) {
    const Quantity *quantity = trial->quantity;
    for (size_t i = 0; i < trial->routes.count; i++) {
        const Option *route = &trial->routes.items[i];
        const Quantity *twin = !route->value->relation && route->value->input_count == 1 && !route->is_soft
                                   ? route->value->inputs[0]->printed
                                   : NULL;
        Choice choice;
        if (!twin || quantity->result_of)
            continue;
        bool is_beside = quantity->cell && twin->kind == quantity->kind && !twin->kind->is_measured &&
                         twin->index + 1 == quantity->index;
        return (quantity->restates == twin || is_beside) && !route_fits(quantity, route->value, &choice)
                   ? route
                   : NULL;
    }
    return NULL;
}

/* Of "3.7 dBm = 3.98 mW" one is wrong: the 3.7 if other inputs bear out the 3.98 and nothing bears out
 * the 3.7. */
static void settle_with_twin(Auditor *auditor, const Trial *trial, const Fit *fit) {
    const Option *route = fit->route.value->relation && !fit->route.fault && !fit->overruled
                              ? find_disagreeing_twin(trial)
                              : NULL;
    Quantity *twin = route ? route->value->inputs[0]->printed : NULL;
    Claim *other = twin ? claim_of(auditor, twin) : NULL;
    if (!other || other->state != SETTLED ||
        (other->is_claim && (other->status == RFA_WRONG || other->status == RFA_ROUNDING)))
        return;
    bool is_borne_out = other->is_claim && other->status == RFA_OK && twin->kind == trial->quantity->kind &&
                        !other->route.is_soft;
    Choice choice;
    if (is_borne_out || significant_digits(trial->quantity) < 2) {
        claim_of(auditor, trial->quantity)->choice = (Choice){0};
        convict(auditor, trial->quantity, route, &trial->routes);
    } else if (!route_fits(twin, fit->route.value, &choice)) {
        other->origin = NULL;
        other->choice = fit->choice;
        convict(auditor, twin, &fit->route, &trial->routes);
    }
}

/* The claim's route is then found again, so that the verdict rests on the corrected input. */
static void overrule_input(Auditor *auditor, Trial *trial, const Fit *fit) {
    convict(auditor, fit->overruled, fit->correction, &(Options){0});
    *trial = (Trial){.quantity = trial->quantity};
    gather_routes(auditor, trial);
    find_fits(auditor, trial, false);
    if (trial->fits.count && !trial->fits.items[0].overruled) {
        claim_of(auditor, trial->quantity)->choice = trial->fits.items[0].choice;
        set_status(auditor, trial->quantity, &trial->fits.items[0].route, RFA_OK, NULL);
    }
}

static void judge(const Column *column, Trial *trial) {
    Auditor *auditor = column->auditor;
    Claim *claim = claim_of(auditor, trial->quantity);
    bool is_winning = false;
    const Fit *fit = trial->fits.count && trial->fits.items[0].route.reading == column->winner.reading
                         ? &trial->fits.items[0]
                         : NULL;
    const Option *route = fit ? NULL : choose_route(column, trial, &is_winning);
    fit = fit ? fit : choose_fit(column, trial, is_winning);
    if (fit && trial->quantity->is_guess && 2 * column->winner.support < column->routed)
        fit = NULL;
    if (!fit) {
        judge_miss(column, trial, route, is_winning);
    } else if (!is_mere_copy(auditor, trial->quantity, &fit->route)) {
        claim->choice = fit->choice;
        set_status(auditor, trial->quantity, &fit->route, RFA_OK, NULL);
        settle_with_twin(auditor, trial, fit);
        if (fit->overruled && claim_of(auditor, fit->overruled)->is_doubted)
            overrule_input(auditor, trial, fit);
    }
    find_basis(auditor, trial);
}

void settle(Auditor *auditor, Quantity *quantity) {
    if (claim_of(auditor, quantity)->state != UNSEEN || auditor->depth >= DEEPEST_CHAIN)
        return;
    if (quantity->is_foreign || (!quantity->kind && !quantity->result_of && !quantity->operand_of)) {
        claim_of(auditor, quantity)->state = SETTLED;
        return;
    }
    Quantities members = quantity->series ? quantity->series->members : (Quantities){&quantity, 1, 1};
    Column column = {.auditor = auditor,
                     .trials = ARENA_ARRAY(auditor->arena, Trial, members.count),
                     .count = members.count};
    auditor->depth++;
    for (size_t i = 0; i < members.count; i++)
        claim_of(auditor, members.items[i])->state = WEIGHING;
    for (size_t i = 0; i < members.count; i++) {
        Trial *trial = &column.trials[i];
        trial->quantity = members.items[i];
        if (!trial->quantity->operand_of || !take_as_copy(auditor, trial->quantity, NULL))
            gather_routes(auditor, trial);
        find_fits(auditor, trial, members.count > 1);
        count_votes(&column, trial);
        column.routed += trial->routes.count > 0;
    }
    if (!column.winner.support && column.routed)
        survey_misses(&column);
    for (size_t i = 0; i < members.count; i++) {
        if (!claim_of(auditor, members.items[i])->origin)
            judge(&column, &column.trials[i]);
        claim_of(auditor, members.items[i])->state = SETTLED;
    }
    auditor->depth--;
}
