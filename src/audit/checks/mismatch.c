/* Finds a frequency or a distance in a calculation that is not the one that the exhibit gives elsewhere. A
 * figure that is merely rounded, or another declared one that is worse, is no mismatch. */
#include "audit/auditor.h"

#include "base/decimal.h"

static bool is_rounding_of(const Quantity *used, double value) {
    double miss = unit_from_base(used->unit, used->value - value) * decimal_power(used->token->decimals);
    return miss > -0.500001 && miss < 0.999999;
}

static bool is_part_of(const Transmitter *transmitter, const Quantity *quantity) {
    const Quantity *anchor = transmitter->anchor;
    return quantity->operand_of || (anchor->cell && quantity->record->table == anchor->record->table);
}

static const Quantity *find_input(const Transmitter *transmitter, const Kind *kind) {
    for (size_t i = 0; i < transmitter->values.count; i++)
        if (transmitter->values.items[i]->printed && transmitter->values.items[i]->printed->kind == kind)
            return transmitter->values.items[i]->printed;
    return NULL;
}

static bool is_in_other_rows(const Quantity *quantity) {
    const Quantities column = quantity->series ? quantity->series->members : (Quantities){0};
    for (size_t i = 0; i < column.count && i < LIMIT_SEARCH; i++)
        if (column.items[i] != quantity && column.items[i]->value == quantity->value)
            return true;
    return false;
}

/* The frequency of the row in which the calculation's power was measured, if only one row has that power. */
static const Quantity *frequency_of_power(const Auditor *auditor, const Transmitter *transmitter) {
    for (size_t i = 0; i < transmitter->values.count; i++) {
        const Quantity *power = transmitter->values.items[i]->printed;
        if (!power || !power->cell || !power->kind || power->kind->family != auditor->rules->power ||
            is_part_of(transmitter, power) || is_in_other_rows(power))
            continue;
        for (size_t q = 0; q < power->record->own.count; q++)
            if (power->record->own.items[q]->kind == auditor->rules->frequency &&
                !power->record->own.items[q]->range_partner)
                return power->record->own.items[q];
    }
    return NULL;
}

static void report_mismatch(Auditor *auditor, const Quantity *used, const Quantity *declared) {
    const Quantity *origin = claim_of(auditor, used)->origin;
    used = origin && !origin->cell && origin != declared ? origin : used;
    Claim *claim = claim_of(auditor, used);
    if (claim->has_failed_check ||
        (used->series && used->kind == auditor->rules->distance && used != used->series->members.items[0]))
        return;
    claim->has_failed_check = true;
    const char *expected = spell_quantity(auditor, declared);
    add_finding(auditor, "input-mismatch", used,
                say(auditor, "input-mismatch", "title", used->kind->title, "stated",
                    spell_quantity(auditor, used), "declared", expected, "line",
                    spell_line(auditor, declared), NULL))
        ->out.expected = expected;
}

static void check_frequency(Auditor *auditor, const Transmitter *transmitter) {
    const Quantity *used = find_input(transmitter, auditor->rules->frequency);
    if (!used || !is_part_of(transmitter, used))
        return;
    const Quantity *measured_at = frequency_of_power(auditor, transmitter);
    const Quantities *all = &auditor->by_kind[auditor->rules->frequency->index];
    const Quantity *nearest = NULL;
    bool is_in_range = false;
    for (size_t i = 0; i < all->count && i < LIMIT_SEARCH; i++) {
        const Quantity *other = all->items[i];
        const Quantity *end = other->range_partner;
        if (is_part_of(transmitter, other) || other == used || (!other->cell && !end))
            continue;
        if (is_rounding_of(used, other->value) &&
            !(other->token->decimals == 0 && used->value == other->value + 1) &&
            (!measured_at || other->value >= measured_at->value))
            return;
        is_in_range |= end && (used->value - other->value) * (used->value - end->value) <= 0;
        if (end && (!nearest || fabs(other->value - used->value) < fabs(nearest->value - used->value)))
            nearest = other;
    }
    bool is_in_gap = nearest && !is_in_range && !used->range_partner && used->value < nearest->value &&
                     used->value * 1.1 > nearest->value && significant_digits(used) > 2 &&
                     all->count <= LIMIT_SEARCH;
    if (measured_at || is_in_gap)
        report_mismatch(auditor, used, measured_at ? measured_at : nearest);
}

static void check_distance(Auditor *auditor, const Transmitter *transmitter, double usual_floor,
                           double usual_mobile) {
    const Quantity *used = find_input(transmitter, auditor->rules->distance);
    const Quantities *all = &auditor->by_kind[auditor->rules->distance->index];
    const Quantity *declared = NULL;
    if (!used || used->value <= usual_floor || !is_part_of(transmitter, used) || all->count > LIMIT_SEARCH)
        return;
    for (size_t i = 0; i < all->count; i++) {
        const Quantity *other = all->items[i];
        if (used->series && other->series == used->series && other->value != used->value)
            return; /* several positions, of which the text may name one */
        if (!is_part_of(transmitter, other) && !other->cell && (!declared || other->value > declared->value))
            declared = other;
    }
    if (declared && declared->value < used->value * 0.99 && declared->value != usual_mobile)
        report_mismatch(auditor, used, declared);
}

void check_mismatches(Auditor *auditor) {
    double usual_floor = rules_setting(auditor->rules, "distance-floor-mm");
    double usual_mobile = rules_setting(auditor->rules, "mobile-distance-mm");
    for (size_t i = 0; i < auditor->transmitters.count; i++) {
        check_frequency(auditor, auditor->transmitters.items[i]);
        check_distance(auditor, auditor->transmitters.items[i], usual_floor, usual_mobile);
    }
}
