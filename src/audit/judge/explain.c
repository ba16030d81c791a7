/* Says what gives a number that no fair route does: a way of rounding, or a known slip. */
#include "audit/auditor.h"

#include "base/decimal.h"

#include <string.h>

enum { MOST_SHORTCUT_DECIMALS = 6 };

/* No rounding moves a result further than this share of it, or one unit of its last place. */
static const double widest_rounding = 0.06;
/* What keeping some step to three digits commonly costs. */
static const double three_digits = 0.002;

static double as_printed(const Quantity *claim, double value) {
    return unit_from_base(claim->unit, value);
}

static ExprList steps_of(const Auditor *auditor, const Value *route, Values *owners) {
    Values values = {0};
    ExprList steps = {0};
    list_values(auditor, route, false, &values);
    for (size_t i = 0; i < values.count; i++) {
        if (values.items[i]->expr)
            expr_list_steps(auditor->arena, values.items[i]->expr, &steps);
        while (owners->count < steps.count)
            VEC_PUSH(auditor->arena, *owners, values.items[i]);
    }
    return steps;
}

static bool is_near(const Quantity *claim, const Value *route) {
    for (unsigned version = 0; version < VERSIONS; version++)
        if (miss_in_places(claim, route->versions[version]) < 1.000001 ||
            fabs(route->versions[version] / claim->value - 1) <= widest_rounding)
            return true;
    return false;
}

static int declared_pi(Auditor *auditor) {
    Tokens tokens = auditor->text->tokens;
    for (size_t i = 0; auditor->declared_pi < 0 && i < tokens.count; i++) {
        const Token *token = &tokens.items[i];
        if (token->type == TOKEN_NUMBER && token->decimals >= 2 && i >= 2 &&
            token->number == decimal_round(M_PI, token->decimals) &&
            (token_is(token - 2, SIGN_PI) || token_has(token - 2, auditor->rules->lexicon.known.pi) ||
             token[-2].number == 4))
            auditor->declared_pi = token->decimals;
    }
    auditor->declared_pi = auditor->declared_pi < 0 ? 0 : auditor->declared_pi;
    return auditor->declared_pi;
}

/* An exhibit that says π = 3.14 may use it. */
bool fits_with_declared_constant(Auditor *auditor, const Quantity *claim, const Value *route,
                                 Choice *choice) {
    if (!is_near(claim, route) || !declared_pi(auditor))
        return false;
    ExprList steps = steps_of(auditor, route, &(Values){0});
    for (size_t i = 0; i < steps.count; i++) {
        Shortcut *shortcut = steps.items[i]->type == EXPR_PI ? ARENA_NEW(auditor->arena, Shortcut) : NULL;
        for (unsigned version = 0; shortcut && version < VERSIONS; version++) {
            *shortcut = (Shortcut){steps.items[i], declared_pi(auditor), false};
            *choice = (Choice){.version = version, .shortcut = shortcut};
            if (value_fits(claim, value_under(route, choice)))
                return true;
        }
    }
    return false;
}

static const char *explain_last_digit(Auditor *auditor, const Quantity *claim, const Value *route) {
    for (unsigned version = 0; version < VERSIONS; version++) {
        double right = as_printed(claim, route->versions[version]);
        if (miss_in_places(claim, route->versions[version]) < 1)
            return say(auditor, fabs(claim->number) < fabs(right) ? "rounding-cut-off" : "rounding-up",
                       "right", spell_value(auditor, route->versions[version], claim->unit), NULL);
    }
    return NULL;
}

static const char *try_shortcuts(Auditor *auditor, const Quantity *claim, const Value *route,
                                 const Expr *step, const Value *owner) {
    double inputs[LIMIT_FORMULA_INPUTS];
    inputs_under(owner, &(Choice){0}, inputs);
    double exact = expr_evaluate(step, inputs);
    int least = 1 - decimal_magnitude(exact); /* two digits at the least */
    for (int decimals = least; decimals < least + MOST_SHORTCUT_DECIMALS; decimals++) {
        for (unsigned variant = 0; variant < 4; variant++) {
            Shortcut shortcut = {step, decimals, variant & 2U};
            Choice choice = {.version = variant & 1U ? FROM_FIRST_INPUTS : AS_PRINTED, .shortcut = &shortcut};
            if (!value_fits(claim, value_under(route, &choice)))
                continue;
            inputs_under(owner, &choice, inputs);
            const char *id = step->type == EXPR_SQRT ? "rounding-root"
                             : step->type == EXPR_PI ? "rounding-pi"
                                                     : "rounding-step";
            return say(auditor, id, "exact", spell_value(auditor, exact, NULL), "rounded",
                       spell_value(auditor, expr_evaluate_shortened(step, inputs, &shortcut), NULL), NULL);
        }
    }
    return NULL;
}

