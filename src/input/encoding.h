/* In: the bytes of a text file in any encoding. Out: a Document. */
#ifndef RFA_INPUT_ENCODING_H
#define RFA_INPUT_ENCODING_H

#include "input/input.h"

/* `encoding` is an iconv name, or NULL to detect it. Returns NULL or the refusal. */
const char *encoding_read(Arena *arena, const char *bytes, size_t size, const char *encoding,
                          Document *document);

#endif
