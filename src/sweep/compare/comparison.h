/* What the comparisons share. Each adds members to the temporary table `found`, whose columns are those of a
 * Member; members with the same rule, subject and message become one group. */
#ifndef RFA_SWEEP_COMPARE_COMPARISON_H
#define RFA_SWEEP_COMPARE_COMPARISON_H

#include "base/regex.h"
#include "rfaudit.h"
#include "sweep/store/sql.h"

typedef struct {
    Database *database;
    const rfa_rules *rules;
    RegexMatcher *matcher;
    Arena scratch; /* each comparison resets it as it likes */
    sqlite3_stmt *insert;
} Comparison;

typedef struct {
    const char *rule, *subject, *message;
    int64_t exhibit_id;
    int64_t line; /* or 0 */
    const char *detail;
} Member;

void comparison_add(Comparison *comparison, const Member *member);

void find_conflicts(Comparison *comparison);
void find_copies(Comparison *comparison);
void find_misfiled(Comparison *comparison);

#endif
