/* A string that grows in an arena. Start one with `Buffer buffer = {.arena = arena}`. */
#ifndef RFA_BASE_BUFFER_H
#define RFA_BASE_BUFFER_H

#include "base/arena.h"

typedef struct {
    Arena *arena;
    char *data;
    size_t length, capacity;
} Buffer;

/* Makes room for `extra` more bytes and a NUL. */
void buffer_reserve(Buffer *buffer, size_t extra);
void buffer_append(Buffer *buffer, const char *text, size_t length);
void buffer_puts(Buffer *buffer, const char *text);
void buffer_putc(Buffer *buffer, char character);
void buffer_printf(Buffer *buffer, const char *format, ...) __attribute__((format(printf, 2, 3)));
/* These write a point whatever the locale, and are several times as fast as printf. */
void buffer_put_fixed(Buffer *buffer, double value, int decimals);
/* At most `digits` significant digits, without trailing zeros; the whole part is never cut. */
void buffer_put_number(Buffer *buffer, double value, int digits);
/* The contents with a NUL after them; never NULL. */
char *buffer_string(Buffer *buffer);

#endif
