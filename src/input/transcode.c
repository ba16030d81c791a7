#include "input/transcode.h"

#include "base/limits.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <string.h>
#include <strings.h>

/* Files that go by a standard's name are written in Windows' superset of it. Strict Shift-JIS would also turn
 * the backslashes of LaTeX into yen signs. */
static const char *windows_superset(const char *encoding) {
    static const char *const supersets[][2] = {
        {"shift_jis", "CP932"}, {"shift-jis", "CP932"},   {"sjis", "CP932"},          {"euc-kr", "CP949"},
        {"euc_kr", "CP949"},    {"uhc", "CP949"},         {"gb2312", "GB18030"},      {"latin1", "CP1252"},
        {"latin-1", "CP1252"},  {"iso-8859-1", "CP1252"}, {"windows-1252", "CP1252"},
    };
    for (size_t i = 0; i < COUNT_OF(supersets); i++)
        if (strcasecmp(encoding, supersets[i][0]) == 0)
            return supersets[i][1];
    return encoding;
}

static size_t code_unit(const char *encoding) {
    return strstr(encoding, "-16") ? 2 : strstr(encoding, "-32") ? 4 : 1;
}

bool transcode(const char *encoding, const char *bytes, size_t size, Buffer *out) {
    enum { LONGEST_CHARACTER = 16 };
    iconv_t converter = iconv_open("UTF-8", windows_superset(encoding));
    if ((intptr_t)converter == -1)
        return false;
    char *in = (char *)bytes;
    buffer_reserve(out, size < LIMIT_UNPACKED_BYTES ? size : LIMIT_UNPACKED_BYTES);
    while (size && out->length <= LIMIT_UNPACKED_BYTES) {
        buffer_reserve(out, LONGEST_CHARACTER);
        char *next = out->data + out->length;
        size_t room = out->capacity - out->length - 1;
        int failure = iconv(converter, &in, &size, &next, &room) == (size_t)-1 ? errno : 0;
        out->length = (size_t)(next - out->data);
        if (failure == EINVAL)
            break; /* the file ends inside a character */
        if (failure == EILSEQ) {
            size_t skipped = code_unit(encoding) < size ? code_unit(encoding) : size;
            buffer_puts(out, "\uFFFD");
            in += skipped;
            size -= skipped;
        }
    }
    iconv_close(converter);
    return true;
}
