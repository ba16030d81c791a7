/* The `checks` of the rule files: a condition on each number of one kind and the inputs that belong with it.
 */
#include "audit/auditor.h"

typedef struct {
    const Check *check;
    Options options[LIMIT_FORMULA_INPUTS];
    double numbers[LIMIT_FORMULA_INPUTS];
} Checking;

/* It fails only if it does with every choice of inputs. */
static bool always_fails(Checking *checking, size_t slot) {
    if (slot == checking->check->slots.count)
        return expr_evaluate(checking->check->fails, checking->numbers) != 0;
    for (size_t i = 0; i < checking->options[slot].count; i++) {
        for (unsigned version = 0; version < VERSIONS; version += FROM_FIRST_INPUTS) {
            checking->numbers[slot] = checking->options[slot].items[i].value->versions[version];
            if (!always_fails(checking, slot + 1))
                return false;
        }
    }
    return true;
}

static bool find_inputs(Auditor *auditor, Quantity *quantity, Checking *checking, const Option **other) {
    enum { MOST_CHOICES = 4096 };
    size_t choices = 1;
    for (size_t i = 0; i < checking->check->slots.count; i++) {
        Slot slot = checking->check->slots.items[i];
        const Options *options = &checking->options[i];
        checking->options[i] =
            options_for(auditor, &(Scope){.claim = quantity, .own_only = checking->check->is_own}, slot);
        choices *= 2 * options->count;
        if (!options->count || options->items[0].is_unsure || choices > MOST_CHOICES)
            return false;
        for (size_t at = 0; slot_kind(auditor->rules, slot) != auditor->rules->stated && at < options->count;
             at++)
            if (!*other || (options->items[at].value->versions[0] > (*other)->value->versions[0] &&
                            options->items[at].tier <= (*other)->tier))
                *other = &options->items[at];
    }
    return true;
}

/* A declared figure for some other mode says nothing about this one. */
static bool belongs(const Auditor *auditor, const Quantity *quantity, const Option *other) {
    Values values = {0};
    int score = 0;
    list_values(auditor, other->value, false, &values);
    for (size_t i = 0; i < values.count && other->tier == TIER_FAR; i++)
        if (values.items[i]->printed)
            return keys_match(quantity->keys, values.items[i]->printed->keys, &score) != KEYS_CONFLICT;
    return true;
}

static void run_check(Auditor *auditor, const Check *check, Quantity *quantity) {
    Checking checking = {.check = check};
    const Option *other = NULL;
    Claim *claim = claim_of(auditor, quantity);
    bool is_derived = claim->is_claim || claim->origin || quantity->restates || claim->is_doubted;
    if (is_derived || quantity->is_guess || (quantity->forms & (FORM_OPERAND | FORM_BOUND | FORM_HEADING)) ||
        !term_test_passes(&check->label, bits_or(quantity->terms, quantity->keys->radios)) ||
        !find_inputs(auditor, quantity, &checking, &other) || !always_fails(&checking, 0) ||
        (other && !belongs(auditor, quantity, other)))
        return;
    bool is_comparable =
        other && value_kind(other->value) && value_kind(other->value)->family == check->each->family;
    const char *bound = other ? spell_value(auditor, other->value->versions[AS_PRINTED],
                                            is_comparable ? quantity->unit : NULL)
                              : "";
    Finding *finding = add_finding(
        auditor, check->finding, quantity,
        fill(auditor, check->message, "stated", spell_quantity(auditor, quantity), "other", bound, NULL));
    finding->out.cite = check->cite;
    finding->out.expected = is_comparable ? say(auditor, "at-most", "limit", bound, NULL) : "";
    claim->has_failed_check = true;
}

void check_by_rules(Auditor *auditor) {
    for (size_t c = 0; c < auditor->rules->checks.count; c++) {
        const Check *check = &auditor->rules->checks.items[c];
        const Quantities *each = &auditor->by_kind[check->each->index];
        for (size_t i = 0; i < each->count; i++)
            if (each->items[i]->kind == check->each)
                run_check(auditor, check, each->items[i]);
    }
}
