/* Finds the numbers that a sum is made of: those of its row, else a column, else a few results from
 * elsewhere. */
#include "audit/auditor.h"

#include "base/hash.h"

enum { MOST_TO_CHOOSE_FROM = 9, COST_COLUMN = 100, COST_CHOSEN = 200 };

typedef struct {
    Auditor *auditor;
    Gather gather;
    Options options;
} Gathering;

static void offer_group(Gathering *gathering, const Quantities *members, Tier tier, int cost) {
    Auditor *auditor = gathering->auditor;
    const Value *inputs[LIMIT_FORMULA_INPUTS];
    const Expr *sum = NULL;
    if (!members->count || members->count > LIMIT_FORMULA_INPUTS)
        return;
    for (unsigned i = 0; i < members->count; i++) {
        inputs[i] = printed_value(auditor, members->items[i]);
        Expr *term = expr_new(auditor->arena, gathering->gather == GATHER_COUNT ? EXPR_NUMBER : EXPR_INPUT,
                              NULL, NULL);
        term->slot = i;
        term->number = (double)members->count;
        if (gathering->gather == GATHER_ROOTS)
            term = expr_new(auditor->arena, EXPR_SQRT, term, NULL);
        sum = sum && gathering->gather != GATHER_COUNT
                  ? expr_new(auditor->arena, gathering->gather == GATHER_PRODUCT ? EXPR_MULTIPLY : EXPR_ADD,
                             sum, term)
                  : term;
    }
    Option option = {.value = formula_value(auditor, sum, NULL, inputs, members->count, NULL),
                     .reading = hash_add(hash_add(HASH_SEED, tier),
                                         tier == TIER_OWN ? unit_bit(members->items[0]->unit) : 0),
                     .cost = cost,
                     .tier = tier,
                     .has_far_input = tier == TIER_FAR,
                     .is_unlikely = cost >= COST_CHOSEN};
    VEC_PUSH(auditor->arena, gathering->options, option);
}

static bool is_member(const Quantity *quantity, const Kind *kind, const Quantity *claim) {
    return quantity->kind == kind && quantity != claim && !quantity->operand_of &&
           !(quantity->forms & FORM_BOUND) &&
           !(claim->places && quantity->places == claim->places && quantity->place != claim->place);
}

/* Where a row has its powers in dBm and again in mW, each unit gives a group. */
static void offer_own_groups(Gathering *gathering, const Quantity *claim, const Kind *kind) {
    const Quantities *lists[] = {&claim->record->own, &claim->record->merged};
    for (uint64_t done = 0;;) {
        Quantities members = {0};
        /* An empty cell in a row of results is a transmitter that is off. */
        for (size_t l = 0; l < (kind->is_result ? 1 : COUNT_OF(lists)); l++) {
            for (size_t i = 0; i < lists[l]->count && i < LIMIT_SEARCH; i++) {
                Quantity *quantity = lists[l]->items[i];
                if (is_member(quantity, kind, claim) && !(done & unit_bit(quantity->unit)) &&
                    (l || quantity->index < claim->index) &&
                    (!members.count || members.items[0]->unit == quantity->unit))
                    VEC_PUSH(gathering->auditor->arena, members, quantity);
            }
        }
        if (!members.count)
            return;
        done |= unit_bit(members.items[0]->unit);
        if (members.count > 1)
            offer_group(gathering, &members, TIER_OWN, 0);
    }
}

/* The rows that a sum's own label names: "WLAN + Bluetooth". */
static void offer_named_rows(Gathering *gathering, const Quantity *claim, const Quantities *pool) {
    Quantities named = {0};
    for (size_t i = 0; i < pool->count; i++) {
        int score = 0;
        if (keys_match(claim->keys, pool->items[i]->keys, &score) == KEYS_AGREE &&
            pool->items[i]->record != claim->record)
            VEC_PUSH(gathering->auditor->arena, named, pool->items[i]);
    }
    if (named.count > 1)
        offer_group(gathering, &named, TIER_KEYED, COST_COLUMN - 1);
}

static void offer_choices(Gathering *gathering, const Quantities *pool, Quantities *chosen, size_t next) {
    if (chosen->count > 1 && chosen->count < pool->count)
        offer_group(gathering, chosen, TIER_FAR, COST_CHOSEN + (int)chosen->count);
    for (size_t i = next; i < pool->count && chosen->count < 4; i++) {
        VEC_PUSH(gathering->auditor->arena, *chosen, pool->items[i]);
        offer_choices(gathering, pool, chosen, i + 1);
        chosen->count--;
    }
}

/* The highest of each mode: only those can be in a worst-case sum. */
static Quantities highest_of_each_mode(Arena *arena, const Quantities *pool) {
    Quantities highest = {0};
    for (size_t i = 0; i < pool->count; i++) {
        const Keys *keys = pool->items[i]->keys;
        size_t at = 0;
        while (at < highest.count && !(bits_equal(highest.items[at]->keys->radios, keys->radios) &&
                                       !keys_exclude(highest.items[at]->keys, keys)))
            at++;
        if (at == highest.count)
            VEC_PUSH(arena, highest, pool->items[i]);
        else if (pool->items[i]->value > highest.items[at]->value)
            highest.items[at] = pool->items[i];
    }
    return highest;
}

static void offer_far_groups(Gathering *gathering, const Quantity *claim, const Kind *kind) {
    Auditor *auditor = gathering->auditor;
    const Quantities *all = &auditor->by_kind[kind->index];
    Quantities pool = {0};
    for (size_t i = 0; i < all->count && all->count <= LIMIT_SEARCH; i++) {
        const Quantity *quantity = all->items[i];
        if (is_member(quantity, kind, claim) && !claim_of(auditor, quantity)->origin &&
            (quantity->index < claim->index || quantity->record->table == claim->record->table))
            VEC_PUSH(auditor->arena, pool, all->items[i]);
    }
    if (pool.count < 2)
        return;
    offer_named_rows(gathering, claim, &pool);
    offer_group(gathering, &pool, TIER_FAR, COST_COLUMN);
    for (size_t i = 0; i < pool.count; i++) {
        const Series *series = pool.items[i]->series;
        if (series && series->members.items[0] == pool.items[i] && series->members.count < pool.count &&
            series != claim->series)
            offer_group(gathering, &series->members, TIER_FAR, COST_COLUMN + 1);
    }
    Quantities highest = highest_of_each_mode(auditor->arena, &pool);
    if (highest.count > 1 && highest.count < pool.count)
        offer_group(gathering, &highest, TIER_FAR, COST_COLUMN + 2);
    const Quantities *few = pool.count <= MOST_TO_CHOOSE_FROM ? &pool : &highest;
    if (kind->is_result && few->count <= MOST_TO_CHOOSE_FROM)
        offer_choices(gathering, few, &(Quantities){0}, 0);
    for (size_t i = 0; few != &pool && i < gathering->options.count; i++)
        gathering->options.items[i].is_unsure = true;
}

Options gathered_options(Auditor *auditor, const Scope *scope, const Kind *kind, Gather gather) {
    Gathering gathering = {auditor, gather, {0}};
    if (auditor->by_kind[kind->index].count < 2 || scope->operands_only)
        return gathering.options;
    offer_own_groups(&gathering, scope->claim, kind);
    bool is_for_sum = kind->is_result && scope->claim->kind && scope->claim->kind->is_result;
    if (!scope->own_only && (!gathering.options.count || !scope->claim->cell) &&
        (is_for_sum || auditor->by_kind[kind->index].count <= 8))
        offer_far_groups(&gathering, scope->claim, kind);
    return gathering.options;
}
