#include "report/escape.h"

#include "base/ascii.h"

#include <string.h>
#include <utf8proc.h>

static bool reorders_text(int32_t code) {
    return (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
}

Character escape_read_character(const char *text, size_t length) {
    int32_t code = (unsigned char)*text;
    if (code < 0x80)
        return (Character){1, code, code >= ' ' && code != 0x7F};
    utf8proc_ssize_t size = utf8proc_iterate((const uint8_t *)text, (utf8proc_ssize_t)length, &code);
    if (size <= 0)
        return (Character){1, -1, false};
    return (Character){(size_t)size, code, code >= 0xA0 && !reorders_text(code)};
}

/* What a format writes for each ASCII character; NULL for the default. */
typedef const char *Replacements[128];

static void escape(Buffer *out, const char *text, size_t length, const Replacements replacements) {
    size_t copied = 0;
    for (size_t at = 0; at < length;) {
        Character character = escape_read_character(text + at, length - at);
        const char *replacement =
            character.code >= 0 && character.code < 128 ? replacements[character.code] : NULL;
        if (!replacement && !character.harmless)
            replacement = ascii_space(text[at]) ? " " : "\xEF\xBF\xBD";
        if (replacement) {
            buffer_append(out, text + copied, at - copied);
            buffer_puts(out, replacement);
            copied = at + character.size;
        }
        at += character.size;
    }
    buffer_append(out, text + copied, length - copied);
}

void escape_terminal_span(Buffer *out, const char *text, size_t length) {
    /* Two spaces keep the cells of a row apart. */
    static const Replacements replacements = {['\t'] = "  "};
    escape(out, text, length, replacements);
}

void escape_terminal(Buffer *out, const char *text) {
    escape_terminal_span(out, text, strlen(text));
}

size_t escape_terminal_width(const char *text, size_t length) {
    size_t width = 0;
    for (size_t at = 0; at < length;) {
        Character character = escape_read_character(text + at, length - at);
        width += character.harmless ? (size_t)utf8proc_charwidth(character.code) : text[at] == '\t' ? 2 : 1;
        at += character.size;
    }
    return width;
}

void escape_html_span(Buffer *out, const char *text, size_t length) {
    static const Replacements replacements = {
        ['\t'] = "\t", ['&'] = "&amp;", ['<'] = "&lt;", ['>'] = "&gt;", ['"'] = "&quot;", ['\''] = "&#39;"};
    escape(out, text, length, replacements);
}

void escape_html(Buffer *out, const char *text) {
    escape_html_span(out, text, strlen(text));
}

void escape_markdown(Buffer *out, const char *text) {
    static const Replacements replacements = {
        ['\\'] = "\\\\", ['`'] = "\\`", ['*'] = "\\*", ['_'] = "\\_", ['['] = "\\[",
        [']'] = "\\]",   ['<'] = "\\<", ['>'] = "\\>", ['&'] = "\\&", ['#'] = "\\#",
        ['|'] = "\\|",   ['~'] = "\\~", ['$'] = "\\$", ['^'] = "\\^"};
    escape(out, text, strlen(text), replacements);
}

void escape_csv(Buffer *out, const char *text) {
    static const Replacements replacements = {['"'] = "\"\""};
    const char *first = text;
    while (ascii_space(*first))
        first++;
    buffer_putc(out, '"');
    if (*first && strchr("=+-@", *first))
        buffer_putc(out, '\'');
    escape(out, text, strlen(text), replacements);
    buffer_putc(out, '"');
}
