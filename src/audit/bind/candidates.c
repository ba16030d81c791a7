/* Finds the printed numbers that may be a claim's input, from near to far: its equation, its row and the
 * cells that span it, its table's headings, records of the same mode or channel, and the rest of the exhibit.
 * Other rows of its own table are never taken, so that a value left over from one of them shows. */
#include "audit/auditor.h"

#include "base/hash.h"

enum { COST_SPARE = 60, COST_OTHER_COLUMN = 30, MOST_FAR_OPTIONS = 12 };

typedef struct {
    Quantity *quantity;
    int score;
    KeyMatch match;
} Candidate;

typedef VEC(Candidate) Candidates;

static void insert_in_order(Arena *arena, Quantities *list, Quantity *quantity) {
    VEC_PUSH(arena, *list, quantity);
    size_t at = list->count - 1;
    for (; at && list->items[at - 1]->index > quantity->index; at--)
        list->items[at] = list->items[at - 1];
    list->items[at] = quantity;
}

void index_quantity(Auditor *auditor, Quantity *quantity) {
    if (!quantity->kind)
        return;
    if (!auditor->by_kind[quantity->kind->index].count)
        auditor->asked_kinds = auditor->unobtainable_kinds = (Bits){0};
    insert_in_order(auditor->arena, &auditor->by_kind[quantity->kind->index], quantity);
    insert_in_order(auditor->arena, &auditor->by_family[quantity->kind->family->index], quantity);
    auditor->has_reductions |=
        quantity->kind->applies_once && quantity->kind->family != auditor->rules->tolerance;
    auditor->family_units[quantity->kind->family->index] |= unit_bit(quantity->unit);
    quantity->record->kinds = bits_or(quantity->record->kinds, bits_of(quantity->kind->index));
}

