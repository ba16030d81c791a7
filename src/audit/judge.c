/* Gives each number its status. A column is judged whole: the reading under which most rows work out holds
 * for all. A number that no route gives is wrong only if the inputs are certain; otherwise it is unchecked,
 * or, if it may simply be an input, doubted until a later number shows that the lab went on with the
 * recomputed value. */
#include "audit/auditor.h"

#include "base/decimal.h"

#include <string.h>

enum {
    DEEPEST_CHAIN = 24,
    MOST_EXPLAINED_ROUTES = 6,
    MOST_READINGS = 64,
    MOST_ALTERNATIVES = 12,
    COST_UNLIKELY = 200,
    ABOUT_AS_LIKELY = 4
};

/* A number further than this factor from what its inputs give may be some other number. */
static const double usual_reach = 2.7;

typedef struct {
    Option route;
    Choice choice;
    Quantity *overruled; /* a doubted input that it takes as `correction` gives it, not as printed */
    const Option *correction;
} Fit;

typedef struct {
    Quantity *quantity;
    Options routes;
    VEC(Fit) fits;
    const Kind *missing;
} Trial;

typedef struct {
    uint64_t reading;
    size_t support; /* rows that it gives */
    int cost;
} Vote;

typedef struct {
    Auditor *auditor;
    Trial *trials;
    size_t count, routed;
    VEC(Vote) votes;
    Vote winner;
    /* Where no row works out: what all rows have in common. */
    const Unit *true_unit;
    bool is_off_by_one_factor;
} Column;

static void gather_routes(Auditor *auditor, Trial *trial) {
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
    sort_options(&trial->routes);
}

