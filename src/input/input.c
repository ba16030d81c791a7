#include "input/input.h"

#include "input/clean.h"

#include <string.h>

const char *input_decode(Arena *arena, const unsigned char *bytes, size_t size, const char *encoding,
                         Document *document) {
    *document = (Document){.text = ""};
    if (encoding)
        return "only UTF-8 is read so far; convert the file with iconv";
    if (!size)
        return "the file is empty";
    size_t mark = size >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    return clean_text(arena, (const char *)bytes + mark, size - mark, document);
}
