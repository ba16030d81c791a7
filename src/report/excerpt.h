/* The part of a source line around a place. */
#ifndef RFA_REPORT_EXCERPT_H
#define RFA_REPORT_EXCERPT_H

#include "rfaudit.h"

/* Offsets into rfa_audit.text, on character boundaries: start <= mark <= mark_end <= end. */
typedef struct {
    size_t start, mark, mark_end, end;
    bool cut_before, cut_after; /* the line goes on */
} Excerpt;

/* At most `width` characters. The time does not depend on the length of the line. */
Excerpt excerpt_around(const rfa_audit *audit, const rfa_place *place, size_t width);

#endif
