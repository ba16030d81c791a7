/* The order in which a reviewer should read findings. */
#ifndef RFA_REPORT_RANKING_H
#define RFA_REPORT_RANKING_H

#include "base/arena.h"
#include "rfaudit.h"

/* All of the audit's findings: by falling severity with the waived last, those that change the verdict first
 * among equals, and otherwise in the order of the text. */
const rfa_finding **rank_findings(Arena *arena, const rfa_audit *audit);

#endif
