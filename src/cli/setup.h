/* The options that several commands share, and the rules and scanners that follow from them. Each function
 * that returns false or NULL has complained. */
#ifndef RFA_CLI_SETUP_H
#define RFA_CLI_SETUP_H

#include "cli/command.h"
#include "house/house.h"
#include "rfaudit.h"

extern const Option OPTION_RULES, OPTION_CONFIG, OPTION_NO_CONFIG, OPTION_METHOD, OPTION_ENCODING,
    OPTION_JOBS, OPTION_FAIL_ON, OPTION_OUTPUT;

typedef struct {
    rfa_rules *rules; /* built in, then the house's, then --rules; with the house's severities */
    HouseRules house; /* pass each audit through house_waive */
    rfa_options scanning;
    unsigned jobs;
    FailLevel fail_on;
} Setup;

/* Reads whichever of the options above were given. After true, call setup_free. */
bool setup_load(Setup *setup, const Arguments *arguments);
void setup_free(Setup *setup);

/* `count` scanners, and a NULL after them. */
rfa_scanner **setup_scanners(const Setup *setup, Arena *arena, unsigned count);
void setup_free_scanners(rfa_scanner **scanners);

#endif
