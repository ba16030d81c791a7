/* What the command line and the sweep may ask of loaded rules. */
#ifndef RFA_RULES_CATALOG_H
#define RFA_RULES_CATALOG_H

#include "base/arena.h"
#include "rfaudit.h"

#include <stdint.h>

typedef struct {
    const char *id, *title, *version, *cite;
    const char *origin; /* "built in", or the user's file */
    const char *yaml;   /* the file's text */
    bool is_method;
    bool extends; /* adds to an earlier entry with the same ID */
} RuleSetInfo;

typedef struct {
    const char *id, *summary;
    rfa_severity severity;
} FindingInfo;

/* Both return NULL past the end. */
const RuleSetInfo *rules_set_at(const rfa_rules *rules, size_t index);
const FindingInfo *rules_finding_at(const rfa_rules *rules, size_t index);
const FindingInfo *rules_finding(const rfa_rules *rules, const char *id);
/* For house rules, before any scanner exists. False for an unknown ID. */
bool rules_set_severity(rfa_rules *rules, const char *id, rfa_severity severity);
/* An entry of `settings:`; NaN if no set has it. */
double rules_setting(const rfa_rules *rules, const char *name);
/* Changes whenever a rule file or a severity does. */
uint64_t rules_fingerprint(const rfa_rules *rules);

typedef struct {
    const char *set, *rule, *origin;
    unsigned line;
    double expected, computed;
    bool passed;
} ExampleResult;

typedef VEC(ExampleResult) ExampleResults;

/* Runs the examples that the rules carry. */
ExampleResults rules_run_examples(Arena *arena, const rfa_rules *rules);

#endif
