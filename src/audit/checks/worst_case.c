/* Finds a power or a gain that the exhibit declares for a band and that is higher than any that it calculates
 * with. */
#include "audit/auditor.h"

#include <stdlib.h>

/* Below the first, the two are one figure rounded differently; above the second, they are not about the same
 * thing. */
static const double least_excess = 1.025, greatest_excess = 12;

typedef struct {
    Transmitter *transmitter;
    const Quantity *printed; /* the input that the calculation shows */
    double used;
    bool is_declared_maximum;
    Keys keys;
    const Quantity *exceeded_by;
    double declared;
} Use;

typedef VEC(Use) Uses;

static Use find_use(Transmitter *transmitter, const Kind *family) {
    Use use = {.transmitter = transmitter, .keys = *transmitter->anchor->keys};
    for (size_t i = 0; i < transmitter->values.count; i++) {
        const Value *value = transmitter->values.items[i];
        const Kind *kind = value_kind(value);
        if (!kind || kind->family != family || kind->is_radiated)
            continue;
        use.used = fmax(use.used, fmax(value->versions[AS_PRINTED], value->versions[FROM_FIRST_INPUTS]));
        use.is_declared_maximum |= kind->is_printed && !kind->is_measured;
        use.printed = use.printed ? use.printed : value->printed;
    }
    if (!isnan(transmitter->out.frequency_mhz) && use.keys.high == 0)
        use.keys.low = use.keys.high = transmitter->out.frequency_mhz;
    return use;
}

static int by_falling_use(const void *a, const void *b) {
    const Use *first = a;
    const Use *second = b;
    if (first->used != second->used)
        return first->used < second->used ? 1 : -1;
    return first->transmitter->anchor->index < second->transmitter->anchor->index ? -1 : 1;
}

/* With its tolerance, if it is a nominal figure; 0 if it declares nothing. */
static double declared_value(Auditor *auditor, Quantity *quantity) {
    const Claim *claim = claim_of(auditor, quantity);
    if (quantity->kind->is_radiated || quantity->is_guess || claim->is_doubted || claim->has_failed_check ||
        claim->is_claim || (quantity->forms & (FORM_OPERAND | FORM_BOUND | FORM_HEADING)) ||
        (!quantity->cell && !(quantity->forms & FORM_ASSIGNED) && quantity->kind->is_measured))
        return claim->is_claim && claim->status == RFA_OK && !quantity->kind->is_measured &&
                       !quantity->kind->is_radiated && !quantity->operand_of
                   ? quantity->value
                   : 0;
    if (!quantity->kind->is_nominal)
        return quantity->value;
    const Quantity *next = quantity->index + 1 < auditor->quantities.count
                               ? auditor->quantities.items[quantity->index + 1]
                               : NULL;
    if (next && next->kind && next->kind->family == auditor->rules->tolerance && unit_is_level(next->unit))
        return quantity->value * next->value;
    Options tolerances = printed_options(auditor, &(Scope){.claim = quantity, .own_only = true},
                                         &auditor->by_kind[auditor->rules->tolerance->index], false);
    return quantity->value * (tolerances.count ? tolerances.items[0].value->versions[AS_PRINTED] : 1);
}

/* The highest use among the transmitters of the declared figure's own mode, or else of its band. */
static Use *find_rival(const Uses *uses, const Quantity *declared) {
    Use *rival = NULL;
    for (size_t i = 0; i < uses->count && i < LIMIT_SEARCH; i++) {
        Use *use = &uses->items[i];
        if (use->transmitter->anchor->record == declared->record && declared->cell)
            return use;
        if (!rival && !keys_exclude(&use->keys, declared->keys))
            rival = use;
    }
    /* A row with a result of its own is evaluated, even if not against a limit. */
    for (size_t i = 0; declared->cell && i < declared->record->own.count && i < LIMIT_SEARCH; i++)
        if (declared->record->own.items[i]->kind->is_result)
            return NULL;
    return uses->count > LIMIT_SEARCH && rival != &uses->items[0] ? NULL : rival;
}

static bool is_printed_elsewhere(const Auditor *auditor, const Use *use, const Kind *family) {
    const Quantities *all = &auditor->by_family[family->index];
    const Record *record = use->transmitter->anchor->record;
    for (size_t i = 0; i < all->count && i < LIMIT_SEARCH; i++) {
        const Quantity *other = all->items[i];
        if (!other->operand_of && (other->record != record || !other->cell) &&
            fabs(other->value / use->used - 1) < least_excess - 1)
            return true;
    }
    return use->transmitter->anchor->record == use->exceeded_by->record ||
           use->exceeded_by->kind->is_nominal || use->exceeded_by->kind->includes_tolerance;
}

