/* Units. Each dimension has a linear base unit, in which all values are held. */
#ifndef RFA_CALC_UNIT_H
#define RFA_CALC_UNIT_H

#include <math.h>

/* Gains, ratios and plain numbers. */
enum { DIMENSION_NONE = 0 };

typedef struct {
    const char *name;
    unsigned index; /* from 1; 0 stands for "no unit" in sets of units */
    unsigned dimension;
    double scale;    /* one of this unit, or its 0 dB, in the base unit */
    double decibels; /* 10 or 20 for a logarithmic unit, else 0 */
} Unit;

/* A NULL unit is the base unit. */
static inline double unit_to_base(const Unit *unit, double number) {
    if (!unit)
        return number;
    return (unit->decibels != 0 ? exp10(number / unit->decibels) : number) * unit->scale;
}

static inline double unit_from_base(const Unit *unit, double value) {
    if (!unit)
        return value;
    return unit->decibels != 0 ? unit->decibels * log10(value / unit->scale) : value / unit->scale;
}

static inline int unit_is_level(const Unit *unit) {
    return unit && unit->decibels != 0;
}

static inline unsigned unit_dimension(const Unit *unit) {
    return unit ? unit->dimension : DIMENSION_NONE;
}

#endif