static const char *explain_shortcut(Auditor *auditor, const Quantity *claim, const Value *route,
                                    bool roots_only) {
    Values owners = {0};
    ExprList steps = steps_of(auditor, route, &owners);
    for (size_t i = 0; i < steps.count && i < LIMIT_SEARCH; i++) {
        const Expr *step = steps.items[i];
        bool is_root = (step->type == EXPR_SQRT && step != route->expr) || step->type == EXPR_PI;
        if (is_root != roots_only || step->type == EXPR_NUMBER || step == route->expr)
            continue;
        const char *reason = try_shortcuts(auditor, claim, route, step, owners.items[i]);
        if (reason)
            return reason;
    }
    for (int decimals = 1; !roots_only && route->expr && decimals < MOST_SHORTCUT_DECIMALS; decimals++)
        if (value_fits(claim, value_under(route, &(Choice){.shortcut = &(Shortcut){NULL, decimals, false}})))
            return say(auditor, "rounding-steps", "decimals", spell_value(auditor, decimals, NULL), NULL);
    return NULL;
}

/* Whole numbers and declared values are exact; a frequency may lie anywhere in its band. */
static void find_interval(const Value *value, double *low, double *high) {
    const Quantity *printed = value->printed;
    *low = *high = value->versions[AS_PRINTED];
    if (printed && printed->range_partner && printed->kind && printed->kind->is_exact) {
        *low = fmin(printed->value, printed->range_partner->value);
        *high = fmax(printed->value, printed->range_partner->value);
    } else if (printed && !(printed->kind && printed->kind->is_exact) &&
               (printed->token->decimals > 0 || significant_digits(printed) > 2)) {
        double scale = unit_is_level(printed->unit) || printed->number == 0
                           ? 1
                           : value->versions[AS_PRINTED] / unit_to_base(printed->unit, printed->number);
        *low = scale * unit_to_base(printed->unit, printed->number - last_place(printed) / 2);
        *high = scale * unit_to_base(printed->unit, printed->number + last_place(printed) / 2);
    } else if (value->expr) {
        double inputs[3][LIMIT_FORMULA_INPUTS];
        for (size_t i = 0; i < value->input_count; i++) {
            inputs[0][i] = value->inputs[i]->versions[AS_PRINTED];
            find_interval(value->inputs[i], &inputs[1][i], &inputs[2][i]);
        }
        expr_interval(value->expr, inputs[0], inputs[1], inputs[2], value->input_count, low, high);
        *low = unit_to_base(value->unit, *low);
        *high = unit_to_base(value->unit, *high);
    }
}

static const char *explain_unseen_digits(Auditor *auditor, const Quantity *claim, const Value *route) {
    double low = 0;
    double high = 0;
    find_interval(route, &low, &high);
    if (claim->number + last_place(claim) / 2 < as_printed(claim, low) ||
        claim->number - last_place(claim) / 2 > as_printed(claim, high) || !(low < high))
        return NULL;
    return say(auditor, "rounding-unseen", "low", spell_value(auditor, low, claim->unit), "high",
               spell_value(auditor, high, claim->unit), NULL);
}

static const char *explain_padding(Auditor *auditor, const Quantity *claim, const Value *route) {
    double right = as_printed(claim, route->versions[AS_PRINTED]);
    int magnitude = decimal_magnitude(right);
    for (int decimals = claim->token->decimals - 1;
         decimals > -magnitude && decimals > claim->token->decimals - 8; decimals--)
        if (fabs(decimal_round(right, decimals) - claim->number) < last_place(claim) / 2)
            return say(auditor, "rounding-padded", "right",
                       spell_value(auditor, route->versions[AS_PRINTED], claim->unit), NULL);
    return NULL;
}

const char *explain_rounding(Auditor *auditor, const Quantity *claim, const Value *route) {
    if (!is_near(claim, route))
        return NULL;
    /* With many digits, a shortcut that gives them all is better evidence than a last digit that is one off.
     */
    bool is_long = significant_digits(claim) > 3;
    const char *reason = is_long ? explain_shortcut(auditor, claim, route, true) : NULL;
    reason = reason ? reason : explain_last_digit(auditor, claim, route);
    reason = reason || is_long ? reason : explain_shortcut(auditor, claim, route, true);
    reason = reason ? reason : explain_unseen_digits(auditor, claim, route);
    reason = reason ? reason : explain_padding(auditor, claim, route);
    reason = reason ? reason : explain_shortcut(auditor, claim, route, false);
    bool has_three_digits_right =
        !unit_is_level(claim->unit) && fabs(route->versions[AS_PRINTED] / claim->value - 1) <= three_digits;
    return reason || !has_three_digits_right ? reason : say(auditor, "rounding-few-digits", NULL);
}
