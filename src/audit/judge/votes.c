/* A column is read one way for all its rows: the way under which most of them work out. */
#include "audit/judge/trial.h"

enum { MOST_READINGS = 64, COST_UNLIKELY = 200 };

static Vote *vote_for(const Column *column, uint64_t reading) {
    for (size_t i = 0; i < column->votes.count; i++)
        if (column->votes.items[i].reading == reading)
            return &column->votes.items[i];
    return NULL;
}

void count_votes(Column *column, const Trial *trial) {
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

const Fit *choose_fit(const Column *column, const Trial *trial, bool has_winning_route) {
    for (size_t i = 0; i < trial->fits.count; i++)
        if (trial->fits.items[i].route.reading == column->winner.reading)
            return &trial->fits.items[i];
    for (size_t i = 0; i < trial->fits.count; i++) {
        const Fit *fit = &trial->fits.items[i];
        const Vote *vote = vote_for(column, fit->route.reading);
        bool stands_alone = has_winning_route && vote && vote->support == 1;
        bool is_far_fetched = column->winner.support > 1 && significant_digits(trial->quantity) <= 2 &&
                              fit->route.cost > column->winner.cost + 4 * ABOUT_AS_LIKELY;
        bool is_other_twin = column->winner.support > 1 && fit->route.is_soft && !fit->route.value->relation;
        if (!stands_alone || !(is_far_fetched || is_other_twin || fit->route.is_unlikely))
            return fit;
    }
    return NULL;
}

/* Two tests of one method, between which a lab is free to choose. */
static bool are_alternatives(const Option *a, const Option *b) {
    const Relation *first = a->value->relation;
    const Relation *second = b->value->relation;
    return first && second && first->stands_alone && second->stands_alone && first->set == second->set;
}

const Option *choose_route(const Column *column, const Trial *trial, bool *is_winning) {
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
        if (rank > best_rank || (is_rival && (!is_prescribed(route->value) || rank == 4) &&
                                 distance_of(trial->quantity, route) < distance_of(trial->quantity, best)))
            best = route;
        best_rank = rank;
    }
    *is_winning = best_rank == 4;
    return best;
}

void survey_misses(Column *column) {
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
        column->surveyed++;
        column->slipped +=
            column->routed > 1 && explain_slip(column->auditor, trial->quantity, route, &trial->routes);
        const Unit *unit = find_true_unit(column->auditor, trial->quantity, route->value);
        double factor = distance_of(trial->quantity, route);
        column->true_unit = first_factor == 0 || unit == column->true_unit ? unit : NULL;
        first_factor = first_factor == 0 ? factor : first_factor;
        column->is_off_by_one_factor &= fabs(factor / first_factor - 1) <
                                        0.02 + last_place(trial->quantity) / fabs(trial->quantity->number);
    }
}
