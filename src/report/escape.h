/* Keeps users' text text. Each function takes any bytes and appends valid UTF-8 in which control characters,
 * characters that reorder text and invalid bytes have become U+FFFD, and tabs and line ends spaces. */
#ifndef RFA_REPORT_ESCAPE_H
#define RFA_REPORT_ESCAPE_H

#include "base/buffer.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    size_t size;   /* bytes, at least 1 */
    int32_t code;  /* negative for an invalid byte */
    bool harmless; /* may be shown as it is */
} Character;

Character escape_read_character(const char *text, size_t length);

void escape_terminal(Buffer *out, const char *text);
void escape_terminal_span(Buffer *out, const char *text, size_t length);
/* The columns that escaped text takes up. */
size_t escape_terminal_width(const char *text, size_t length);

/* For element content and quoted attributes. */
void escape_html(Buffer *out, const char *text);
/* Keeps tabs. */
void escape_html_span(Buffer *out, const char *text, size_t length);
/* For the inside of a paragraph or heading. */
void escape_markdown(Buffer *out, const char *text);
/* A quoted field that no spreadsheet takes for a formula. */
void escape_csv(Buffer *out, const char *text);

#endif
