/* Gathers every route to one number, and finds those that give it. */
#include "audit/judge/trial.h"

#include "base/decimal.h"

/* Whether the exhibit shows that it works with the power as printed, and not with that power rounded. */
static bool shows_unrounded_work(const Auditor *auditor, const Quantity *quantity, const Value *route) {
    const Quantity *power = route->input_count ? route->inputs[0]->printed : NULL;
    if (!power || unit_is_level(power->unit) || is_limit(auditor, route->relation) ||
        quantity->token->decimals <= 1)
        return false;
    /* The procedure that rounds the power also rounds the result, to one decimal. */
    const Quantities *row = &quantity->record->own;
    for (size_t i = 0; quantity->cell && i < row->count; i++)
        if (row->items[i] != quantity && is_main_result(row->items[i]->kind) &&
            row->items[i]->token->decimals > 1)
            return true;
    return power->operand_of != NULL;
}

/* In a column the rows vote on it; a number that stands alone could fit by chance. */
static void drop_unseen_rounding(const Auditor *auditor, Trial *trial) {
    const Quantity *quantity = trial->quantity;
    if (quantity->cell && quantity->series->members.count > 1)
        return;
    size_t kept = 0;
    for (size_t i = 0; i < trial->routes.count; i++) {
        const Value *route = trial->routes.items[i].value;
        if (!is_prescribed(route) || !shows_unrounded_work(auditor, quantity, route))
            trial->routes.items[kept++] = trial->routes.items[i];
    }
    trial->routes.count = kept;
}

void gather_routes(Auditor *auditor, Trial *trial) {
    Quantity *quantity = trial->quantity;
    Scope scope = {.claim = quantity,
                   .operands_only = claim_of(auditor, quantity)->shape != NULL,
                   .missing = &trial->missing};
    /* The bare numbers of a row of sums get their kinds from where they first stand. */
    for (size_t i = 0; quantity->cell && i < quantity->record->own.count && i < LIMIT_SEARCH; i++)
        if (quantity->record->own.items[i]->index < quantity->index &&
            is_bare(quantity->record->own.items[i]))
            settle(auditor, quantity->record->own.items[i]);
    Memo memo = {0};
    scope.memo = &memo;
    /* An equation that works out still needs its method's formula, for the verdict. */
    bool is_found = quantity->result_of && add_equation_routes(auditor, quantity, &trial->routes) &&
                    !(quantity->kind && quantity->kind->is_result) && !scope.operands_only &&
                    !(quantity->kind && quantity->kind->is_radiated);
    if (!is_found && quantity->kind && !scope.operands_only)
        is_found = add_twin_routes(auditor, quantity, &trial->routes);
    if (!is_found && quantity->kind)
        is_found = add_relation_routes(auditor, &scope, quantity->kind, &trial->routes);
    if (!is_found && !has_sure_route(&trial->routes, 0) && quantity->cell && quantity->kind &&
        (quantity->kind->is_radiated || quantity->kind->includes_tolerance)) {
        scope.looks_ahead = true;
        add_relation_routes(auditor, &scope, quantity->kind, &trial->routes);
        scope.looks_ahead = false;
    }
    for (unsigned i = 0; !is_found && bits_any(quantity->other_kinds) && i < auditor->rules->kinds.count; i++)
        if (bits_has(quantity->other_kinds, i))
            is_found = add_relation_routes(auditor, &scope, auditor->rules->kinds.items[i], &trial->routes);
    for (size_t i = 0; quantity->operand_of && i < trial->routes.count; i++)
        trial->routes.items[i].is_soft = true;
    if (quantity->operand_of)
        add_intermediate_routes(auditor, quantity, &trial->routes);
    drop_unseen_rounding(auditor, trial);
    sort_options(&trial->routes);
}

/* Among many routes, one gives a digit or two by chance. */
static bool is_convincing(const Quantity *quantity, const Option *route) {
    int digits = significant_digits(quantity);
    if (quantity->result_of && is_other_kind(quantity, route) && !has_own_kind(quantity) &&
        !(quantity->forms & FORM_COMPARED))
        return false;
    if (route->is_unlikely || (quantity->result_of && is_other_kind(quantity, route)))
        return digits >= 3 || (digits == 2 && !quantity->is_guess && !is_other_kind(quantity, route));
    if (digits >= 2 || !is_other_kind(quantity, route))
        return true;
    const Test *test = route->value->relation->test;
    return !quantity->is_guess && test && !test->is_secondary;
}

