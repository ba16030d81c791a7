/* The expression language, over a small world of its own. */
#include "base/limits.h"
#include "calc/formula.h"
#include "support/testing.h"

enum { POWER = 1, LENGTH };

static const Unit units[] = {{"mW", 1, POWER, 1, 0},   {"W", 2, POWER, 1000, 0},
                             {"dBm", 3, POWER, 1, 10}, {"mm", 4, LENGTH, 1, 0},
                             {"cm", 5, LENGTH, 10, 0}, {"dB", 6, DIMENSION_NONE, 1, 10}};
static const struct {
    const char *name;
    unsigned dimension;
    double value;
} inputs[] = {{"power", POWER, 100}, {"distance", LENGTH, 200}, {"gain", DIMENSION_NONE, 2}};
static const Grid limits = {
    "limits", (const double[]){100, 300}, (const double[]){5, 10}, (const double[]){10, 20, 30, 60}, 2, 2};

static Meaning meaning(const void *context, const char *name) {
    (void)context;
    for (unsigned i = 0; i < COUNT_OF(inputs); i++)
        if (strcmp(name, inputs[i].name) == 0)
            return (Meaning){.is_input = true, .input = i, .dimension = inputs[i].dimension};
    if (strcmp(name, "limits") == 0)
        return (Meaning){.grid = &limits};
    return (Meaning){.definition = strcmp(name, "sphere-area") == 0 ? "4 * pi * distance[cm] ^ 2"
                                   : strcmp(name, "circular") == 0  ? "1 + circular"
                                                                    : NULL};
}

static const Unit *unit(const void *context, const char *name) {
    (void)context;
    for (size_t i = 0; i < COUNT_OF(units); i++)
        if (strcmp(name, units[i].name) == 0)
            return &units[i];
    return NULL;
}

typedef struct {
    const Expr *expr;
    const char *cause;
    Slots slots;
    double values[LIMIT_FORMULA_INPUTS];
} Formula;

static Formula parse(const char *text) {
    Formula formula = {0};
    formula.expr =
        formula_parse(test_arena(), text, &(Names){meaning, unit, NULL}, &formula.slots, &formula.cause);
    for (size_t i = 0; i < formula.slots.count; i++)
        formula.values[i] = inputs[formula.slots.items[i].input].value;
    return formula;
}

static const struct Value {
    const char *text;
    double value;
} values[] = {
    {"2 + 3 * 4", 14},
    {"(2 + 3) * 4", 20},
    {"10 - 4 - 3", 3},
    {"24 / 4 / 2", 3},
    {"2 ^ 3 ^ 2", 512},
    {"-2 ^ 2", -4},
    {"10 ^ -1", 0.1},
    {"6.67e-5 * 1e5", 6.67},
    {"sqrt(2.48)", 1.5748},
    {"log(1000) + abs(-2)", 5},
    {"min(3, 5) * max(3, 5)", 15},
    {"round(9.5)", 10},
    {"round(2.675, 2)", 2.68},
    {"power[dBm]", 20},
    {"power[W]", 0.1},
    {"gain[dB]", 3.0103},
    {"power * 3 dB", 199.53},
    {"power + 1 W", 1100},
    {"power / 10 dBm", 10},
    {"power[mW] * gain / sphere-area", 0.039789},
    {"5 mm < distance <= 20 cm", 1},
    {"5 mm < distance < 20 cm", 0},
    {"power >= 20 dBm and power <= 0.1 W", 1},
    {"1 > 2 and 1 > 2 or 2 > 1", 1},
    {"if(distance > 50 mm, 1 W, power)", 1000},
    {"cell(limits, 300, 5)", 30},
    {"cell(limits, 150, 7.5)", 22.5},
    {"cell(limits, 1, 99)", 20},
    {"row-below(limits, 299)", 100},
    {"row-above(limits, 101)", 300},
    {"row-above(limits, 100)", 100},
    {"row-nearest(limits, 199)", 100},
    {"row-nearest(limits, 201)", 300},
    {"column-below(limits, 9)", 5},
};

static void evaluates(void **state) {
    const struct Value *row = *state;
    Formula formula = parse(row->text);
    assert_non_null(formula.expr);
    assert_close(expr_evaluate(formula.expr, formula.values), row->value);
}

typedef struct {
    const char *text, *words;
} Wording;

