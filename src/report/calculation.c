#include "report/calculation.h"

#include "base/decimal.h"
#include "report/escape.h"
#include "report/json.h"
#include "report/phrases.h"

#include <math.h>

bool calculation_passes(const CalculatorOutcome *outcome) {
    return outcome->result.share <= 1;
}

/* Bounds are rounded to their safe side, so that the printed figure itself passes. */
static double to_four_digits(double value, double (*direction)(double)) {
    double scale = decimal_power(3 - decimal_magnitude(value));
    return direction(value * scale) / scale;
}

static const char *highest_power(Arena *arena, double milliwatts) {
    if (!isfinite(milliwatts))
        return isnan(milliwatts) ? "none passes" : "any";
    return arena_printf(arena, "%s (%s)", phrase_amount(arena, to_four_digits(milliwatts, floor), "mW"),
                        phrase_amount(arena, floor(1000 * log10(milliwatts)) / 100, "dBm"));
}

static const char *least_distance(Arena *arena, double millimetres) {
    if (isnan(millimetres))
        return "none in the method's range passes";
    return millimetres > 0 ? phrase_amount(arena, to_four_digits(millimetres, ceil), "mm") : "any";
}

static void write_field(Buffer *out, const char *label, const char *text) {
    if (!text || !*text)
        return;
    buffer_printf(out, "  %-16s", label);
    escape_terminal(out, text);
    buffer_putc(out, '\n');
}

static void write_outcome(Buffer *out, const CalculatorOutcome *outcome, const rfa_rules *rules) {
    const rfa_transmitter *result = &outcome->result;
    Arena *arena = out->arena;
    escape_terminal(out, arena_printf(arena, "%s: %s (%s)", calculation_passes(outcome) ? "passes" : "FAILS",
                                      phrase_method(rules, result->method), result->method));
    buffer_putc(out, '\n');
    write_field(out, "Working", result->working);
    write_field(out, "Result", phrase_comparison(arena, result));
    write_field(out, "Margin", phrase_margin(arena, result->share));
    write_field(out, "Highest power", highest_power(arena, outcome->highest_power_mw));
    write_field(out, "Least distance", least_distance(arena, outcome->least_distance_mm));
    write_field(out, "Clause", result->cite);
    write_field(out, "Unconfirmed", outcome->unconfirmed);
}

void calculation_write_text(Buffer *out, const CalculatorOutcomes *outcomes, const rfa_rules *rules) {
    if (!outcomes->count)
        buffer_puts(out, "No method applies at this frequency and distance.\n");
    for (size_t i = 0; i < outcomes->count; i++) {
        buffer_puts(out, i ? "\n" : "");
        write_outcome(out, &outcomes->items[i], rules);
    }
}

void calculation_write_json(Buffer *out, const CalculatorOutcomes *outcomes) {
    json_put_raw(out, "{\"schema\":1,\"tests\":[");
    for (size_t i = 0; i < outcomes->count; i++) {
        const CalculatorOutcome *outcome = &outcomes->items[i];
        json_put_raw(out, i ? "," : "");
        json_put_raw(out, calculation_passes(outcome) ? "{\"passes\":true" : "{\"passes\":false");
        json_put_transmitter_keys(out, &outcome->result, true);
        json_put_figure(out, ",\"highest_power_mw\":", outcome->highest_power_mw);
        json_put_figure(out, ",\"least_distance_mm\":", outcome->least_distance_mm);
        json_put_optional(out, ",\"unconfirmed\":", outcome->unconfirmed);
        json_put_raw(out, "}");
    }
    json_put_raw(out, "]}\n");
}
