#include "input/encoding.h"

#include "base/limits.h"
#include "input/clean.h"
#include "input/code_page.h"
#include "input/messages.h"
#include "input/transcode.h"

#include <string.h>
#include <strings.h>
#include <utf8proc.h>

/* The start of a file shows what kind it is. */
enum { SNIFFED_BYTES = 8 << 10 };

static const char UTF_8[] = "UTF-8";

static const char *marked_encoding(const char *bytes, size_t size) {
    static const struct {
        const char *mark;
        size_t length;
        const char *encoding;
    } marks[] = {
        {"\xEF\xBB\xBF", 3, UTF_8},  {"\xFF\xFE\0\0", 4, "UTF-32LE"}, {"\0\0\xFE\xFF", 4, "UTF-32BE"},
        {"\xFF\xFE", 2, "UTF-16LE"}, {"\xFE\xFF", 2, "UTF-16BE"},     {"\x84\x31\x95\x33", 4, "GB18030"},
    };
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        if (size >= marks[i].length && memcmp(bytes, marks[i].mark, marks[i].length) == 0)
            return marks[i].encoding;
    return NULL;
}

/* Digits and Latin letters in UTF-16 or UTF-32 have NULs in fixed places. */
static const char *wide_encoding(const char *bytes, size_t size) {
    size_t groups = (size < SNIFFED_BYTES ? size : SNIFFED_BYTES) / 4;
    size_t zeros[4] = {0};
    size_t used = 0;
    for (const char *group = bytes; group < bytes + groups * 4; group += 4) {
        if (memcmp(group, "\0\0\0\0", 4) == 0)
            continue;
        used++;
        for (size_t i = 0; i < 4; i++)
            zeros[i] += !group[i];
    }
    if (!used)
        return NULL;
    if (zeros[2] == used && zeros[3] == used)
        return "UTF-32LE";
    if (zeros[0] == used && zeros[1] == used)
        return "UTF-32BE";
    size_t even = zeros[0] + zeros[2];
    size_t odd = zeros[1] + zeros[3];
    if (odd > used / 2 && odd > even * 4)
        return "UTF-16LE";
    return even > used / 2 && even > odd * 4 ? "UTF-16BE" : NULL;
}

/* A tenth of compressed data is control characters. A run of them, as in padding, counts once. */
static bool looks_binary(const char *text, size_t length) {
    enum { TOLERATED = 4, ONE_IN = 20 };
    size_t sniffed = length < SNIFFED_BYTES ? length : SNIFFED_BYTES;
    size_t controls = 0;
    size_t counted = 0;
    for (size_t i = 0; i < sniffed; i++) {
        unsigned char byte = (unsigned char)text[i];
        bool control = byte < '\a' || (byte > '\r' && byte < ' ' && byte != '\x1B');
        if (control && i && text[i - 1] == text[i])
            continue;
        controls += control;
        counted++;
    }
    return controls > TOLERATED && controls > counted / ONE_IN;
}

/* Stray bytes do not make a UTF-8 file another encoding, as long as they are the minority. */
static bool is_mostly_utf8(const char *bytes, size_t size) {
    size_t valid = 0;
    size_t stray = 0;
    for (size_t at = 0; (at += clean_ascii_length(bytes + at, size - at)) < size;) {
        int32_t code = 0;
        utf8proc_ssize_t length =
            utf8proc_iterate((const utf8proc_uint8_t *)bytes + at, (utf8proc_ssize_t)(size - at), &code);
        valid += length > 1;
        stray += length < 1;
        at += length < 1 ? 1 : (size_t)length;
    }
    return stray <= valid;
}

/* The one byte above ASCII in a file is a stray one, unless it begins a two-byte character that is likely. */
static bool has_one_high_byte(const char *bytes, size_t size) {
    size_t count = 0;
    for (size_t i = 0; i < size && count < 2; i++)
        count += (unsigned char)bytes[i] >= 0x80;
    return count == 1;
}

static const char *detect(Arena *arena, const char *bytes, size_t size) {
    const char *encoding = marked_encoding(bytes, size);
    if (!encoding && memchr(bytes, '\0', size < SNIFFED_BYTES ? size : SNIFFED_BYTES))
        encoding = wide_encoding(bytes, size);
    if (encoding)
        return encoding;
    if (size > LIMIT_UNPACKED_BYTES || is_mostly_utf8(bytes, size) || looks_binary(bytes, size))
        return UTF_8;
    encoding = code_page_guess(arena, bytes, size);
    return strcmp(encoding, "CP1252") == 0 && has_one_high_byte(bytes, size) ? UTF_8 : encoding;
}

static bool has_controls(const char *text, size_t length) {
    size_t sniffed = length < SNIFFED_BYTES ? length : SNIFFED_BYTES;
    unsigned char found = 0;
    for (size_t i = 0; i < sniffed; i++)
        found |=
            (unsigned char)(((unsigned char)text[i] < ' ') & ((unsigned char)(text[i] - '\t') > '\r' - '\t'));
    return found;
}

const char *encoding_read(Arena *arena, const char *bytes, size_t size, const char *encoding,
                          Document *document) {
    if (!encoding)
        encoding = detect(arena, bytes, size);
    if (strcasecmp(encoding, UTF_8) != 0) {
        Buffer text = {.arena = arena};
        /* To iconv an empty name means the locale's encoding. */
        if (!*encoding || !transcode(encoding, bytes, size, &text))
            return arena_printf(arena, "the encoding \"%s\" is not known; iconv --list shows the names",
                                encoding);
        bytes = buffer_string(&text);
        size = text.length;
    }
    if (has_controls(bytes, size) && looks_binary(bytes, size))
        return "this is binary data, not text, PDF or DOCX; save the exhibit as one of these, or name its "
               "encoding with --encoding";
    if (size > LIMIT_UNPACKED_BYTES)
        return input_unpacks_too_large(arena);
    while (size >= 3 && memcmp(bytes, "\uFEFF", 3) == 0) {
        bytes += 3;
        size -= 3;
    }
    return clean_text(arena, bytes, size, document);
}
