/* Holds one transmitter against its limit. The figures are rfaudit's own: every input is taken back to the
 * first numbers that it came from, and the regulation's rounding is applied. */
#include "audit/auditor.h"

static const Choice from_first_inputs = {.version = FROM_FIRST_INPUTS};

typedef struct {
    Auditor *auditor;
    const Test *test;
    size_t count; /* of its inputs */
    Options options[LIMIT_FORMULA_INPUTS];
    const Value *inputs[LIMIT_FORMULA_INPUTS];
} Testing;

static double share_of(const Testing *testing, unsigned version) {
    double numbers[LIMIT_FORMULA_INPUTS];
    for (size_t i = 0; i < testing->count; i++)
        numbers[i] = testing->inputs[i]->versions[version];
    return expr_evaluate(testing->test->value, numbers) / expr_evaluate(testing->test->limit, numbers);
}

/* Of the likeliest inputs, such as the two ends of a band, the worst counts. */
static bool choose_inputs(Testing *testing) {
    size_t count = testing->count;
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
    for (size_t i = 0; i < testing->count; i++) {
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
    if (kind && kind->family == rules->frequency && isnan(out->frequency_mhz))
        out->frequency_mhz = number;
    else if (kind && kind->family == rules->distance && isnan(out->distance_mm))
        out->distance_mm = number;
    else if (kind && kind->family == rules->gain && isnan(out->gain_dbi))
        out->gain_dbi = 10 * log10(number);
    else if (kind && kind->family == rules->power && !kind->is_radiated && isnan(out->power_mw))
        out->power_mw = number;
}

static bool gathers_results(const Auditor *auditor, const Relation *relation) {
    for (size_t i = 0; relation && i < relation->slots.count; i++)
        if (relation->slots.items[i].gather != GATHER_ONE &&
            slot_kind(auditor->rules, relation->slots.items[i])->is_result)
            return true;
    return false;
}

/* A sum over several transmitters has no one frequency, power or gain. */
static void note_figures(const Auditor *auditor, Transmitter *transmitter) {
    bool is_sum = gathers_results(auditor, transmitter->relation);
    for (size_t i = 0; i < transmitter->values.count; i++) {
        const Relation *step = transmitter->values.items[i]->relation;
        is_sum |= gathers_results(auditor, step);
        if (step && !transmitter->unconfirmed)
            transmitter->unconfirmed = step->unconfirmed;
    }
    for (size_t i = 0; i < transmitter->values.count && !is_sum; i++)
        note_figure(auditor, transmitter, transmitter->values.items[i]);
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
        const Value *side = formula_value(auditor, sides[i], NULL, testing->inputs, testing->count, NULL);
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
    for (size_t i = 0; i < testing->count; i++) {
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
    for (size_t i = 0; i < testing->count; i++)
        transmitter->has_own_inputs &= testing->options[i].items[0].tier == TIER_OWN;
    transmitter->anchor = anchor;
    transmitter->relation = relation;
    transmitter->printed_share = share_of(testing, AS_PRINTED);
    transmitter->out.working = spell_test(testing, transmitter);
    return transmitter;
}

Transmitter *make_test(Auditor *auditor, Quantity *anchor, const Relation *relation, const Value *result) {
    Testing testing = {.auditor = auditor, .test = relation->test, .count = relation->test->slots.count};
    Scope scope = {.claim = anchor, .includes_claim = true, .method = relation->set};
    for (size_t i = 0; i < testing.count; i++) {
        Slot slot = testing.test->slots.items[i];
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
    note_figures(auditor, transmitter);
    return transmitter;
}
