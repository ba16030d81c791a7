/* Puts numbers, workings and the rules' messages into words. */
#include "audit/auditor.h"

#include "base/decimal.h"

#include <string.h>

enum { WORKING_DIGITS = 4, INPUT_DIGITS = 7 };

static const char *substitute(const Auditor *auditor, const char *pattern, va_list arguments) {
    Buffer out = {.arena = auditor->arena};
    for (const char *open = NULL; (open = strchr(pattern, '{')) && strchr(open, '}');) {
        size_t length = strcspn(open + 1, "}");
        const char *text = NULL;
        va_list pairs;
        va_copy(pairs, arguments);
        for (const char *name = NULL; !text && (name = va_arg(pairs, const char *));) {
            const char *value = va_arg(pairs, const char *);
            text = strlen(name) == length && strncmp(name, open + 1, length) == 0 ? value : NULL;
        }
        va_end(pairs);
        buffer_append(&out, pattern, (size_t)(open - pattern) + (text ? 0 : length + 2));
        buffer_puts(&out, text ? text : "");
        pattern = open + length + 2;
    }
    buffer_puts(&out, pattern);
    return buffer_string(&out);
}

const char *fill(const Auditor *auditor, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    const char *text = substitute(auditor, pattern, arguments);
    va_end(arguments);
    return text;
}

const char *say(const Auditor *auditor, const char *message_id, ...) {
    const char *pattern = named_text(&auditor->rules->messages, message_id);
    va_list arguments;
    va_start(arguments, message_id);
    const char *text = substitute(auditor, pattern ? pattern : message_id, arguments);
    va_end(arguments);
    return text;
}

const char *title_of(const Quantity *quantity) {
    return quantity->kind ? quantity->kind->title : "result";
}

/* A plain ratio has no unit to print. */
static void write_unit(Buffer *out, const Unit *unit) {
    if (!unit || (unit->dimension == DIMENSION_NONE && unit->scale == 1 && !unit_is_level(unit)))
        return;
    buffer_putc(out, ' ');
    buffer_puts(out, unit->name);
}

const char *spell_number(const Auditor *auditor, const Quantity *quantity) {
    const Token *token = quantity->token;
    const char *text = auditor->text->text + token->start;
    if (fabs(quantity->number) != fabs(token->number)) /* 202 for 20², or 1/4 */
        return spell_value(auditor, quantity->number, NULL);
    if (quantity->number < 0 && token->number > 0)
        return arena_printf(auditor->arena, "-%.*s", (int)token->length, text);
    size_t sign = quantity->number > 0 && token->number < 0;
    return arena_copy(auditor->arena, text + sign, token->length - sign);
}

const char *spell_quantity(const Auditor *auditor, const Quantity *quantity) {
    Buffer out = {.arena = auditor->arena};
    if (quantity->token->width > quantity->token->length)
        buffer_put_fixed(&out, quantity->number, quantity->token->decimals);
    else
        buffer_puts(&out, spell_number(auditor, quantity));
    write_unit(&out, quantity->unit);
    return buffer_string(&out);
}

const char *spell_value(const Auditor *auditor, double value, const Unit *unit) {
    Buffer out = {.arena = auditor->arena};
    buffer_put_number(&out, unit_from_base(unit, value), WORKING_DIGITS + 1);
    write_unit(&out, unit);
    return buffer_string(&out);
}

const char *spell_like(const Auditor *auditor, double value, const Quantity *claim) {
    Buffer out = {.arena = auditor->arena};
    double number = unit_from_base(claim->unit, value);
    /* A number that slipped a decimal place keeps its digits, not its places. */
    int for_digits = significant_digits(claim) - 1 - decimal_magnitude(number);
    bool has_shrunk =
        fabs(number) * 5 < fabs(claim->number) && fabs(claim->number) > 0 && !unit_is_level(claim->unit) &&
        fabs(decimal_round(number, for_digits) * decimal_power(for_digits - claim->token->decimals) -
             claim->number) < last_place(claim);
    bool would_vanish =
        number != 0 && decimal_round(number, claim->token->decimals) == 0 && !unit_is_level(claim->unit);
    buffer_put_fixed(&out, number, has_shrunk || would_vanish ? for_digits : claim->token->decimals);
    write_unit(&out, claim->unit);
    return buffer_string(&out);
}

