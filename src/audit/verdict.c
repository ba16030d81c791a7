/* Holds each transmitter against its limit. The figures are rfaudit's own: every input is taken back to the
 * first numbers that it came from, and the regulation's rounding is applied. */
#include "audit/auditor.h"

#include <string.h>

static const Choice from_first_inputs = {.version = FROM_FIRST_INPUTS};

typedef struct {
    Auditor *auditor;
    const Test *test;
    Options options[LIMIT_FORMULA_INPUTS];
    const Value *inputs[LIMIT_FORMULA_INPUTS];
} Testing;

static double share_of(const Testing *testing, unsigned version) {
    double numbers[LIMIT_FORMULA_INPUTS];
    for (size_t i = 0; i < testing->test->slots.count; i++)
        numbers[i] = testing->inputs[i]->versions[version];
    return expr_evaluate(testing->test->value, numbers) / expr_evaluate(testing->test->limit, numbers);
}

static bool is_fair(const Option *option) {
    return !option->slip && !option->fault;
}

/* Of the likeliest inputs, such as the two ends of a band, the worst counts. */
static bool choose_inputs(Testing *testing) {
    size_t count = testing->test->slots.count;
    const Option *first[LIMIT_FORMULA_INPUTS];
    for (size_t i = 0; i < count; i++) {
        size_t at = 0;
        while (at < testing->options[i].count && !is_fair(&testing->options[i].items[at]))
            at++;
        if (at == testing->options[i].count)
            return false;
        first[i] = &testing->options[i].items[at];
        testing->inputs[i] = first[i]->value;
    }
    for (size_t i = 0; i < count; i++) {
        for (size_t at = 0; first[i]->value->expr && at < testing->options[i].count; at++) {
            const Option *option = &testing->options[i].items[at];
            const Value *kept = testing->inputs[i];
            double share = share_of(testing, FROM_FIRST_INPUTS);
            testing->inputs[i] = option->value;
            if (option->reading != first[i]->reading || option->cost > first[i]->cost + 1 ||
                share_of(testing, FROM_FIRST_INPUTS) <= share)
                testing->inputs[i] = kept;
        }
    }
    return true;
}

/* An excess is an error only if no other fair choice of inputs from further off would clear it. */
static bool is_excess_certain(Testing *testing, const Quantity *anchor) {
    for (size_t i = 0; i < testing->test->slots.count; i++) {
        const Options *options = &testing->options[i];
        const Value *kept = testing->inputs[i];
        const Claim *claim = kept->printed ? claim_of(testing->auditor, kept->printed) : NULL;
        if (options->items[0].is_soft || options->items[0].is_unsure ||
            (claim && claim->is_claim && claim->status == RFA_UNCHECKED))
            return false;
        for (size_t at = 0; at < options->count; at++) {
            bool is_other_candidate =
                !anchor->cell && options->items[at].reading == options->items[0].reading;
            if (options->items[0].tier == TIER_OWN && !is_other_candidate &&
                !(options->items[at].value->applied & ~kept->applied))
                continue;
            testing->inputs[i] = options->items[at].value;
            bool clears = is_fair(&options->items[at]) &&
                          options->items[at].cost < options->items[0].cost + 30 &&
                          !share_exceeds(share_of(testing, FROM_FIRST_INPUTS));
            testing->inputs[i] = kept;
            if (clears)
                return false;
        }
    }
    return true;
}

static void note_figure(const Auditor *auditor, Transmitter *transmitter, const Value *value) {
    const rfa_rules *rules = auditor->rules;
    const Kind *kind = value_kind(value);
    rfa_transmitter *out = &transmitter->out;
    double number = value->versions[FROM_FIRST_INPUTS];
    if (value->relation && !transmitter->unconfirmed)
        transmitter->unconfirmed = value->relation->unconfirmed;
    if (kind && kind->family == rules->frequency && isnan(out->frequency_mhz))
        out->frequency_mhz = number;
    else if (kind && kind->family == rules->distance && isnan(out->distance_mm))
        out->distance_mm = number;
    else if (kind && kind->family == rules->gain && isnan(out->gain_dbi))
        out->gain_dbi = 10 * log10(number);
    else if (kind && kind->family == rules->power && !kind->is_radiated && isnan(out->power_mw))
        out->power_mw = number;
}