/* Whether the route gives the number once a doubted input is put right. */
static bool fits_when_corrected(const Auditor *auditor, const Quantity *quantity, Fit *fit) {
    Values values = {0};
    list_values(auditor, fit->route.value, false, &values);
    for (size_t i = 0; i < values.count; i++) {
        Quantity *input = values.items[i]->has_doubted_input ? values.items[i]->printed : NULL;
        while (input && claim_of(auditor, input)->origin)
            input = auditor->quantities.items[claim_of(auditor, input)->origin->index];
        const Options *alternatives =
            input && claim_of(auditor, input)->is_doubted &&
                    (input->index < quantity->index || input->record == quantity->record)
                ? &claim_of(auditor, input)->alternatives
                : &(Options){0};
        for (size_t at = 0; at < alternatives->count * VERSIONS; at++) {
            const Option *correction = &alternatives->items[at / VERSIONS];
            double meant = correction->value->versions[at % VERSIONS];
            double as_printed = unit_to_base(
                input->unit, decimal_round(unit_from_base(input->unit, meant), input->token->decimals));
            for (unsigned variant = 0; variant < 4; variant++) {
                Choice choice = {variant & 1U ? FROM_FIRST_INPUTS : AS_PRINTED,
                                 1,
                                 {{values.items[i], variant & 2U ? as_printed : meant}},
                                 NULL};
                if (value_fits(quantity, value_under(fit->route.value, &choice))) {
                    *fit = (Fit){fit->route, choice, input, correction};
                    return true;
                }
            }
        }
    }
    return false;
}

/* A summary's copy of a result says nothing about the inputs that happen to stand near it. */
static bool is_repeated(const Auditor *auditor, const Quantity *quantity) {
    const Quantity *origin = quantity->cell || quantity->result_of ? NULL : find_origin(auditor, quantity);
    return origin && origin->kind && origin->kind == quantity->kind && origin->kind->is_result;
}

static bool may_overrule(const Auditor *auditor, const Quantity *quantity, const Option *route) {
    int least_digits = is_other_kind(quantity, route) && has_own_kind(quantity) ? 3 : 2;
    return route->value->has_doubted_input && !route->is_soft && !route->is_unlikely && !quantity->is_guess &&
           significant_digits(quantity) >= least_digits && !is_repeated(auditor, quantity);
}

static bool has_sure_fit(const Trial *trial) {
    for (size_t i = 0; i < trial->fits.count; i++)
        if (!trial->fits.items[i].route.is_soft && !trial->fits.items[i].overruled)
            return true;
    return false;
}

void find_fits(Auditor *auditor, Trial *trial, bool wants_all) {
    enum { LIKELIEST = 3 };
    const Quantity *quantity = trial->quantity;
    for (size_t i = 0; i < trial->routes.count && (wants_all || !has_sure_fit(trial)); i++) {
        Fit fit = {.route = trial->routes.items[i]};
        if (!fit.route.slip &&
            (route_fits(quantity, fit.route.value, &fit.choice) ||
             (i < LIKELIEST && !trial->fits.count && may_overrule(auditor, quantity, &fit.route) &&
              fits_when_corrected(auditor, quantity, &fit))) &&
            is_convincing(quantity, &fit.route))
            VEC_PUSH(auditor->arena, trial->fits, fit);
    }
    const Quantity *input = trial->fits.count ? trial->fits.items[0].overruled : NULL;
    if (input && input->kind && input->kind->is_measured && unit_is_level(input->unit) &&
        input->token->decimals > 0 && has_sure_fit(trial)) {
        trial->fits.items++;
        trial->fits.count--;
    }
    for (size_t i = 0; i < trial->routes.count && i < MOST_EXPLAINED_ROUTES && !trial->fits.count; i++) {
        Fit fit = {.route = trial->routes.items[i]};
        if (!fit.route.slip &&
            fits_with_declared_constant(auditor, trial->quantity, fit.route.value, &fit.choice))
            VEC_PUSH(auditor->arena, trial->fits, fit);
    }
}
