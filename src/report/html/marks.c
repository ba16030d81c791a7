/* Turns the places of claims, inputs and findings, which may coincide or overlap, into elements, which
 * cannot. */
#include "report/html/parts.h"

#include <stdlib.h>

static void add_mark(HtmlExhibit *exhibit, const rfa_place *place, const rfa_claim *claim, bool flagged) {
    if (place->line && place->offset < exhibit->audit->text_length)
        VEC_PUSH(exhibit->arena, exhibit->marks,
                 (Mark){place->offset, place->offset + place->length, claim, flagged});
}

static int gravity(const Mark *mark) {
    static const int by_status[] = {[RFA_UNCHECKED] = 1, [RFA_OK] = 2, [RFA_ROUNDING] = 3, [RFA_WRONG] = 4};
    return mark->claim ? by_status[mark->claim->status] : 0;
}

static int compare_marks(const void *left, const void *right) {
    const Mark *a = left, *b = right;
    if (a->start != b->start)
        return a->start < b->start ? -1 : 1;
    return gravity(a) != gravity(b) ? gravity(b) - gravity(a) : (a->end > b->end) - (a->end < b->end);
}

void html_collect_marks(HtmlExhibit *exhibit) {
    const rfa_audit *audit = exhibit->audit;
    for (size_t i = 0; i < audit->claim_count; i++) {
        add_mark(exhibit, &audit->claims[i].place, &audit->claims[i], false);
        for (size_t j = 0; j < audit->claims[i].input_count; j++)
            add_mark(exhibit, &audit->claims[i].inputs[j], NULL, false);
    }
    for (size_t i = 0; i < audit->finding_count; i++)
        add_mark(exhibit, &audit->findings[i].place, NULL, true);
    for (size_t i = 0; i < audit->transmitter_count; i++)
        add_mark(exhibit, &audit->transmitters[i].place, NULL, false);
    if (!exhibit->marks.count)
        return;

    Mark *marks = exhibit->marks.items, *kept = marks;
    qsort(marks, exhibit->marks.count, sizeof *marks, compare_marks);
    for (size_t i = 1; i < exhibit->marks.count; i++) {
        if (marks[i].start == kept->start || (marks[i].start < kept->end && !marks[i].claim)) {
            kept->flagged |= marks[i].flagged;
            continue;
        }
        if (kept->end > marks[i].start)
            kept->end = marks[i].start;
        *++kept = marks[i];
    }
    exhibit->marks.count = (size_t)(kept - marks) + 1;
}

const char *html_mark_id(const HtmlExhibit *exhibit, const rfa_place *place) {
    size_t low = 0, high = place->line ? exhibit->marks.count : 0;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (exhibit->marks.items[middle].start <= place->offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low ? arena_printf(exhibit->arena, "%s-m%zu", exhibit->id, low - 1) : "";
}

const char *html_claim_id(const HtmlExhibit *exhibit, const rfa_claim *claim) {
    return arena_printf(exhibit->arena, "%s-c%td", exhibit->id, claim - exhibit->audit->claims);
}