static const Wording refusals[] = {
    {"1 +", "expected a number or a name"},
    {"(1 + 2", "expected ')'"},
    {"1 2", "unexpected \"2\""},
    {"powr", "unknown name 'powr'"},
    {"gain-1", "unknown name 'gain-1'"},
    {"sin(1)", "unknown function 'sin'"},
    {"min(1)", "needs 2 arguments"},
    {"sqrt(1, 2)", "expected ')'"},
    {"power[hp]", "unknown unit"},
    {"power[mm]", "power cannot be given in mm"},
    {"power + distance", "units do not fit"},
    {"power * power", "units do not fit"},
    {"1 / distance", "units do not fit"},
    {"sqrt(power)", "units do not fit"},
    {"distance < 5", "units do not fit"},
    {"if(1, power, distance)", "units do not fit"},
    {"cell(power, 1, 1)", "'power' is no table"},
    {"circular", "defined by itself"},
};

static void is_refused(void **state) {
    const Wording *row = *state;
    Formula formula = parse(row->text);
    assert_null(formula.expr);
    assert_contains(formula.cause, row->words);
}

static const Wording workings[] = {
    {"power[mW] / distance[mm] * sqrt(gain)", "power / distance × √gain"},
    {"gain / (4 * pi * distance[cm] ^ 2)", "gain / (4 × π × distance^2)"},
    {"1 - (gain - 3)", "1 - (gain - 3)"},
    {"((1 + gain)) * sqrt(gain / 2)", "(1 + gain) × √(gain / 2)"},
    {"max(distance, 5 mm)", "distance"},
    {"max(distance, 30 cm)", "max(distance, 30 cm)"},
    {"if(gain > 1, 2 * gain, 0)", "2 × gain"},
    {"gain / sphere-area", "gain / 5026.5"},
};

static void write_name(Buffer *out, const Expr *input, Binding least, void *context) {
    (void)least;
    buffer_puts(out, inputs[((const Formula *)context)->slots.items[input->slot].input].name);
}

static void is_written(void **state) {
    const Wording *row = *state;
    Formula formula = parse(row->text);
    Buffer out = {.arena = test_arena()};
    expr_write(&out, formula.expr, BINDS_ANY, formula.values, write_name, &formula);
    assert_string_equal(buffer_string(&out), row->words);
}

static void an_input_has_one_slot_for_each_way_to_gather_it(void **state) {
    (void)state;
    Formula formula = parse("power[mW] + power[dBm] + total(power)[mW] / count(power)");
    assert_int_equal(formula.slots.count, 3);
    assert_int_equal(formula.slots.items[1].gather, GATHER_TOTAL);
    assert_int_equal(formula.slots.items[2].gather, GATHER_COUNT);
}

static void an_interval_takes_each_input_at_its_worst_end(void **state) {
    (void)state;
    Formula formula = parse("power[mW] / distance[mm]");
    double low = 0, high = 0;
    expr_interval(formula.expr, formula.values, (const double[]){90, 180}, (const double[]){110, 225}, 2,
                  &low, &high);
    assert_close(low, 90.0 / 225);
    assert_close(high, 110.0 / 180);
}

static void a_shortcut_rounds_or_cuts_one_step(void **state) {
    (void)state;
    Formula formula = parse("10 * sqrt(2.48)");
    const Expr *root = formula.expr->operands[1];
    assert_close(expr_evaluate_shortened(formula.expr, formula.values, &(Shortcut){root, 1, false}), 16);
    assert_close(expr_evaluate_shortened(formula.expr, formula.values, &(Shortcut){root, 1, true}), 15);
}

static void size_is_bounded(void **state) {
    (void)state;
    assert_contains(parse(repeated("(", 100000)).cause, "nested more than");
    assert_contains(parse(repeated("-", 100000)).cause, "nested more than");
    assert_contains(parse(repeated("1 + ", 100000)).cause, "steps");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_input_has_one_slot_for_each_way_to_gather_it),
        cmocka_unit_test(an_interval_takes_each_input_at_its_worst_end),
        cmocka_unit_test(a_shortcut_rounds_or_cuts_one_step),
        cmocka_unit_test(size_is_bounded),
    };
    return RUN_ROWS(values, evaluates) + RUN_ROWS(refusals, is_refused) + RUN_ROWS(workings, is_written) +
           cmocka_run_group_tests(tests, NULL, NULL);
}
