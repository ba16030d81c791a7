#include "input/clean.h"

#include "base/ascii.h"
#include "base/buffer.h"
#include "base/limits.h"
#include "input/messages.h"

#include <string.h>
#include <utf8proc.h>

enum { ESCAPE = 0x1B, NEXT_LINE = 0x85 };

static unsigned char is_unusual(unsigned char byte) {
    return (unsigned char)(((unsigned char)(byte - ' ') > '~' - ' ') & ((unsigned char)(byte - '\t') > 1));
}

size_t clean_ascii_length(const char *text, size_t length) {
    enum { BLOCK = 32 };
    const unsigned char *bytes = (const unsigned char *)text;
    size_t at = 0;
    /* The inner loop has no branch, so that compilers turn it into vector instructions. */
    for (; length - at >= BLOCK; at += BLOCK) {
        unsigned char unusual = 0;
        for (size_t i = 0; i < BLOCK; i++)
            unusual |= is_unusual(bytes[at + i]);
        if (unusual)
            break;
    }
    while (at < length && !is_unusual(bytes[at]))
        at++;
    return at;
}

/* The length of a terminal's escape sequence: ESC [ 1 ; 3 1 m, or ESC ( B. */
static size_t escape_length(const char *text, size_t length) {
    if (length < 3 || (text[1] != '[' && text[1] != '('))
        return 1;
    size_t at = 2;
    while (at < length && text[at] >= '0' && text[at] <= '?')
        at++;
    return at < length && text[at] >= '@' && text[at] <= '~' ? at + 1 : 1;
}

static void put_invisible(Buffer *out, size_t count) {
    for (; count; count--)
        buffer_puts(out, "\u200B");
}

/* A byte that is not UTF-8 is often Windows-1252 that was pasted in. To drop a sign would turn 3±1 into 31.
 */
static void put_stray_byte(Buffer *out, unsigned char byte, char after) {
    static const char signs[] = "\xA0\xA7\xA9\xAE\xB0\xB1\xB2\xB3\xB5\xB7\xB9\xBD\xD7\xF7";
    static const char *const punctuation[] = {"‘", "’", "“", "”", "•", "–", "—"};
    char before = (char)(out->length ? out->data[out->length - 1] : '\n');
    bool in_word = (before >= 'a' && before <= 'z') || (after >= 'a' && after <= 'z');
    utf8proc_uint8_t encoded[4];
    if (strchr(signs, byte) || (in_word && byte > 0xC3 && byte < 0xFE))
        buffer_append(out, (const char *)encoded, (size_t)utf8proc_encode_char(byte, encoded));
    else if (byte >= 0x91 && byte <= 0x97)
        buffer_puts(out, punctuation[byte - 0x91]);
    else if (ascii_digit(before) && ascii_digit(after))
        buffer_puts(out, "\uFFFD");
    else
        put_invisible(out, 1);
}

/* Writes what stands for the character at `text`, and returns its length. */
static size_t clean_character(Buffer *out, const char *text, size_t length, Document *document) {
    if (*text == '\r') {
        /* A file that was converted to CRLF twice has CR CR LF. */
        size_t returns = length > 2 && text[1] == '\r' && text[2] == '\n' ? 2 : 1;
        buffer_putc(out, '\n');
        return returns + (returns < length && text[returns] == '\n');
    }
    if (*text == ESCAPE) {
        size_t sequence = escape_length(text, length);
        put_invisible(out, sequence);
        return sequence;
    }
    int32_t code = 0;
    utf8proc_ssize_t size = utf8proc_iterate((const utf8proc_uint8_t *)text, (utf8proc_ssize_t)length, &code);
    if (size < 1) {
        put_stray_byte(out, (unsigned char)text[0], (char)(length > 1 ? text[1] : '\n'));
        return 1;
    }
    document->paged = document->paged || code == '\f';
    if (code == '\v' || code == NEXT_LINE)
        buffer_putc(out, ' ');
    else if (code == '\f' || code >= 0xA0)
        buffer_append(out, text, (size_t)size);
    else
        put_invisible(out, 1);
    return (size_t)size;
}

static const char *check_line_lengths(Arena *arena, const char *text, size_t length) {
    const char *end = text + length;
    for (size_t line = 1; end - text > LIMIT_LINE_BYTES; line++) {
        const char *line_end = memchr(text, '\n', LIMIT_LINE_BYTES + 1);
        if (!line_end)
            return arena_printf(arena, "line %zu is longer than the line length limit of %d MiB; break it up",
                                line, LIMIT_LINE_BYTES >> 20);
        text = line_end + 1;
    }
    return NULL;
}

const char *clean_text(Arena *arena, const char *text, size_t length, Document *document) {
    if (length > LIMIT_UNPACKED_BYTES)
        return input_unpacks_too_large(arena);
    Buffer out = {.arena = arena};
    buffer_reserve(&out, length);
    for (size_t at = 0; at < length;) {
        size_t run = clean_ascii_length(text + at, length - at);
        buffer_append(&out, text + at, run);
        at += run;
        if (at < length)
            at += clean_character(&out, text + at, length - at, document);
        if (out.length > LIMIT_UNPACKED_BYTES)
            return input_unpacks_too_large(arena);
    }
    const char *error = check_line_lengths(arena, out.data, out.length);
    if (error)
        return error;
    document->text = buffer_string(&out);
    document->length = out.length;
    return NULL;
}

bool clean_is_blank(const char *text, size_t length) {
    for (size_t at = 0; at < length; at++) {
        if (length - at >= 3 && memcmp(text + at, "\u200B", 3) == 0)
            at += 2;
        else if (length - at >= 2 && memcmp(text + at, "\u00A0", 2) == 0)
            at++;
        else if (!ascii_space(text[at]))
            return false;
    }
    return true;
}
