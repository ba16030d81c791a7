#ifndef RFA_RULES_LOAD_H
#define RFA_RULES_LOAD_H

#include "rfaudit.h"

/* rfa_rules_load for one file that is in memory already. */
rfa_rules *rules_load_text(const char *name, const char *text, size_t length, rfa_error *error);

#endif