const char *spell_line(const Auditor *auditor, const Quantity *quantity) {
    return spell_value(auditor, place_of(auditor, quantity->token).line, NULL);
}

typedef struct {
    const Value *value;
    const Choice *choice;
    bool has_input;
} Writing;

static bool is_base_unit(const Unit *unit) {
    return !unit || (unit->scale == 1 && !unit_is_level(unit));
}

static void write_value(Buffer *out, const Value *value, const Choice *choice, Binding least);

/* An input that is not printed is shown by its own formula where that is short and needs no change of unit.
 */
static bool is_shown_in_full(const Value *value, const Unit *wanted) {
    const Expr *formula = value->expr;
    if (!formula || !formula->operands[0] || !is_base_unit(wanted) || !is_base_unit(value->unit))
        return false;
    bool is_choice = formula->type == EXPR_IF || formula->type == EXPR_MIN || formula->type == EXPR_MAX;
    return !is_choice || value->input_count > 1;
}

static void write_input(Buffer *out, const Expr *input, Binding least, void *context) {
    Writing *writing = context;
    const Value *value = writing->value->inputs[input->slot];
    writing->has_input = true;
    if (is_shown_in_full(value, input->unit)) {
        write_value(out, value, writing->choice, least);
        return;
    }
    const Kind *kind = value_kind(value);
    const Unit *printed = value->printed ? value->printed->unit : NULL;
    bool is_conversion = writing->value->expr == input;
    const Unit *unit = input->unit                                             ? input->unit
                       : printed && (is_conversion || !unit_is_level(printed)) ? printed
                       : kind                                                  ? kind->unit
                                                                               : NULL;
    double base = value_under(value, writing->choice);
    double number = unit_from_base(unit, base);
    bool is_as_printed = value->printed && base == value->printed->value &&
                         (unit == printed || (!unit_is_level(unit) && !unit_is_level(printed)));
    bool is_bracketed = (number < 0 && least > BINDS_ANY) || (unit && least == BINDS_ATOM);
    buffer_puts(out, is_bracketed ? "(" : "");
    buffer_put_number(out, number, is_as_printed ? INPUT_DIGITS : WORKING_DIGITS + 1);
    write_unit(out, unit);
    buffer_puts(out, is_bracketed ? ")" : "");
}

static void write_value(Buffer *out, const Value *value, const Choice *choice, Binding least) {
    double inputs[LIMIT_FORMULA_INPUTS];
    Writing writing = {value, choice, false};
    inputs_under(value, choice, inputs);
    expr_write(out, value->expr, least, inputs, write_input, &writing);
    /* A flat limit says nothing without the frequency that chose it. */
    if (!writing.has_input && least == BINDS_ANY && value->input_count && value_kind(value->inputs[0]) &&
        value->relation && value->relation->gives->is_printed) {
        write_unit(out, value->unit);
        buffer_puts(out, " at ");
        write_input(out, &(Expr){.type = EXPR_INPUT}, BINDS_ANY, &writing);
    }
}

void write_formula(Buffer *out, const Value *value, const Choice *choice) {
    write_value(out, value, choice, BINDS_ANY);
}

const char *spell_working(const Auditor *auditor, const Quantity *quantity) {
    const Claim *claim = claim_of(auditor, quantity);
    const Unit *unit = claim->true_unit ? claim->true_unit : quantity->unit;
    Buffer out = {.arena = auditor->arena};
    write_formula(&out, claim->route.value, &claim->choice);
    buffer_puts(&out, " = ");
    int digits = significant_digits(quantity) + 1;
    buffer_put_number(&out, unit_from_base(unit, value_under(claim->route.value, &claim->choice)),
                      digits < WORKING_DIGITS ? WORKING_DIGITS
                      : digits > 12           ? 12
                                              : digits);
    write_unit(&out, unit);
    return buffer_string(&out);
}
