/* Gives a number its kind: that of the first reading that its unit, label and form meet. */
#include "extract/reader.h"

static bool has_value(const Reading *reading, double value) {
    for (size_t i = 0; i < reading->values.count; i++)
        if (fabs(value - reading->values.items[i]) <= 1e-9 * value)
            return true;
    return !reading->values.count;
}

static const Reading *find_reading(const Reader *reader, const Quantity *quantity, const Unit *unit,
                                   Bits context) {
    const UnitReadings *readings = &reader->rules->readings[unit ? unit->index : 0];
    for (size_t i = 0; i < readings->list.count; i++) {
        const Reading *reading = &readings->list.items[i];
        if ((quantity->forms & reading->forms) == reading->forms && !(quantity->forms & reading->not_forms) &&
            term_test_passes(&reading->label, quantity->terms) &&
            term_test_passes(&reading->context, context) && quantity->number >= reading->low &&
            quantity->number <= reading->high && has_value(reading, unit_to_base(unit, quantity->number)))
            return reading;
    }
    return NULL;
}

/* "3 dBm (2 mW)" is one quantity said twice, whatever words follow. */
static bool follows_restated(Quantity *quantity) {
    const Quantity *first = quantity->restates;
    bool is_same = first && first->kind &&
                   !(first->kind->is_exact && quantity->kind && quantity->kind != first->kind) &&
                   !(first->forms & FORM_OPERAND) && quantity->unit && quantity->unit != first->unit &&
                   quantity->unit->dimension == unit_dimension(first->kind->unit);
    if (is_same && (quantity->unit->dimension != DIMENSION_NONE || !quantity->kind || quantity->is_guess ||
                    quantity->kind->family == first->kind->family)) {
        quantity->kind = first->kind;
        quantity->other_kinds = first->other_kinds;
        quantity->is_guess = first->is_guess;
        return true;
    }
    return first && first->kind && quantity->kind && first->kind->family == quantity->kind->family &&
           quantity->unit != first->unit;
}

void classify(const Reader *reader, Quantity *quantity, const Label *label, const Passage *passage) {
    quantity->terms = label->terms;
    const Reading *reading = NULL;
    /* A garbled heading may hold its neighbour's unit too; the last that the number is plausible in wins. */
    for (size_t i = quantity->unit ? 0 : label->units.count; i-- > 0 && !reading;) {
        reading = find_reading(reader, quantity, label->units.items[i], passage->context);
        quantity->unit = reading || !i ? label->units.items[i] : NULL;
    }
    if (!reading)
        reading = find_reading(reader, quantity, quantity->unit, passage->context);
    if (reading) {
        quantity->kind = reading->kind;
        quantity->other_kinds = reading->other_kinds;
        quantity->is_guess = reading->is_guess;
        quantity->is_foreign = !reading->kind;
        if (reading->read_as && quantity->unit && !unit_is_level(quantity->unit) &&
            reading->read_as->dimension == quantity->unit->dimension)
            quantity->misprinted_unit = quantity->unit;
        quantity->unit = reading->read_as ? reading->read_as : quantity->unit;
    }
    if (quantity->restates && quantity->restates->is_foreign && quantity->unit != quantity->restates->unit) {
        quantity->kind = NULL;
        quantity->is_foreign = true;
    }
    if (quantity->is_foreign || !follows_restated(quantity))
        quantity->restates = NULL;
    Quantity *start = quantity->range_partner;
    if (start && (start->is_foreign || quantity->is_foreign)) {
        start->kind = quantity->kind = NULL;
        start->is_foreign = quantity->is_foreign = true;
    }
    quantity->value = unit_to_base(quantity->unit, quantity->number);
}
