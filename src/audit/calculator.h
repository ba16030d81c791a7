/* Holds one transmitter, given as numbers rather than as an exhibit, against every method that applies. */
#ifndef RFA_AUDIT_CALCULATOR_H
#define RFA_AUDIT_CALCULATOR_H

#include "base/arena.h"
#include "rfaudit.h"

typedef struct {
    const char *kind; /* "frequency", "power", "tolerance", "gain", "distance", "duty-cycle", "loss" */
    const char *text; /* "2480MHz", "4 dBm" */
} CalculatorInput;

typedef struct {
    rfa_transmitter result;
    double highest_power_mw;  /* of the "power" input, all else unchanged; NaN if none passes */
    double least_distance_mm; /* all else unchanged, within the method's range; NaN if none passes */
    const char *unconfirmed;  /* what in this test is unconfirmed, or NULL */
} CalculatorOutcome;

typedef VEC(CalculatorOutcome) CalculatorOutcomes;

/* `method` is NULL for all. `conditions` are terms of the vocabulary that hold, such as "extremity" and
 * "occupational", and end with NULL. Returns NULL, or why an input is refused. */
const char *calculator_run(Arena *arena, const rfa_rules *rules, const char *method,
                           const CalculatorInput *inputs, size_t count, const char *const *conditions,
                           CalculatorOutcomes *outcomes);

#endif