static void report_use(Auditor *auditor, const Use *use, const Kind *family) {
    const Quantity *declared = use->exceeded_by;
    const Quantity *about = use->printed ? use->printed : use->transmitter->anchor;
    const char *rule = is_printed_elsewhere(auditor, use, family) ? "not-worst-case" : "input-mismatch";
    const char *expected = spell_value(auditor, use->declared, declared->unit);
    Finding *finding = add_finding(auditor, rule, about,
                                   say(auditor, "not-worst-case", "title", family->title, "used",
                                       spell_value(auditor, use->used, declared->unit), "declared", expected,
                                       "line", spell_line(auditor, declared), NULL));
    rfa_transmitter *out = &use->transmitter->out;
    double share = out->share * use->declared / use->used;
    finding->out.expected = expected;
    finding->out.method = out->method;
    add_note(auditor, finding,
             say(auditor, "with-worst-case", "test", out->test, "percent",
                 spell_value(auditor, round(share * 1000) / 10, NULL), NULL));
    if (!share_exceeds(share) || share_exceeds(out->share))
        return;
    mark_changed_verdict(auditor, finding);
    if (family == auditor->rules->power && (declared->forms & FORM_ASSIGNED) &&
        (declared->kind->is_nominal || !declared->kind->is_measured)) {
        out->working = say(auditor, "scaled-working", "working", out->working, "declared", expected, NULL);
        out->value *= use->declared / use->used;
        out->power_mw *= use->declared / use->used;
        out->share = share;
    }
}

/* By index: the figures that the exhibit goes on to lower, by a duty cycle or a loss. */
static const bool *find_reduced(const Auditor *auditor, const Quantities *family) {
    bool *is_reduced = ARENA_ARRAY(auditor->arena, bool, auditor->quantities.count);
    for (size_t i = 0; i < family->count; i++) {
        const Quantity *quantity = family->items[i];
        const Claim *claim = claim_of(auditor, quantity);
        Values values = {0};
        if (claim->is_claim && claim->route.value && claim->route.value->applied &&
            !quantity->kind->is_radiated)
            list_values(auditor, claim->route.value, true, &values);
        for (size_t v = 0; v < values.count; v++)
            if (values.items[v]->printed && values.items[v]->printed->value > quantity->value * least_excess)
                is_reduced[values.items[v]->printed->index] = true;
    }
    return is_reduced;
}

/* A peak power is not held against an average, nor any against one that a duty cycle has lowered. */
static bool is_comparable(const Auditor *auditor, const Use *use, const Quantity *declared) {
    const KnownTerms *known = &auditor->rules->lexicon.known;
    if (use->printed->result_of && bits_meet(use->printed->terms, known->averaged) &&
        !bits_meet(declared->terms, known->averaged))
        return false;
    return !declared->kind->is_measured ||
           (!use->is_declared_maximum && bits_equal(declared->terms, use->printed->terms)) ||
           !bits_meet(bits_or(declared->terms, use->printed->terms), known->detector);
}

static void check_family(Auditor *auditor, const Kind *family) {
    Uses uses = {0};
    for (size_t i = 0; i < auditor->transmitters.count; i++) {
        Use use = find_use(auditor->transmitters.items[i], family);
        if (use.used > 0 && use.printed)
            VEC_PUSH(auditor->arena, uses, use);
    }
    if (!uses.count)
        return;
    qsort(uses.items, uses.count, sizeof *uses.items, by_falling_use);
    const Quantities *all = &auditor->by_family[family->index];
    const bool *is_reduced = find_reduced(auditor, all);
    for (size_t i = 0; i < all->count; i++) {
        Quantity *quantity = all->items[i];
        bool is_used = is_reduced[quantity->index] ||
                       (claim_of(auditor, quantity)->transmitter && !quantity->kind->is_nominal);
        bool is_foreign =
            quantity->kind->family != family ||
            (!quantity->cell && bits_meet(quantity->terms, auditor->rules->lexicon.known.other_device));
        double declared = is_used || is_foreign ? 0 : declared_value(auditor, quantity);
        Use *use = declared > 0 ? find_rival(&uses, quantity) : NULL;
        if (use && declared > use->used * least_excess && !value_fits(use->printed, declared) &&
            declared < use->used * greatest_excess && declared > use->declared &&
            is_comparable(auditor, use, quantity)) {
            use->exceeded_by = quantity;
            use->declared = declared;
        }
    }
    for (size_t i = 0; i < uses.count; i++)
        if (uses.items[i].exceeded_by)
            report_use(auditor, &uses.items[i], family);
}

void check_worst_case(Auditor *auditor) {
    check_family(auditor, auditor->rules->power);
    check_family(auditor, auditor->rules->gain);
}
