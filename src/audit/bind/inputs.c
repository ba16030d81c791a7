/* What a relation may take for one input: a printed number, or a value that follows by relations of its own.
 */
#include "audit/auditor.h"

#include "base/hash.h"

enum { MOST_WAYS = 24 };

static Options own_value_option(Auditor *auditor, const Quantity *claim) {
    Value *value = ARENA_NEW(auditor->arena, Value);
    *value = (Value){{claim->value, claim->value, claim->value}, .printed = NULL};
    Options options = {0};
    VEC_PUSH(auditor->arena, options, (Option){.value = value});
    return options;
}

static void add_ways(Auditor *auditor, const Scope *scope, const Kind *kind, Options *options) {
    for (size_t i = 0; i < kind->relations.count; i++) {
        const Relation *relation = kind->relations.items[i];
        if ((!kind->is_printed || relation->derives) &&
            !(relation->is_fallback && (options->count || scope->own_only)))
            add_routes_by(auditor, scope, relation, (int)(i + kind->is_printed) * COST_PER_WAY, options);
    }
}

static bool has_fair_option(const Options *options) {
    for (size_t i = 0; i < options->count; i++)
        if (!options->items[i].slip && !options->items[i].is_unsure &&
            options->items[i].value->input_count + (options->items[i].value->printed != NULL))
            return true;
    return false;
}

static bool is_same_number(double a, double b) {
    return fabs(a - b) <= 1e-12 * fabs(a);
}

/* A printed mW figure brings with it the unrounded value of its dBm figure, so that need not be tried again.
 */
static bool covers(const Option *kept, const Option *other) {
    const double *mine = kept->value->versions;
    const double *its = other->value->versions;
    if (kept->slip || kept->fault || kept->value->has_doubted_input || kept->is_unsure > other->is_unsure ||
        kept->is_soft > other->is_soft || kept->is_unlikely > other->is_unlikely ||
        !is_same_number(mine[FROM_FIRST_INPUTS], its[FROM_FIRST_INPUTS]) || other->value->has_doubted_input)
        return false;
    return is_same_number(its[AS_PRINTED], mine[AS_PRINTED]) ||
           is_same_number(its[AS_PRINTED], mine[BEFORE_ROUNDING]) ||
           is_same_number(its[AS_PRINTED], mine[FROM_FIRST_INPUTS]);
}

static void keep_likeliest(Options *options) {
    size_t kept = 0;
    sort_options(options);
    for (size_t i = 0; i < options->count && kept < MOST_WAYS; i++) {
        size_t rival = 0;
        while (rival < kept && !covers(&options->items[rival], &options->items[i]))
            rival++;
        if (rival == kept)
            options->items[kept++] = options->items[i];
    }
    options->count = kept;
}

static Options find_options(Auditor *auditor, const Scope *scope, Slot slot) {
    const Kind *kind = slot_kind(auditor->rules, slot);
    Options options = {0};
    if (kind == auditor->rules->stated)
        return scope->includes_claim ? options : own_value_option(auditor, scope->claim);
    if (slot.gather != GATHER_ONE)
        return gathered_options(auditor, scope, kind, slot.gather);
    /* An ERP does not follow from an EIRP that was worked back from that ERP. */
    if (kind->is_printed &&
        !(scope->is_nested && kind->is_radiated && kind == scope->claim->kind && !scope->includes_claim))
        options = printed_options(auditor, scope, &auditor->by_kind[kind->index], false);
    if ((kind->is_printed && !kind->is_derived) || bits_has(scope->open, kind->index) ||
        (options.count && options.items[0].tier == TIER_OWN))
        return options;
    Scope inner = *scope;
    inner.open = bits_or(scope->open, bits_of(kind->index));
    inner.missing = NULL;
    inner.is_nested = true;
    /* A row that holds an input in any form is taken to use that one. */
    if (!kind->is_printed && scope->claim->cell && !scope->own_only) {
        inner.own_only = true;
        add_ways(auditor, &inner, kind, &options);
        inner.own_only = false;
        options.count = has_fair_option(&options) ? options.count : 0;
    }
    if (!options.count || kind->is_printed)
        add_ways(auditor, &inner, kind, &options);
    keep_likeliest(&options);
    return options;
}

Options options_for(Auditor *auditor, const Scope *scope, Slot slot) {
    const Kind *kind = slot_kind(auditor->rules, slot);
    if (!scope->memo || bits_has(scope->open, kind->index))
        return find_options(auditor, scope, slot);
    /* Only a kind that relations stand in for depends on the method. */
    bool depends_on_method =
        !kind->is_printed ? kind->unit && kind->unit->dimension != auditor->rules->power->unit->dimension &&
                                kind->family == kind
                          : kind->is_derived;
    uint64_t question = hash_add(slot.input << 8U | slot.gather << 4U | (unsigned)scope->own_only << 2U |
                                     (unsigned)scope->earlier_only << 1U | scope->operands_only,
                                 depends_on_method ? (uintptr_t)scope->method : 0);
    for (size_t i = 0; i < scope->memo->count; i++)
        if (scope->memo->items[i].question == question)
            return scope->memo->items[i].options;
    Options options = find_options(auditor, scope, slot);
    VEC_PUSH(auditor->arena, *scope->memo, (struct Asked){question, options});
    return options;
}
