#include "report/ranking.h"

#include <stdlib.h>

static int weight(const rfa_finding *finding) {
    return finding->waiver ? -1 : 2 * (int)finding->severity + finding->changes_verdict;
}

static int compare_findings(const void *left, const void *right) {
    const rfa_finding *a = *(const rfa_finding *const *)left, *b = *(const rfa_finding *const *)right;
    return weight(a) != weight(b) ? weight(b) - weight(a) : (a > b) - (a < b);
}

const rfa_finding **rank_findings(Arena *arena, const rfa_audit *audit) {
    const rfa_finding **ranked = ARENA_ARRAY(arena, const rfa_finding *, audit->finding_count);
    for (size_t i = 0; i < audit->finding_count; i++)
        ranked[i] = &audit->findings[i];
    qsort(ranked, audit->finding_count, sizeof *ranked, compare_findings);
    return ranked;
}
