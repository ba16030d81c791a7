#include "input/messages.h"

#include "base/limits.h"

#include <locale.h>
#include <string.h>

const char INPUT_SPREADSHEET[] = "this is a spreadsheet; save it as PDF or as tab-separated text";

const char *input_too_large(Arena *arena) {
    return arena_printf(arena,
                        "the file is larger than the limit of %d MiB; save the exposure section by itself",
                        LIMIT_FILE_BYTES >> 20);
}

const char *input_unpacks_too_large(Arena *arena) {
    return arena_printf(
        arena,
        "the text is larger than the unpacked size limit of %d MiB; save the exposure section by itself",
        LIMIT_UNPACKED_BYTES >> 20);
}

const char *input_system_error(Arena *arena, int number) {
    locale_t english = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!english)
        return arena_printf(arena, "error %d", number);
    const char *text = arena_printf(arena, "%s", strerror_l(number, english));
    freelocale(english);
    return text;
}
