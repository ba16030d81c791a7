/* What the program asks of a scanner beyond rfaudit.h. */
#ifndef RFA_SCANNER_H
#define RFA_SCANNER_H

#include "input/preload.h"
#include "rfaudit.h"

/* As rfa_audit_file(). The audit points into `preload`. */
const rfa_audit *scanner_audit_preloaded(rfa_scanner *scanner, Preload *preload);

#endif
