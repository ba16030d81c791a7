/* Chooses the results and limits that the verdict rests on. */
#include "audit/auditor.h"

#include <string.h>

static void add_transmitter(Auditor *auditor, Transmitter *transmitter) {
    VEC_PUSH(auditor->arena, auditor->transmitters, transmitter);
    for (size_t i = 0; i <= transmitter->values.count; i++) {
        const Quantity *printed = i ? transmitter->values.items[i - 1]->printed : transmitter->anchor;
        Claim *claim = printed ? claim_of(auditor, printed) : NULL;
        if (claim && (!claim->transmitter || claim->transmitter->out.share < transmitter->out.share))
            claim->transmitter = transmitter;
    }
}

/* The route's result with the prescribed rounding; as printed, it is the exhibit's own number. */
static const Value *result_by(Auditor *auditor, const Value *route, const Quantity *printed) {
    const Relation *relation = route->relation;
    const Value *computed = relation && relation->prescribed
                                ? formula_value(auditor, relation->prescribed, relation->unit, route->inputs,
                                                route->input_count, relation)
                                : route;
    Value *result = memcpy(ARENA_NEW(auditor->arena, Value), computed, sizeof *computed);
    if (printed && !claim_of(auditor, printed)->true_unit)
        result->versions[AS_PRINTED] = printed->value;
    return result;
}

static const Relation *likely_relation(const Auditor *auditor, const Kind *kind) {
    for (size_t i = 0; i < kind->relations.count; i++)
        if (kind->relations.items[i]->test && method_is_mentioned(auditor, kind->relations.items[i]->set))
            return kind->relations.items[i];
    return NULL;
}

bool is_limit(const Auditor *auditor, const Relation *relation) {
    const Test *test = relation->test;
    return test && test->limit->type == EXPR_INPUT &&
           slot_kind(auditor->rules, test->slots.items[test->limit->slot]) == auditor->rules->result;
}

static bool has_table_of(const Auditor *auditor, const Kind *kind) {
    const Quantities *all = &auditor->by_kind[kind->index];
    for (size_t i = 0; i < all->count && i < LIMIT_SEARCH; i++)
        if (all->items[i]->cell && claim_of(auditor, all->items[i])->route.value &&
            !claim_of(auditor, all->items[i])->route.is_soft)
            return true;
    return false;
}

static void test_claim(Auditor *auditor, Quantity *quantity, bool secondary) {
    Claim *claim = claim_of(auditor, quantity);
    const Value *route = claim->status == RFA_UNCHECKED ? NULL
                         : claim->basis                 ? claim->basis
                                                        : claim->route.value;
    if (!claim->is_claim || !quantity->kind || (route && !route->relation && !quantity->result_of))
        return;
    const Relation *relation =
        route && route->relation ? route->relation : likely_relation(auditor, quantity->kind);
    if (!relation || !relation->test || relation->test->is_secondary != secondary)
        return;
    /* Where a table holds the limits, those in the text are quoted to explain it. */
    if (is_limit(auditor, relation) && !quantity->cell && has_table_of(auditor, quantity->kind))
        return;
    /* A limit that could not be recomputed may be taken as printed; a result may not. */
    if (!route && (!is_limit(auditor, relation) || claim->is_doubted))
        return;
    const Value *result = route ? result_by(auditor, route, quantity) : printed_value(auditor, quantity);
    Transmitter *transmitter = make_test(auditor, quantity, relation, result);
    /* A threshold that is only mentioned, such as the 1 mW of a list of options, is not the one applied. */
    if (!transmitter || (claim->route.is_soft && is_limit(auditor, relation) && !transmitter->has_own_inputs))
        return;
    bool is_loosely_bound = transmitter->is_doubtful || (secondary && !transmitter->has_own_inputs) ||
                            !route || (!route->relation && !claim->shape && !transmitter->has_printed_limit);
    if (share_exceeds(transmitter->out.share) && is_loosely_bound)
        auditor->open_test = transmitter;
    else
        add_transmitter(auditor, transmitter);
}

Transmitter *test_without_result(Auditor *auditor, Quantity *power, const Relation *relation) {
    Scope scope = {.claim = power, .includes_claim = true, .open = bits_of(relation->gives->index)};
    Options routes = {0};
    add_routes_by(auditor, &scope, relation, 0, &routes);
    sort_options(&routes);
    Transmitter *worst = NULL;
    for (size_t i = 0, first = 0; i < routes.count; i++) {
        const Option *route = &routes.items[i];
        first = worst ? first : i;
        if (!is_fair(route) || route->reading != routes.items[first].reading ||
            route->cost > routes.items[first].cost + 1 || (route->is_soft && !relation->is_soft) ||
            !is_in_scope(auditor, power, route->value))
            continue;
        Transmitter *transmitter =
            make_test(auditor, power, relation, result_by(auditor, route->value, NULL));
        worst = transmitter && (!worst || transmitter->out.share > worst->out.share) ? transmitter : worst;
    }
    return worst;
}

/* An exhibit that gives its figures and no result passes if its highest power does under a method that it
 * names. */
static void test_bare_figures(Auditor *auditor) {
    const Quantities *powers = &auditor->by_family[auditor->rules->power->index];
    Quantity *highest = NULL;
    for (size_t i = 0; i < powers->count; i++)
        if (!highest || printed_value(auditor, powers->items[i])->versions[FROM_FIRST_INPUTS] >
                            printed_value(auditor, highest)->versions[FROM_FIRST_INPUTS])
            highest = powers->items[i];
    for (size_t i = 0; highest && i < auditor->rules->relations.count && !auditor->transmitters.count; i++) {
        const Relation *relation = auditor->rules->relations.items[i];
        if (!relation->test || !relation->stands_alone || !method_is_mentioned(auditor, relation->set))
            continue;
        Transmitter *transmitter = test_without_result(auditor, highest, relation);
        if (transmitter && !share_exceeds(transmitter->out.share))
            add_transmitter(auditor, transmitter);
    }
}

void assess(Auditor *auditor) {
    bool has_unchecked_result = false;
    for (unsigned secondary = 0; secondary < 2 && !auditor->transmitters.count; secondary++)
        for (size_t i = 0; i < auditor->quantities.count; i++)
            test_claim(auditor, auditor->quantities.items[i], secondary);
    for (size_t i = 0; i < auditor->quantities.count; i++)
        has_unchecked_result |= auditor->claims[i].is_claim && auditor->quantities.items[i]->kind &&
                                auditor->claims[i].is_doubted && !auditor->quantities.items[i]->is_guess &&
                                auditor->quantities.items[i]->kind->is_result;
    if (!auditor->transmitters.count && !has_unchecked_result)
        test_bare_figures(auditor);
}
