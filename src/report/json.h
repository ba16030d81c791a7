/* Writes JSON straight into a Buffer. This is on the hot path of `check`, which is why it builds no tree. */
#ifndef RFA_REPORT_JSON_H
#define RFA_REPORT_JSON_H

#include "base/buffer.h"
#include "rfaudit.h"

#include <math.h>
#include <string.h>

/* Inline, so that the length of a literal is known and its copy is a few moves. */
static inline void json_put_raw(Buffer *out, const char *text) {
    size_t length = strlen(text);
    if (out->length + length >= out->capacity)
        buffer_reserve(out, length);
    memcpy(out->data + out->length, text, length + 1);
    out->length += length;
}

/* Always valid UTF-8: an invalid byte becomes U+FFFD. */
void json_put_string(Buffer *out, const char *text);
void json_put_strings(Buffer *out, const char *const *texts, size_t count);
/* null for what is not finite. */
void json_put_number(Buffer *out, double value);
void json_put_count(Buffer *out, size_t count);

/* `lead` is the JSON that stands before the value, such as `,"unit":`. */
static inline void json_put_text(Buffer *out, const char *lead, const char *text) {
    json_put_raw(out, lead);
    json_put_string(out, text);
}

/* Writes nothing for NULL or "". */
static inline void json_put_optional(Buffer *out, const char *lead, const char *text) {
    if (text && *text)
        json_put_text(out, lead, text);
}

/* Writes nothing for NaN. */
static inline void json_put_figure(Buffer *out, const char *lead, double value) {
    if (isnan(value))
        return;
    json_put_raw(out, lead);
    json_put_number(out, value);
}

/* Goes on with an open object that has a key already. */
void json_put_transmitter_keys(Buffer *out, const rfa_transmitter *transmitter, bool explain);

#endif
