/* In: an exhibit's quantities, and the rules. Out: its claims, findings, transmitters and verdict.
 *
 * For each number that may follow from others, bind/ lists routes to it: a relation from the rules, with the
 * inputs that a reader would take, nearest first; the same quantity in another unit; or the equation that the
 * exhibit spells out. judge/ takes the route under which the number's column works out, and says what went
 * wrong with a number that none gives. verdict.c then holds the recomputed results against their limits, and
 * checks/ looks for other mistakes. */
#ifndef RFA_AUDIT_AUDIT_H
#define RFA_AUDIT_AUDIT_H

#include "extract/extract.h"
#include "text/locate.h"

typedef struct {
    const Extraction *extraction;
    const Locator *locator;
    const unsigned *unread_pages;
    size_t unread_page_count;
} Exhibit;

/* Fills in the lists, the counts and the verdict. `method` is NULL unless one is forced. */
void audit_exhibit(Arena *arena, const rfa_rules *rules, const RuleSet *method, const Exhibit *exhibit,
                   rfa_audit *out);

#endif
