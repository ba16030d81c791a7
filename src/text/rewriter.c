#include "text/rewriter.h"

#include "base/ascii.h"

#include <string.h>

static ptrdiff_t count_characters(const char *text, size_t length) {
    ptrdiff_t count = 0;
    for (size_t i = 0; i < length; i++)
        count += !utf8_continuation(text[i]);
    return count;
}

static size_t shifted(PlainShift shift, size_t offset) {
    return shift.source + (shift.copied ? offset - shift.plain : 0);
}

static void append(Rewriter *rewriter, const char *text, size_t length, bool copied) {
    PlainText *result = &rewriter->result;
    size_t offset = rewriter->out.length;
    size_t source = (size_t)(rewriter->at - rewriter->source);
    PlainShift last = result->shifts.count ? VEC_LAST(result->shifts) : (PlainShift){.copied = true};
    if (shifted(last, offset) != source || (last.copied != copied && length > 1))
        VEC_PUSH(rewriter->out.arena, result->shifts,
                 (PlainShift){(uint32_t)offset, (uint32_t)source, copied});
    buffer_append(&rewriter->out, text, length);
}

static void write_text(Rewriter *rewriter, const char *text, size_t length, bool copied) {
    if (!length)
        return;
    if (rewriter->word_ended && ascii_alnum(*text) && !ascii_space(rewrite_last(rewriter))) {
        append(rewriter, " ", 1, false);
        rewriter->lag--;
    }
    rewriter->word_ended = false;
    append(rewriter, text, length, copied);
}

void rewrite_keep(Rewriter *rewriter, size_t length) {
    write_text(rewriter, rewriter->at, length, true);
    rewriter->at += length;
}

void rewrite_replace(Rewriter *rewriter, size_t length, const char *text) {
    if (rewriter->result.error)
        return;
    size_t written = strlen(text);
    write_text(rewriter, text, written, false);
    rewriter->lag += count_characters(rewriter->at, length) - count_characters(text, written);
    rewriter->at += length;
}

void rewrite_skip_invisible(Rewriter *rewriter, size_t length) {
    rewriter->at += length;
}

void rewrite_gap(Rewriter *rewriter, size_t length, size_t width) {
    ptrdiff_t wanted = (ptrdiff_t)width + rewriter->lag;
    ptrdiff_t spaces = wanted < 2 ? 2 : wanted;
    for (ptrdiff_t i = 0; i < spaces; i++)
        write_text(rewriter, " ", 1, false);
    rewriter->lag = wanted - spaces;
    rewriter->at += length;
}

void rewrite_soft_space(Rewriter *rewriter, size_t length) {
    rewrite_replace(rewriter, length, ascii_space(rewrite_last(rewriter)) ? "" : " ");
}

void rewrite_trim(Rewriter *rewriter, size_t floor, const char *set) {
    PlainText *result = &rewriter->result;
    size_t length = rewriter->out.length;
    while (rewriter->out.length > floor && rewrite_last(rewriter) && strchr(set, rewrite_last(rewriter)))
        rewriter->out.length--;
    /* A gap that is taken back is not owed again, or each later gap would grow by all those before it. */
    rewriter->lag += length > rewriter->out.length;
    while (result->shifts.count && VEC_LAST(result->shifts).plain >= rewriter->out.length)
        result->shifts.count--;
}

void rewrite_delete(Rewriter *rewriter, size_t offset) {
    PlainText *result = &rewriter->result;
    size_t next = plain_source_offset(result, offset + 1);
    size_t index = result->shifts.count;
    while (index && result->shifts.items[index - 1].plain > offset)
        result->shifts.items[--index].plain--;
    /* A copied run that held the byte is cut in two. */
    if (plain_source_offset(result, offset) != next) {
        VEC_PUSH(rewriter->out.arena, result->shifts, (PlainShift){0});
        PlainShift *place = result->shifts.items + index;
        memmove(place + 1, place, (result->shifts.count - 1 - index) * sizeof *place);
        *place = (PlainShift){(uint32_t)offset, (uint32_t)next, true};
    }
    char *byte = rewriter->out.data + offset;
    memmove(byte, byte + 1, --rewriter->out.length - offset);
    rewriter->lag++;
}

void rewrite_refuse(Rewriter *rewriter, const char *error) {
    if (!rewriter->result.error)
        rewriter->result.error = error;
}

size_t plain_source_offset(const PlainText *plain, size_t offset) {
    size_t low = 0;
    size_t high = plain->shifts.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (plain->shifts.items[middle].plain <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low ? shifted(plain->shifts.items[low - 1], offset) : offset;
}
