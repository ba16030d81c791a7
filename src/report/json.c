#include "report/json.h"

#include "report/escape.h"

#include <math.h>

/* More than any exhibit prints, and few enough to hide the noise of binary arithmetic. */
enum { SIGNIFICANT_DIGITS = 9 };

static bool is_plain(char c) {
    return c >= ' ' && c < 0x7F && c != '"' && c != '\\';
}

/* The rest of a string, from its first character that is not plain ASCII. */
static void put_escaped(Buffer *out, const char *text, size_t length) {
    size_t copied = 0;
    for (size_t at = 0; at < length;) {
        if (is_plain(text[at])) {
            at++;
            continue;
        }
        Character character = escape_read_character(text + at, length - at);
        if (!character.harmless) {
            buffer_append(out, text + copied, at - copied);
            buffer_printf(out, "\\u%04x", character.code < 0 ? 0xFFFDU : (unsigned)character.code);
            copied = at + character.size;
        } else if (character.size == 1) {
            buffer_append(out, text + copied, at - copied);
            buffer_putc(out, '\\');
            copied = at;
        }
        at += character.size;
    }
    buffer_append(out, text + copied, length - copied);
}

void json_put_string(Buffer *out, const char *text) {
    size_t length = strlen(text), at = 0;
    if (out->length + length + 1 >= out->capacity)
        buffer_reserve(out, length + 1);
    char *copy = out->data + out->length;
    *copy++ = '"';
    for (; is_plain(text[at]); at++)
        copy[at] = text[at];
    out->length += at + 1;
    if (at < length)
        put_escaped(out, text + at, length - at);
    json_put_raw(out, "\"");
}

void json_put_strings(Buffer *out, const char *const *texts, size_t count) {
    json_put_raw(out, "[");
    for (size_t i = 0; i < count; i++)
        json_put_text(out, i ? "," : "", texts[i]);
    json_put_raw(out, "]");
}

void json_put_number(Buffer *out, double value) {
    if (isfinite(value))
        buffer_put_number(out, value, SIGNIFICANT_DIGITS);
    else
        json_put_raw(out, "null");
}

void json_put_count(Buffer *out, size_t count) {
    size_t digits = 1;
    for (size_t rest = count; rest >= 10; rest /= 10)
        digits++;
    if (out->length + digits >= out->capacity)
        buffer_reserve(out, digits);
    for (size_t at = digits; at--; count /= 10)
        out->data[out->length + at] = (char)('0' + count % 10);
    out->length += digits;
}

void json_put_transmitter_keys(Buffer *out, const rfa_transmitter *transmitter, bool explain) {
    json_put_optional(out, ",\"name\":", transmitter->name);
    json_put_text(out, ",\"method\":", transmitter->method);
    json_put_text(out, ",\"test\":", transmitter->test);
    json_put_figure(out, ",\"frequency_mhz\":", transmitter->frequency_mhz);
    json_put_figure(out, ",\"power_mw\":", transmitter->power_mw);
    json_put_figure(out, ",\"gain_dbi\":", transmitter->gain_dbi);
    json_put_figure(out, ",\"distance_mm\":", transmitter->distance_mm);
    json_put_figure(out, ",\"value\":", transmitter->value);
    json_put_figure(out, ",\"limit\":", transmitter->limit);
    json_put_optional(out, ",\"unit\":", transmitter->unit);
    json_put_figure(out, ",\"share\":", transmitter->share);
    if (explain) {
        json_put_optional(out, ",\"working\":", transmitter->working);
        json_put_optional(out, ",\"cite\":", transmitter->cite);
    }
}
