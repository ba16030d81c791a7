#include "audit/calculator.h"

#include "audit/auditor.h"
#include "base/decimal.h"

#include <string.h>

enum { SEARCH_STEPS = 50 };

/* Wider than any power in mW or distance in mm. */
static const double least_amount = 1e-6, greatest_amount = 1e9;

/* The inputs as an exhibit of one row. */
typedef struct {
    Arena *arena;
    const rfa_rules *rules;
    TokenText text;
    Extraction extraction;
    Record record;
    Quantity *power, *distance;
    double power_factor; /* of tolerance, loss and duty cycle together */
} Sheet;

static const Unit *read_unit(const Sheet *sheet, const char *name) {
    RegexMatcher *matcher = regex_matcher_new();
    Lookup found = lexicon_look_up(&sheet->rules->lexicon, matcher, name, strlen(name), 0);
    regex_matcher_free(matcher);
    return found.unit && !name[found.unit_length] ? found.unit->unit : NULL;
}

static const char *add_input(Sheet *sheet, const CalculatorInput *input) {
    const Kind *kind = rules_kind(sheet->rules, input->kind);
    const char *end = NULL;
    double number = decimal_parse(input->text, &end);
    const char *name = end + strspn(end, " ");
    const Unit *unit = *name ? read_unit(sheet, name) : NULL;
    if (!kind || end == input->text)
        return arena_printf(sheet->arena, "%s: '%s' does not start with a number", input->kind, input->text);
    if (!unit || unit->dimension != unit_dimension(kind->unit))
        return arena_printf(sheet->arena, "%s: '%s' needs a unit that fits, such as %s", input->kind,
                            input->text, unit_dimension(kind->unit) ? kind->unit->name : "dB or %");
    if (!(unit_to_base(unit, number) > 0 || (number == 0 && kind == sheet->rules->distance)) ||
        !isfinite(unit_to_base(unit, number)))
        return arena_printf(sheet->arena, "%s: '%s' is out of range", input->kind, input->text);
    Quantity *quantity = ARENA_NEW(sheet->arena, Quantity);
    *quantity = (Quantity){.token = ARENA_NEW(sheet->arena, Token),
                           .kind = kind,
                           .unit = unit,
                           .number = number,
                           .value = unit_to_base(unit, number),
                           .terms = sheet->text.terms,
                           .index = sheet->extraction.quantities.count,
                           .record = &sheet->record,
                           .keys = &sheet->record.keys};
    /* An exhibit may print these and leave them unused; here they always count. */
    if (kind == sheet->rules->tolerance) {
        sheet->power_factor *=
            unit_is_level(unit) ? fmax(quantity->value, 1 / quantity->value) : 1 + quantity->value;
        return NULL;
    }
    if (kind->applies_once) {
        if (!unit_is_level(unit) && quantity->value > 1)
            return arena_printf(sheet->arena, "%s: '%s' is over 100 %%", input->kind, input->text);
        sheet->power_factor *= fmin(quantity->value, 1 / quantity->value);
        return NULL;
    }
    VEC_PUSH(sheet->arena, sheet->extraction.quantities, quantity);
    VEC_PUSH(sheet->arena, sheet->record.own, quantity);
    sheet->record.kinds = bits_or(sheet->record.kinds, bits_of(kind->index));
    sheet->power = kind == sheet->rules->power ? quantity : sheet->power;
    sheet->distance = kind == sheet->rules->distance ? quantity : sheet->distance;
    return NULL;
}

static const Transmitter *run_test(Sheet *sheet, const Relation *relation) {
    Exhibit *exhibit = ARENA_NEW(sheet->arena, Exhibit);
    exhibit->extraction = &sheet->extraction;
    Auditor auditor = auditor_new(sheet->arena, sheet->rules, relation->set, exhibit);
    for (size_t i = 0; i < auditor.quantities.count; i++)
        auditor.claims[i].state = SETTLED;
    return test_without_result(&auditor, sheet->power, relation);
}

static bool passes_with(Sheet *sheet, const Relation *relation, Quantity *varied, double value) {
    double kept = varied->value;
    varied->value = value;
    const Transmitter *transmitter = run_test(sheet, relation);
    varied->value = kept;
    return transmitter && !share_exceeds(transmitter->out.share);
}

/* The last value that passes on the way from one that does towards `far_end`. */
static double find_edge(Sheet *sheet, const Relation *relation, Quantity *varied, double far_end) {
    double step = far_end > varied->value ? 0.8 : 1.05;
    double passing = fmax(varied->value, least_amount);
    while (!passes_with(sheet, relation, varied, passing)) {
        passing *= step;
        if (passing < least_amount || passing > greatest_amount)
            return (double)NAN;
    }
    for (unsigned i = 0; i < SEARCH_STEPS; i++) {
        double middle = sqrt(passing * far_end);
        *(passes_with(sheet, relation, varied, middle) ? &passing : &far_end) = middle;
    }
    return passing < 2 * least_amount ? 0 : passing;
}

static void add_outcome(Sheet *sheet, const Relation *relation, CalculatorOutcomes *outcomes) {
    const Transmitter *transmitter = run_test(sheet, relation);
    if (!transmitter)
        return;
    CalculatorOutcome outcome = {
        transmitter->out, find_edge(sheet, relation, sheet->power, greatest_amount) / sheet->power_factor,
        sheet->distance ? find_edge(sheet, relation, sheet->distance, least_amount) : (double)NAN,
        transmitter->unconfirmed};
    VEC_PUSH(sheet->arena, *outcomes, outcome);
}

const char *calculator_run(Arena *arena, const rfa_rules *rules, const char *method,
                           const CalculatorInput *inputs, size_t count, const char *const *conditions,
                           CalculatorOutcomes *outcomes) {
    Sheet sheet = {
        .arena = arena, .rules = rules, .text = {.text = "", .lexicon = &rules->lexicon}, .power_factor = 1};
    sheet.extraction.text = &sheet.text;
    const RuleSet *only = method ? rules_set(rules, method) : NULL;
    if (method && (!only || !only->info.is_method))
        return arena_printf(arena, "unknown method '%s'", method);
    for (; conditions && *conditions; conditions++)
        sheet.text.terms = bits_or(sheet.text.terms, rules_term(rules, *conditions));
    for (size_t i = 0; i < count; i++) {
        const char *refusal = add_input(&sheet, &inputs[i]);
        if (refusal)
            return refusal;
    }
    if (!sheet.power)
        return "a power is needed";
    if (!bits_has(sheet.record.kinds, rules->gain->index))
        add_input(&sheet, &(CalculatorInput){.kind = rules->gain->id, .text = "0 dBi"});
    sheet.power->value *= sheet.power_factor;
    for (size_t i = 0; i < rules->relations.count; i++) {
        const Relation *relation = rules->relations.items[i];
        if (relation->test && relation->stands_alone && (!only || relation->set == only))
            add_outcome(&sheet, relation, outcomes);
    }
    return NULL;
}
