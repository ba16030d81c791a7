/* The report of `rfaudit calc`. */
#ifndef RFA_REPORT_CALCULATION_H
#define RFA_REPORT_CALCULATION_H

#include "audit/calculator.h"
#include "base/buffer.h"

bool calculation_passes(const CalculatorOutcome *outcome);
void calculation_write_text(Buffer *out, const CalculatorOutcomes *outcomes, const rfa_rules *rules);
void calculation_write_json(Buffer *out, const CalculatorOutcomes *outcomes);

#endif
