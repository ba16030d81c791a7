#include "text/locate.h"

#include "base/ascii.h"

#include <string.h>

enum { LANDMARK_BYTES = 512 };

static void advance(const char *source, Landmark *mark, size_t offset) {
    uint32_t characters = 0;
    uint32_t form_feeds = 0;
    for (size_t at = mark->offset; at < offset; at++) {
        characters += !utf8_continuation(source[at]);
        form_feeds += source[at] == '\f';
    }
    mark->column += characters;
    mark->page += mark->page ? form_feeds : 0;
    mark->offset = (uint32_t)offset;
}

Locator locator_new(Arena *arena, const char *source, size_t length, bool paged, const PlainText *plain) {
    Locator locator = {source, plain, {0}};
    for (Landmark mark = {0, 1, 1, paged};;) {
        VEC_PUSH(arena, locator.landmarks, mark);
        size_t reach = length - mark.offset < LANDMARK_BYTES ? length - mark.offset : LANDMARK_BYTES;
        const char *line_end = memchr(source + mark.offset, '\n', reach);
        if (!line_end && reach < LANDMARK_BYTES)
            return locator;
        if (!line_end || paged)
            advance(source, &mark, line_end ? (size_t)(line_end - source) : mark.offset + reach);
        if (line_end)
            mark = (Landmark){(uint32_t)(line_end + 1 - source), mark.line + 1, 1, mark.page};
    }
}

rfa_place locator_place(const Locator *locator, size_t plain_offset, size_t plain_length) {
    size_t offset = plain_source_offset(locator->plain, plain_offset);
    size_t end = plain_source_offset(locator->plain, plain_offset + (plain_length ? plain_length - 1 : 0));
    end = end < offset ? offset : end;
    end += locator->source[end] != '\0';
    while (utf8_continuation(locator->source[end]))
        end++;
    size_t low = 0;
    for (size_t high = locator->landmarks.count; high - low > 1;) {
        size_t middle = low + (high - low) / 2;
        *(locator->landmarks.items[middle].offset <= offset ? &low : &high) = middle;
    }
    Landmark mark = locator->landmarks.items[low];
    advance(locator->source, &mark, offset);
    return (rfa_place){offset, end - offset, mark.line, mark.column, mark.page};
}
