#include "base/buffer.h"

#include "base/decimal.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

void buffer_reserve(Buffer *buffer, size_t extra) {
    if (buffer->data && buffer->length + extra < buffer->capacity)
        return;
    size_t capacity = buffer->capacity ? buffer->capacity * 2 : 96;
    if (capacity <= buffer->length + extra)
        capacity = buffer->length + extra + 1;
    char *data = arena_reserve(buffer->arena, capacity);
    if (buffer->data)
        memcpy(data, buffer->data, buffer->length);
    buffer->data = data;
    buffer->capacity = capacity;
}

void buffer_append(Buffer *buffer, const char *text, size_t length) {
    buffer_reserve(buffer, length);
    if (length)
        memcpy(buffer->data + buffer->length, text, length);
    buffer->length += length;
}

void buffer_puts(Buffer *buffer, const char *text) {
    buffer_append(buffer, text, strlen(text));
}

void buffer_putc(Buffer *buffer, char character) {
    buffer_reserve(buffer, 1);
    buffer->data[buffer->length++] = character;
}

void buffer_printf(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_puts(buffer, arena_vprintf(buffer->arena, format, arguments));
    va_end(arguments);
}

void buffer_put_fixed(Buffer *buffer, double value, int decimals) {
    decimals = decimals < 0 ? 0 : decimals > 30 ? 30 : decimals;
    double scaled = decimal_round(fabs(value) * decimal_power(decimals), 0);
    if (!(scaled < 1e18)) {
        buffer_printf(buffer, "%.0f", value);
        return;
    }
    char digits[40];
    size_t at = sizeof digits;
    uint64_t rest = (uint64_t)scaled;
    for (int place = 0; rest || place <= decimals; place++, rest /= 10) {
        if (place && place == decimals)
            digits[--at] = '.';
        digits[--at] = (char)('0' + rest % 10);
    }
    if (value < 0 && scaled > 0)
        digits[--at] = '-';
    buffer_append(buffer, digits + at, sizeof digits - at);
}

void buffer_put_number(Buffer *buffer, double value, int digits) {
    int decimals = digits - 1 - decimal_magnitude(value);
    buffer_put_fixed(buffer, value, decimals);
    if (decimals <= 0 || !isfinite(value))
        return;
    while (buffer->data[buffer->length - 1] == '0')
        buffer->length--;
    if (buffer->data[buffer->length - 1] == '.')
        buffer->length--;
}

char *buffer_string(Buffer *buffer) {
    buffer_reserve(buffer, 0);
    buffer->data[buffer->length] = '\0';
    return buffer->data;
}
