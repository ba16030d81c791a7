/* Cuts a space-aligned line into the runs of words that may be cells. Private to the layout stage. */
#ifndef RFA_LAYOUT_CHUNKS_H
#define RFA_LAYOUT_CHUNKS_H

#include "layout/draft.h"

/* Characters from the start of the line; `right` is one past the last. */
typedef struct {
    long left, right;
} Extent;

typedef VEC(Extent) Extents;

static inline Extent extent_of(Tokens tokens) {
    const Token *last = &tokens.items[tokens.count - 1];
    return (Extent){tokens.items[0].x, (long)last->x + last->width};
}

/* Negative if they lie apart. */
static inline long extent_overlap(Extent a, Extent b) {
    return (a.right < b.right ? a.right : b.right) - (a.left > b.left ? a.left : b.left);
}

TokensList chunks_of_line(const LayoutReader *reader, Tokens line);
/* The column that `extent` overlaps most, or else lies nearest to. */
size_t nearest_column(const Extents *columns, Extent extent);
/* Finds the header above `line`, and gives each of its words to a column. Sets the draft's first line. */
void read_aligned_header(const LayoutReader *reader, const Extents *columns, size_t line, Draft *draft,
                         Tokens *banner);

#endif
