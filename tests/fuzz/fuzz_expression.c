/* The parser of formulas, and everything that is then done with one. */
#include "calc/formula.h"
#include "fuzz.h"

#include <string.h>

enum { POWER = DIMENSION_NONE + 1, LENGTH };

static const Unit *find_unit(const void *context, const char *name) {
    (void)context;
    static const Unit units[] = {
        {"mW", 1, POWER, 1, 0},   {"dBm", 2, POWER, 1, 10},         {"mm", 3, LENGTH, 1, 0},
        {"cm", 4, LENGTH, 10, 0}, {"dB", 5, DIMENSION_NONE, 1, 10},
    };
    for (size_t i = 0; i < COUNT_OF(units); i++)
        if (strcmp(units[i].name, name) == 0)
            return &units[i];
    return NULL;
}

static Meaning find_meaning(const void *context, const char *name) {
    (void)context;
    static const double edges[] = {5, 10};
    static const double cells[] = {1, 2, 3, 4};
    static const Grid grid = {"grid", edges, edges, cells, 2, 2};
    static const struct {
        const char *name;
        Meaning meaning;
    } names[] = {
        {"power", {.is_input = true, .input = 0, .dimension = POWER}},
        {"distance", {.is_input = true, .input = 1, .dimension = LENGTH}},
        {"gain", {.is_input = true, .input = 2}},
        {"floor", {.definition = "max(distance, 5 mm)"}},
        {"circular", {.definition = "1 + circular"}},
        {"grid", {.grid = &grid}},
    };
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcmp(names[i].name, name) == 0)
            return names[i].meaning;
    return (Meaning){0};
}

static void write_input(Buffer *out, const Expr *input, Binding least, void *context) {
    (void)least;
    buffer_put_number(out, ((const double *)context)[input->slot], 4);
}

static void use(Arena *arena, const Expr *expr, size_t count) {
    double *inputs = ARENA_ARRAY(arena, double, count + 1);
    double *lows = ARENA_ARRAY(arena, double, count + 1);
    for (size_t i = 0; i < count; i++)
        inputs[i] = 7.5 * (double)(i + 1);
    double low = 0;
    double high = 0;
    expr_interval(expr, inputs, lows, inputs, count, &low, &high);
    (void)expr_evaluate(expr, inputs);
    (void)expr_evaluate_shortened(expr, inputs, &(Shortcut){.decimals = 2, .truncated = true});
    Buffer working = {.arena = arena};
    expr_write(&working, expr, BINDS_ANY, inputs, write_input, inputs);
    REQUIRE(working.length && fuzz_is_utf8(working.data, working.length));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena arena = {0};
    Slots slots = {0};
    const char *cause = NULL;
    const Expr *expr = formula_parse(&arena, arena_copy(&arena, (const char *)data, size),
                                     &(Names){find_meaning, find_unit, NULL}, &slots, &cause);
    REQUIRE(expr || cause);
    if (expr)
        use(&arena, expr, slots.count);
    arena_free(&arena);
    return 0;
}
