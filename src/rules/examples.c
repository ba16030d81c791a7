/* Runs the worked examples that relations carry. */
#include "rules/rules.h"

#include "base/decimal.h"

static ExampleResult run_example(const Relation *relation, const Example *example) {
    bool applies = !relation->when || expr_evaluate(relation->when, example->inputs) != 0;
    double value = unit_to_base(relation->unit, expr_evaluate(relation->value, example->inputs));
    double computed = applies ? unit_from_base(example->unit, value) : (double)NAN;
    return (ExampleResult){.set = relation->set->info.id,
                           .rule = relation->id,
                           .origin = relation->origin,
                           .line = example->line,
                           .expected = example->expected,
                           .computed = computed,
                           .passed = fabs(computed - example->expected) <=
                                     0.500001 * decimal_power(-example->decimals)};
}

ExampleResults rules_run_examples(Arena *arena, const rfa_rules *rules) {
    ExampleResults results = {0};
    for (size_t r = 0; r < rules->relations.count; r++) {
        const Relation *relation = rules->relations.items[r];
        for (size_t i = 0; i < relation->examples.count; i++)
            VEC_PUSH(arena, results, run_example(relation, &relation->examples.items[i]));
    }
    return results;
}
