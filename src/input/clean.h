/* In: bytes that are mostly UTF-8. Out: the text of a Document, with every character in its line and column.
 */
#ifndef RFA_INPUT_CLEAN_H
#define RFA_INPUT_CLEAN_H

#include "input/input.h"

/* Line ends become \n. Each character of a colour code, each other control character and each stray byte
 * without a likely meaning becomes a zero-width space, which the next stage drops. Returns NULL, or the limit
 * passed. */
const char *clean_text(Arena *arena, const char *text, size_t length, Document *document);
/* How many bytes at the start are printable ASCII, tabs or line feeds. */
size_t clean_ascii_length(const char *text, size_t length);
/* Whether clean text holds nothing but white space and invisible characters. */
bool clean_is_blank(const char *text, size_t length);

#endif
