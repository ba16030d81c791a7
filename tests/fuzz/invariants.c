#include "fuzz.h"
#include "text/plain.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

void fuzz_fail(const char *condition, const char *file, int line) {
    (void)fprintf(stderr, "%s:%d: not so: %s\n", file, line, condition);
    abort();
}

bool fuzz_is_utf8(const char *text, size_t length) {
    for (size_t at = 0; at < length;) {
        int32_t code = 0;
        utf8proc_ssize_t size =
            utf8proc_iterate((const utf8proc_uint8_t *)text + at, (utf8proc_ssize_t)(length - at), &code);
        if (size < 1)
            return false;
        at += (size_t)size;
    }
    return true;
}

static size_t count_lines(const char *text) {
    size_t count = 0;
    for (; (text = strchr(text, '\n')) != NULL; text++)
        count++;
    return count;
}

void fuzz_check_document(Arena *arena, const Document *document) {
    REQUIRE(strlen(document->text) == document->length);
    REQUIRE(fuzz_is_utf8(document->text, document->length));
    for (const char *at = document->text; *at; at++)
        REQUIRE((unsigned char)*at >= ' ' || strchr("\t\n\f", *at));

    PlainText plain = plain_from_source(arena, document->text, document->length);
    if (plain.error)
        return;
    REQUIRE(strlen(plain.text) == plain.length);
    REQUIRE(fuzz_is_utf8(plain.text, plain.length));
    REQUIRE(!strchr(plain.text, '\f'));
    if (!strcasestr(document->text, "<table") && !strstr(document->text, "tabular"))
        REQUIRE(count_lines(plain.text) == count_lines(document->text));
    for (size_t i = 0, previous = 0; i <= plain.length; i++) {
        size_t offset = plain_source_offset(&plain, i);
        REQUIRE(previous <= offset && offset <= document->length);
        previous = offset;
    }
}
