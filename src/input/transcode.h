/* iconv, to UTF-8. */
#ifndef RFA_INPUT_TRANSCODE_H
#define RFA_INPUT_TRANSCODE_H

#include "base/buffer.h"

#include <stdbool.h>

/* Appends to `out`, with U+FFFD for what is not valid, and stops soon after the unpacked size limit. False if
 * iconv does not know the encoding. */
bool transcode(const char *encoding, const char *bytes, size_t size, Buffer *out);

#endif
