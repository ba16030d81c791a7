/* A small PDF writer, so that the tests need no office program. */
#include "base/ascii.h"
#include "base/limits.h"
#include "samples.h"

#include <utf8proc.h>

enum { FONT_POINTS = 5, LETTER_WIDTH = 3, LINE_HEIGHT = 6, MARGIN = 20, PAGE_SIDE = 1400, CELL_GAP = 4 };

/* These take the font's codes from 128 on; Latin-1 keeps its own. */
static const uint_least16_t SIGNS[] = u"≤≥√π–−•’“”λμ";
static const char SIGN_NAMES[] =
    "/lessequal/greaterequal/radical/pi/endash/minus/bullet/quoteright/quotedblleft"
    "/quotedblright/lambda/mu";

static size_t count_characters(const char *text, size_t length) {
    size_t count = 0;
    for (size_t i = 0; i < length; i++)
        count += !utf8_continuation(text[i]);
    return count;
}

static void put_text(Buffer *page, size_t column, size_t line, const char *text, size_t length) {
    buffer_printf(page, "BT /F %d Tf %zu %zu Td <", FONT_POINTS, MARGIN + column * LETTER_WIDTH,
                  PAGE_SIDE - MARGIN - line * LINE_HEIGHT);
    for (const char *end = text + length; text < end;) {
        int32_t code = 0;
        text += utf8proc_iterate((const utf8proc_uint8_t *)text, end - text, &code);
        for (int32_t i = 0; SIGNS[i]; i++)
            code = SIGNS[i] == code ? 128 + i : code;
        assert_in_range(code, ' ', 0xFF);
        buffer_putc(page, "0123456789ABCDEF"[code >> 4]);
        buffer_putc(page, "0123456789ABCDEF"[code & 15]);
    }
    buffer_puts(page, "> Tj ET\n");
}

static bool is_row(const char *line) {
    return line[strcspn(line, "\t\n\f")] == '\t';
}

static void measure_table(const char *at, size_t *widths) {
    memset(widths, 0, LIMIT_TABLE_COLUMNS * sizeof *widths);
    for (size_t column = 0; column || is_row(at); at++) {
        size_t length = strcspn(at, "\t\n\f");
        size_t width = count_characters(at, length) + CELL_GAP;
        widths[column] = width > widths[column] ? width : widths[column];
        at += length;
        if (*at != '\t' && *at != '\n')
            return;
        column = *at == '\t' ? column + 1 : 0;
    }
}

static const char *set_page(const char **text) {
    Buffer page = {.arena = &sample_arena};
    size_t widths[LIMIT_TABLE_COLUMNS] = {0};
    bool in_table = false;
    const char *at = *text;
    for (size_t line = 0; *at && *at != '\f'; line++, at += *at == '\n') {
        if (is_row(at) && !in_table)
            measure_table(at, widths);
        in_table = is_row(at);
        for (size_t cell = 0, column = 0;; column += widths[cell++], at++) {
            size_t length = strcspn(at, "\t\n\f");
            put_text(&page, column, line, at, length);
            at += length;
            if (*at != '\t')
                break;
        }
    }
    *text = at + (*at == '\f');
    return buffer_string(&page);
}

Buffer sample_pdf(const char *text) {
    Arena *arena = &sample_arena;
    VEC(const char *) objects = {0};
    VEC_PUSH(arena, objects, "<</Type/Catalog/Pages 2 0 R>>");
    VEC_PUSH(arena, objects, "");
    VEC_PUSH(arena, objects,
             arena_printf(arena,
                          "<</Type/Font/Subtype/Type1/BaseFont/Courier/FirstChar 32/LastChar 255/Widths[%s]"
                          "/Encoding<</BaseEncoding/WinAnsiEncoding/Differences[128%s]>>>>",
                          repeated("600 ", 224), SIGN_NAMES));
    Buffer kids = {.arena = arena};
    size_t pages = 0;
    for (; *text; pages++) {
        const char *page = set_page(&text);
        VEC_PUSH(arena, objects,
                 arena_printf(arena, "<</Length %zu>>\nstream\n%s\nendstream", strlen(page), page));
        const char *description =
            arena_printf(arena, "<</Type/Page/Parent 2 0 R/Contents %zu 0 R>>", objects.count);
        VEC_PUSH(arena, objects, description);
        buffer_printf(&kids, "%zu 0 R ", objects.count);
    }
    objects.items[1] = arena_printf(
        arena, "<</Type/Pages/Count %zu/Kids[%s]/MediaBox[0 0 %d %d]/Resources<</Font<</F 3 0 R>>>>>>", pages,
        buffer_string(&kids), PAGE_SIDE, PAGE_SIDE);
    Buffer file = SAMPLE("%PDF-1.4\n");
    Buffer index = {.arena = arena};
    for (size_t i = 0; i < objects.count; i++) {
        buffer_printf(&index, "%010zu 00000 n \n", file.length);
        buffer_printf(&file, "%zu 0 obj\n%s\nendobj\n", i + 1, objects.items[i]);
    }
    buffer_printf(
        &file,
        "xref\n0 %zu\n0000000000 65535 f \n%strailer\n<</Size %zu/Root 1 0 R>>\nstartxref\n%zu\n%%%%EOF\n",
        objects.count + 1, buffer_string(&index), objects.count + 1, file.length);
    buffer_string(&file);
    return file;
}
