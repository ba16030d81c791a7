/* A small exhibit, and what its audit must say. A field that is left out is not checked, but for `alarms`. */
#ifndef RFA_TESTS_CASES_H
#define RFA_TESTS_CASES_H

#include "support/testing.h"

typedef struct {
    const char *name, *text;
    /* Every error and warning, in order, each with the text at its place: "error arithmetic at 0.86; ...".
     * Left out, there must be none. */
    const char *alarms;
    /* Printed numbers, parted by spaces, that must be claims of that status. */
    const char *ok, *rounding, *wrong, *unchecked;
    double right;               /* what the first claim that is wrong or misrounded should be */
    const char *says, *silent;  /* part of some finding's message or notes, and of none's */
    const char *note, *no_note; /* the ID of a note that must be given, and of one that must not */
    const char *verdict;
    const char *methods; /* all of them, parted by spaces */
    double share;        /* of its limit, that the worst case takes */
    const char *rules;   /* a user's rule file */
    const char *forced;  /* --method */
} Case;

void check_audit(const Case *expected, const rfa_audit *audit);
void check_case_with(const Case *expected, const rfa_rules *rules);
void check_case(void **state);

#define RUN_CASES(cases) RUN_ROWS(cases, check_case)

#endif
