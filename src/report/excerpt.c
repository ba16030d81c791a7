#include "report/excerpt.h"

#include "base/ascii.h"

static bool at_line_start(const rfa_audit *audit, size_t at) {
    return at == 0 || audit->text[at - 1] == '\n';
}

static bool at_line_end(const rfa_audit *audit, size_t at) {
    return at >= audit->text_length || audit->text[at] == '\n';
}

static size_t next_character(const rfa_audit *audit, size_t at) {
    do
        at++;
    while (at < audit->text_length && utf8_continuation(audit->text[at]));
    return at;
}

static size_t previous_character(const rfa_audit *audit, size_t at) {
    do
        at--;
    while (at && utf8_continuation(audit->text[at]));
    return at;
}

Excerpt excerpt_around(const rfa_audit *audit, const rfa_place *place, size_t width) {
    size_t mark = place->offset < audit->text_length ? place->offset : audit->text_length, end = mark;
    for (; width && end < mark + place->length && !at_line_end(audit, end); width--)
        end = next_character(audit, end);
    Excerpt excerpt = {.start = mark, .mark = mark, .mark_end = end, .end = end};
    /* A number's inputs mostly stand before it, so the left side gets three characters of every four. */
    for (; width; width--) {
        bool left = !at_line_start(audit, excerpt.start), right = !at_line_end(audit, excerpt.end);
        if (left && (!right || width % 4))
            excerpt.start = previous_character(audit, excerpt.start);
        else if (right)
            excerpt.end = next_character(audit, excerpt.end);
    }
    excerpt.cut_before = !at_line_start(audit, excerpt.start);
    excerpt.cut_after = !at_line_end(audit, excerpt.end);
    return excerpt;
}