static bool is_other_kind(const Quantity *quantity, const Option *route) {
    return route->value->relation && route->value->relation->gives != quantity->kind;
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
        const Options *alternatives = input && claim_of(auditor, input)->is_doubted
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

static bool has_sure_fit(const Trial *trial) {
    for (size_t i = 0; i < trial->fits.count; i++)
        if (!trial->fits.items[i].route.is_soft && !trial->fits.items[i].overruled)
            return true;
    return false;
}

/* To overrule an input takes one of the likeliest routes and several digits; a measured one, that no sure
 * route fits. */
static void find_fits(Auditor *auditor, Trial *trial, bool wants_all) {
    enum { LIKELIEST = 3 };
    const Quantity *quantity = trial->quantity;
    for (size_t i = 0; i < trial->routes.count && (wants_all || !has_sure_fit(trial)); i++) {
        Fit fit = {.route = trial->routes.items[i]};
        bool may_overrule = i < LIKELIEST && fit.route.value->has_doubted_input && !fit.route.is_soft &&
                            !fit.route.is_unlikely && !trial->fits.count &&
                            significant_digits(quantity) > 1 && !quantity->is_guess;
        if (!fit.route.slip &&
            (route_fits(quantity, fit.route.value, &fit.choice) ||
             (may_overrule && fits_when_corrected(auditor, quantity, &fit))) &&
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

static Vote *vote_for(const Column *column, uint64_t reading) {
    for (size_t i = 0; i < column->votes.count; i++)
        if (column->votes.items[i].reading == reading)
            return &column->votes.items[i];
    return NULL;
}

static void count_votes(Column *column, const Trial *trial) {
    for (size_t i = 0; i < trial->fits.count; i++) {
        const Option *route = &trial->fits.items[i].route;
        bool is_counted = false;
        for (size_t j = 0; j < i; j++)
            is_counted |= trial->fits.items[j].route.reading == route->reading;
        if (!vote_for(column, route->reading) && column->votes.count < MOST_READINGS)
            VEC_PUSH(column->auditor->arena, column->votes,
                     (Vote){route->reading, 0, route->cost + (route->is_unlikely ? COST_UNLIKELY : 0)});
        Vote *vote = is_counted ? NULL : vote_for(column, route->reading);
        if (vote && (++vote->support > column->winner.support ||
                     (vote->support == column->winner.support && vote->cost < column->winner.cost)))
            column->winner = *vote;
    }
}

static void adopt_kind(Auditor *auditor, Quantity *quantity, const Kind *kind) {
    if (!kind || kind == quantity->kind || !kind->is_printed)
        return;
    quantity->kind = kind;
    quantity->is_guess = false;
    quantity->unit = quantity->unit ? quantity->unit : kind->unit;
    index_quantity(auditor, quantity);
}

static void set_status(Auditor *auditor, Quantity *quantity, const Option *route, rfa_status status,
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

static void convict(Auditor *auditor, Quantity *quantity, const Option *route, const Options *routes) {
    const char *rounding = explain_rounding(auditor, quantity, route->value);
    const char *slip = rounding ? NULL : explain_slip(auditor, quantity, route, routes);
    if (!rounding && !slip)
        slip = explain_miscopy(auditor, quantity, route->value);
    set_status(auditor, quantity, route, rounding ? RFA_ROUNDING : RFA_WRONG, rounding ? rounding : slip);
}

/* A reading that only this row takes, and that gives few digits, is chance. */
static const Fit *choose_fit(const Column *column, const Trial *trial, bool has_winning_route) {
    for (size_t i = 0; i < trial->fits.count; i++)
        if (trial->fits.items[i].route.reading == column->winner.reading)
            return &trial->fits.items[i];
    for (size_t i = 0; i < trial->fits.count; i++) {
        const Fit *fit = &trial->fits.items[i];
        const Vote *vote = vote_for(column, fit->route.reading);
        bool stands_alone = has_winning_route && vote && vote->support == 1;
        bool is_far_fetched = column->winner.support > 1 && significant_digits(trial->quantity) <= 2 &&
                              fit->route.cost > column->winner.cost + 4 * ABOUT_AS_LIKELY;
        if (!stands_alone || !(is_far_fetched || fit->route.is_unlikely))
            return fit;
    }
    return NULL;
}

static double distance_of(const Quantity *quantity, const Option *route) {
    double ratio = route->value->versions[AS_PRINTED] / quantity->value;
    return ratio > 0 ? fmax(ratio, 1 / ratio) : HUGE_VAL;
}

/* Two tests of one method, between which a lab is free to choose. */
static bool are_alternatives(const Option *a, const Option *b) {
    const Relation *first = a->value->relation;
    const Relation *second = b->value->relation;
    return first && second && first->stands_alone && second->stands_alone && first->set == second->set;
}

/* The route that a reader would hold the number against: of those about as likely, the nearest. */
static const Option *choose_route(const Column *column, const Trial *trial, bool *is_winning) {
    const Option *best = NULL;
    int best_rank = -1;
    int least_cost = 0;
    bool is_named = has_own_kind(trial->quantity);
    for (size_t i = 0; i < trial->routes.count; i++) {
        const Option *route = &trial->routes.items[i];
        bool is_own_equation = trial->quantity->result_of && !route->value->relation && route->cost < -500;
        int rank = column->winner.support && route->reading == column->winner.reading ? 4
                   : is_own_equation                                                  ? 3
                   : is_named && is_other_kind(trial->quantity, route)                ? 0
                   : route->is_soft || route->is_unlikely                             ? 1
                                                                                      : 2;
        if (route->slip || route->fault || rank < best_rank)
            continue;
        least_cost = rank > best_rank ? route->cost : least_cost;
        bool is_rival =
            (best && route->cost <= least_cost + ABOUT_AS_LIKELY &&
             (route->value->relation == best->value->relation || are_alternatives(route, best))) ||
            (!is_named && best && value_kind(route->value) != value_kind(best->value));
        bool is_prescribed =
            route->value->relation && route->value->expr == route->value->relation->prescribed;
        if (rank > best_rank || (is_rival && (!is_prescribed || rank == 4) &&
                                 distance_of(trial->quantity, route) < distance_of(trial->quantity, best)))
            best = route;
        best_rank = rank;
    }
    *is_winning = best_rank == 4;
    return best;
}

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

/* A power in the text that is a round number of decibels above its inputs may hold a tolerance that was not
 * read. */
static bool may_hide_tolerance(const Auditor *auditor, const Quantity *quantity, const Option *route) {
    double excess = 10 * log10(quantity->value / route->value->versions[AS_PRINTED]);
    return !quantity->cell && route->value->relation && !route->value->applied &&
           quantity->kind->family == auditor->rules->power &&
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

/* The message that says why the miss is no proof, or NULL if it is one. */
static const char *find_doubt(const Column *column, const Trial *trial, const Option *route, bool is_winning,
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
    if (!quantity->cell && !quantity->result_of && quantity->kind->is_result && quantity->kind->reach == 0 &&
        significant_digits(quantity) <= 2 && distance_of(quantity, route) > usual_reach &&
        column->auditor->by_kind[quantity->kind->index].count > 1)
        return "unchecked-far-off";
    if (may_hide_tolerance(column->auditor, quantity, route))
        return "unchecked-inputs";
    if (is_explained)
        return NULL;
    double reach = claim_of(column->auditor, quantity)->shape ? 0
                   : is_named && !is_own_equation             ? quantity->kind->reach
                                                              : usual_reach;
    if (reach > 0 && distance_of(quantity, route) > reach &&
        miss_in_places(quantity, route->value->versions[AS_PRINTED]) > 6 &&
        (route->value->relation || is_own_equation) && !(is_own_equation && unit_is_level(quantity->unit)))
        return is_own_equation ? "unchecked-equation" : "unchecked-far-off";
    if (column->routed > 1 && !support &&
        (column->is_off_by_one_factor || route->has_far_input ||
         (!route->value->relation && quantity->kind == column->auditor->rules->power)))
        return "unchecked-column";
    return route->is_unsure || (route->value->relation && takes_power(column->auditor, route) &&
                                has_unnamed_neighbour(column->auditor, quantity))
               ? "unchecked-inputs"
               : NULL;
}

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
        tried++;
        if ((!route->is_soft || chosen->is_soft) && explain_rounding(auditor, trial->quantity, route->value))
            return route;
    }
    return NULL;
}

/* A copy in a summary is judged where it first stands. In a table, the same column of an earlier one is no
 * source. */
static bool take_as_copy(Auditor *auditor, Quantity *quantity, const Option *route) {
    if (quantity->result_of || (quantity->cell && quantity->kind && quantity->kind->is_exact) ||
        (route && !route->is_soft && (quantity->restates || (quantity->cell && route->tier == TIER_OWN))))
        return false;
    const Quantity *origin = find_origin(auditor, quantity);
    int score = 0;
    if (!origin ||
        (quantity->cell && has_own_kind(quantity) && origin->kind != quantity->kind &&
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

static void judge_miss(const Column *column, const Trial *trial, const Option *route, bool is_winning) {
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

/* A loose route that happens to give a number which is only repeated does not make it a claim. */
static bool is_mere_copy(Auditor *auditor, Quantity *quantity, const Option *route) {
    const Kind *kind = quantity->kind;
    if (!kind ||
        (kind->relations.count ? !route->is_soft || !route->value->relation : route->tier == TIER_OWN))
        return false;
    const Quantity *origin = find_origin(auditor, quantity);
    return origin && (!kind->relations.count || origin->kind == kind) &&
           take_as_copy(auditor, quantity, NULL);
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

static void survey_misses(Column *column) {
    double first_factor = 0;
    column->is_off_by_one_factor = true;
    for (size_t i = 0; i < column->count && i < LIMIT_SEARCH; i++) {
        const Trial *trial = &column->trials[i];
        bool is_winning = false;
        const Option *route = choose_route(column, trial, &is_winning);
        if (!route || route->is_soft)
            continue;
        /* Rows that are only rounded badly bear the reading out as well. */
        if (miss_in_places(trial->quantity, route->value->versions[AS_PRINTED]) < 1 &&
            significant_digits(trial->quantity) > 1)
            column->winner = (Vote){route->reading, column->winner.support + 1, route->cost};
        const Unit *unit = find_true_unit(column->auditor, trial->quantity, route->value);
        double factor = distance_of(trial->quantity, route);
        column->true_unit = first_factor == 0 || unit == column->true_unit ? unit : NULL;
        first_factor = first_factor == 0 ? factor : first_factor;
        column->is_off_by_one_factor &= fabs(factor / first_factor - 1) <
                                        0.02 + last_place(trial->quantity) / fabs(trial->quantity->number);
    }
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
