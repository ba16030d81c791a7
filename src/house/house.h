/* House rules. In: an rfaudit.yaml. Out: rule sources, severities, and audits whose findings carry waivers.
 * Functions that return a string return NULL, or file, line and cause of a refusal. */
#ifndef RFA_HOUSE_HOUSE_H
#define RFA_HOUSE_HOUSE_H

#include "base/arena.h"
#include "rfaudit.h"

#include <stdint.h>

/* The least severity that fails a run. */
typedef enum {
    FAIL_ON_NOTE = RFA_NOTE,
    FAIL_ON_WARNING = RFA_WARNING,
    FAIL_ON_ERROR = RFA_ERROR,
    FAIL_NEVER
} FailLevel;

typedef struct {
    const char *rule;
    rfa_severity severity;
    unsigned defined_at; /* line */
} HouseSeverity;

typedef struct {
    const char *rule, *reason;
    const char *file, *fcc_id, *stated; /* NULL matches all */
    unsigned line;                      /* 0 matches all */
    unsigned defined_at;
} Waiver;

typedef struct {
    const char *path;     /* NULL if there is no file */
    const char *folder;   /* absolute, with a slash at the end */
    uint64_t fingerprint; /* changes whenever the file does */
    FailLevel fail_on;
    VEC(const char *) sources; /* for rfa_rules_load */
    VEC(HouseSeverity) severities;
    VEC(Waiver) waivers;
} HouseRules;

/* The rfaudit.yaml of the working folder or the nearest one above it; NULL if there is none. */
const char *house_find(Arena *arena);
const char *house_read(Arena *arena, const char *path, HouseRules *house);
const char *house_read_fail_level(Arena *arena, const char *name, FailLevel *level);
/* Sets the severities, and refuses names of findings that `rules` does not have. */
const char *house_apply(Arena *arena, const HouseRules *house, rfa_rules *rules);

/* `audit` itself if no waiver matches, else a copy in `arena`. */
const rfa_audit *house_waive(Arena *arena, const HouseRules *house, const rfa_audit *audit);

#endif