static const char *name_of(const Auditor *auditor, const Quantity *anchor) {
    return anchor->record->name.count
               ? tokens_spell(auditor->arena, auditor->text->text, anchor->record->name)
               : "";
}

static const char *spell_test(const Testing *testing, const Transmitter *transmitter) {
    const Test *test = testing->test;
    Auditor *auditor = testing->auditor;
    Buffer out = {.arena = auditor->arena};
    const Expr *sides[] = {test->value, test->limit};
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        const Value *side = formula_value(auditor, sides[i], NULL, testing->inputs, test->slots.count, NULL);
        const Value *shown = sides[i]->type == EXPR_INPUT ? testing->inputs[sides[i]->slot] : side;
        if (shown->input_count && shown->expr->operands[0] && (i == 0 || test->unit)) {
            write_formula(&out, shown, &from_first_inputs);
            buffer_puts(&out, " = ");
        }
        buffer_puts(&out, spell_value(auditor, side->versions[FROM_FIRST_INPUTS], test->unit));
        buffer_puts(&out, i ? "" : share_exceeds(transmitter->out.share) ? " > " : " ≤ ");
    }
    return buffer_string(&out);
}

static Transmitter *describe(Testing *testing, Quantity *anchor, const Relation *relation) {
    Auditor *auditor = testing->auditor;
    const Test *test = testing->test;
    double numbers[LIMIT_FORMULA_INPUTS];
    Transmitter *transmitter = ARENA_NEW(auditor->arena, Transmitter);
    for (size_t i = 0; i < test->slots.count; i++) {
        numbers[i] = testing->inputs[i]->versions[FROM_FIRST_INPUTS];
        list_values(auditor, testing->inputs[i], true, &transmitter->values);
    }
    transmitter->out =
        (rfa_transmitter){.name = name_of(auditor, anchor),
                          .method = relation->set->info.id,
                          .test = test->title,
                          .frequency_mhz = (double)NAN,
                          .power_mw = (double)NAN,
                          .gain_dbi = (double)NAN,
                          .distance_mm = (double)NAN,
                          .value = unit_from_base(test->unit, expr_evaluate(test->value, numbers)),
                          .limit = unit_from_base(test->unit, expr_evaluate(test->limit, numbers)),
                          .unit = test->unit ? test->unit->name : "",
                          .share = share_of(testing, FROM_FIRST_INPUTS),
                          .cite = relation->cite};
    transmitter->has_printed_limit =
        test->limit->type == EXPR_INPUT && testing->inputs[test->limit->slot]->printed;
    transmitter->has_own_inputs = anchor->cell || (anchor->forms & FORM_BOUND);
    for (size_t i = 0; i < test->slots.count; i++)
        transmitter->has_own_inputs &= testing->options[i].items[0].tier == TIER_OWN;
    transmitter->anchor = anchor;
    transmitter->relation = relation;
    transmitter->printed_share = share_of(testing, AS_PRINTED);
    transmitter->out.working = spell_test(testing, transmitter);
    return transmitter;
}

static Transmitter *make_test(Auditor *auditor, Quantity *anchor, const Relation *relation,
                              const Value *result) {
    Testing testing;
    testing.auditor = auditor;
    testing.test = relation->test;
    Scope scope = {.claim = anchor, .includes_claim = true, .method = relation->set};
    for (size_t i = 0; i < testing.test->slots.count; i++) {
        Slot slot = testing.test->slots.items[i];
        testing.options[i] = (Options){0};
        if (slot_kind(auditor->rules, slot) == auditor->rules->result)
            VEC_PUSH(auditor->arena, testing.options[i], (Option){.value = result});
        else
            testing.options[i] = options_for(auditor, &scope, slot);
    }
    if (!choose_inputs(&testing))
        return NULL;
    double share = share_of(&testing, FROM_FIRST_INPUTS);
    if (!isfinite(share) || share < 0)
        return NULL;
    Transmitter *transmitter = describe(&testing, anchor, relation);
    transmitter->is_doubtful = share_exceeds(share) && !is_excess_certain(&testing, anchor);
    for (size_t i = 0; i < transmitter->values.count; i++)
        note_figure(auditor, transmitter, transmitter->values.items[i]);
    return transmitter;
}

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