size_t position_in(const Quantities *list, size_t index) {
    size_t low = 0;
    for (size_t high = list->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (list->items[middle]->index < index)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

typedef struct {
    Auditor *auditor;
    const Scope *scope;
    const Kind *kind;
    bool by_family;
    Options options;
} Search;

static bool is_eligible(const Search *search, const Quantity *quantity) {
    const Quantity *claim = search->scope->claim;
    if (!quantity->kind || (search->by_family ? quantity->kind->family : quantity->kind) != search->kind)
        return false;
    if (quantity == claim)
        return search->scope->includes_claim;
    /* A column that nothing names may be what the results on its right follow from. */
    if (claim->cell && is_bare(claim) && quantity->record == claim->record &&
        quantity->index > claim->index && is_main_result(quantity->kind) && has_own_kind(quantity))
        return false;
    if (search->scope->looks_ahead && quantity->kind == claim->kind)
        return false;
    if (search->scope->twins_only && (quantity->unit == claim->unit ||
                                      (quantity->index > claim->index && !stand_together(claim, quantity))))
        return false;
    /* An EIRP in its row follows from the power, and is not the power in another unit. */
    if (search->scope->twins_only && claim->cell &&
        (quantity->index > claim->index + 1 ||
         (unit_is_level(claim->unit) && claim->kind != claim->kind->family)) &&
        quantity->kind->is_radiated && !claim->kind->is_radiated)
        return false;
    if (search->scope->earlier_only && claim->kind && quantity->kind->family == claim->kind->family &&
        quantity->index > claim->index)
        return false;
    return !(claim->places && quantity->places == claim->places && quantity->place != claim->place);
}

static void offer(Search *search, Quantity *quantity, Tier tier, int cost, bool is_unsure) {
    for (size_t i = 0; i < search->options.count; i++) {
        const Quantity *other = search->options.items[i].value->printed;
        if (other->value == quantity->value && other->unit == quantity->unit &&
            other->kind == quantity->kind && (tier != TIER_OWN || !other->cell))
            return;
    }
    uint64_t source = quantity->series && quantity->series->heading && tier == TIER_OWN
                          ? (uintptr_t)quantity->series
                          : quantity->kind->index;
    Option option = {.value = printed_value(search->auditor, quantity),
                     .reading = hash_add(HASH_SEED, source),
                     .cost = cost,
                     .tier = tier,
                     .has_far_input = tier == TIER_FAR && quantity->kind != search->auditor->rules->distance,
                     .is_unsure = is_unsure || quantity->is_guess};
    /* Judging it may have shown it to be something else: a distance that is a result, say. */
    if (search->by_family || quantity->kind->family == search->kind->family)
        VEC_PUSH(search->auditor->arena, search->options, option);
}

/* The nearest before the claim first, then those after it. */
static void offer_own(Search *search, const Quantities *list, int cost) {
    const Quantity *claim = search->scope->claim;
    size_t split = position_in(list, claim->index + 1);
    for (size_t step = 0;
         step < list->count && step < LIMIT_SEARCH && search->options.count < MOST_FAR_OPTIONS; step++) {
        Quantity *quantity = list->items[step < split ? split - 1 - step : step];
        bool is_other_mode =
            !claim->cell && keys_exclude(claim->keys, quantity->keys) && claim->passage != quantity->passage;
        bool is_other_column =
            claim->keys->column && quantity->keys->column && claim->keys->column != quantity->keys->column;
        if (is_eligible(search, quantity) && !quantity->operand_of && !is_other_mode)
            offer(search, quantity, TIER_OWN,
                  cost + (int)search->options.count + (step < split ? 0 : 2) +
                      (is_other_column ? COST_OTHER_COLUMN : 0) +
                      (unit_is_level(quantity->unit) && !search->by_family ? 2 : 0),
                  false);
    }
}

static void offer_operands(Search *search) {
    const Quantity *claim = search->scope->claim;
    const Quantities *all = &search->auditor->quantities;
    for (size_t at = claim->index; at-- > 0 && claim->index - at < 3 * (size_t)LIMIT_FORMULA_INPUTS;)
        if (all->items[at]->operand_of == claim->result_of && is_eligible(search, all->items[at]))
            offer(search, all->items[at], TIER_OWN, 0, false);
}

static void offer_from_table(Search *search) {
    const Quantity *claim = search->scope->claim;
    const TableScope *table = claim->record->table;
    offer_own(search, &claim->record->merged, 0);
    /* A result that spans rows is that of one of them. */
    for (size_t row = claim->cell ? claim->cell->first : 1;
         claim->cell && row <= claim->cell->last && row - claim->cell->first < MOST_FAR_OPTIONS; row++)
        if (&table->rows[row] != claim->record && claim->kind && claim->kind->is_result)
            offer_own(search, &table->rows[row].own, 30);
    for (size_t i = 0; claim->series && !search->options.count && i < table->heading_quantities.count; i++)
        if (table->heading_quantities.items[i]->heading == claim->series->heading &&
            is_eligible(search, table->heading_quantities.items[i]))
            offer(search, table->heading_quantities.items[i], TIER_OWN, 0, false);
    if (!search->options.count)
        offer_own(search, &table->heading_quantities, 0);
}

static int rank_far(const Search *search, Quantity *quantity, KeyMatch *match) {
    const Quantity *claim = search->scope->claim;
    int score = 0;
    *match = keys_match(claim->keys, quantity->keys, &score);
    /* A block of prose with a result of its own keeps its inputs for that. */
    bool is_spoken_for = !quantity->record->table && claim->kind && claim->kind->is_result &&
                         bits_has(quantity->record->kinds, claim->kind->index);
    return score - (quantity->operand_of && claim_of(search->auditor, quantity)->origin ? 3 : 0) -
           (is_spoken_for && !claim->cell ? 2 : 0);
}

static void consider(const Search *search, Quantity *quantity, Candidates *found) {
    if (!is_eligible(search, quantity))
        return;
    Candidate candidate = {.quantity = quantity};
    candidate.score = rank_far(search, quantity, &candidate.match);
    VEC_PUSH(search->auditor->arena, *found, candidate);
}

/* Returns whether the search was cut short. */
static bool find_far(const Search *search, const Quantities *list, Candidates *found) {
    const Quantity *claim = search->scope->claim;
    const TableScope *table = claim->record->table;
    size_t before = position_in(list, table ? table->first : claim->index);
    size_t after = table ? position_in(list, table->end) : before;
    size_t first = before > LIMIT_SEARCH ? before - LIMIT_SEARCH : 0;
    size_t end = list->count - after > LIMIT_SEARCH ? after + LIMIT_SEARCH : list->count;
    for (size_t at = before; at > first; at--)
        consider(search, list->items[at - 1], found);
    for (size_t at = after; at < end; at++)
        consider(search, list->items[at], found);
    return first > 0 || end < list->count;
}

/* Of equally likely powers and gains, a lab takes the highest. */
static Candidate *take_best(const Search *search, Candidates *found) {
    const rfa_rules *rules = search->auditor->rules;
    bool wants_highest = search->kind->family == rules->power || search->kind->family == rules->gain ||
                         search->kind->is_result;
    Candidate *best = NULL;
    for (size_t i = 0; i < found->count; i++) {
        Candidate *candidate = &found->items[i];
        if (candidate->quantity &&
            (!best || candidate->score > best->score ||
             (candidate->score == best->score && wants_highest && candidate->quantity->cell &&
              best->quantity->cell && candidate->quantity->value > best->quantity->value)))
            best = candidate;
    }
    return best;
}

static void offer_far(Search *search, const Quantities *list) {
    Candidates found = {0};
    bool is_cut_short = find_far(search, list, &found);
    Candidate top = {0};
    for (size_t turn = 0; turn < 4 * (size_t)MOST_FAR_OPTIONS && search->options.count < MOST_FAR_OPTIONS;
         turn++) {
        Candidate *best = take_best(search, &found);
        if (!best)
            break;
        top = turn ? top : *best;
        bool is_spare = best->score < top.score;
        bool is_settled = top.match == KEYS_AGREE && top.quantity->cell && top.score > 4;
        if (is_spare && ((is_settled && best->quantity->cell && best->match != KEYS_AGREE) ||
                         (top.match != KEYS_CONFLICT && best->score < -20)))
            break;
        Tier tier = best->match == KEYS_AGREE && !is_spare ? TIER_KEYED : TIER_FAR;
        int cost = (tier == TIER_KEYED ? COST_KEYED : COST_FAR) + (is_spare ? COST_SPARE : 0) +
                   (int)search->options.count;
        offer(search, best->quantity, tier, cost, is_cut_short || best->score < -20);
        best->quantity = NULL;
    }
}

/* A block of prose has the input itself, and no other block's would serve. */
static bool is_self_contained(const Search *search, const Quantities *list) {
    const Quantity *claim = search->scope->claim;
    const Quantities *peers = claim->kind ? &search->auditor->by_kind[claim->kind->index] : list;
    return peers->count &&
           (peers->items[0]->record != claim->record || VEC_LAST(*peers)->record != claim->record);
}

Options printed_options(Auditor *auditor, const Scope *scope, const Quantities *list, bool by_family) {
    Search search = {auditor, scope, NULL, by_family, {0}};
    const Quantity *claim = scope->claim;
    if (!list->count)
        return search.options;
    search.kind = by_family ? auditor->rules->kinds.items[list - auditor->by_family]
                            : auditor->rules->kinds.items[list - auditor->by_kind];
    if (claim->result_of)
        offer_operands(&search);
    if (scope->operands_only || search.options.count)
        return search.options;
    Quantity *next =
        claim->index + 1 < auditor->quantities.count ? auditor->quantities.items[claim->index + 1] : NULL;
    if ((claim->forms & FORM_COMPARED) && next && is_eligible(&search, next))
        offer(&search, next, TIER_OWN, -1, false); /* "0.8 < 3.0" */
    Quantity *previous = claim->index ? auditor->quantities.items[claim->index - 1] : NULL;
    if ((claim->forms & FORM_BOUND) && scope->includes_claim && previous &&
        (previous->forms & FORM_COMPARED) && is_eligible(&search, previous))
        offer(&search, previous, TIER_OWN, -4 * COST_PER_WAY, false); /* the power of "0.2 mW < 1 mW" */
    offer_own(&search, &claim->record->own, 0);
    if (claim->record->table)
        offer_from_table(&search);
    if (!scope->own_only && (!search.options.count || search.options.items[0].is_unsure ||
                             (!claim->record->table && !is_self_contained(&search, list))))
        offer_far(&search, list);
    return search.options;
}
