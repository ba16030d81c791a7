/* Character classes that, unlike <ctype.h>, do not depend on the locale. */
#ifndef RFA_BASE_ASCII_H
#define RFA_BASE_ASCII_H

#include <stdbool.h>

static inline bool ascii_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool ascii_upper(char c) {
    return c >= 'A' && c <= 'Z';
}

static inline bool ascii_letter(char c) {
    return ascii_upper(c) || (c >= 'a' && c <= 'z');
}

static inline bool ascii_alnum(char c) {
    return ascii_letter(c) || ascii_digit(c);
}

static inline bool ascii_space(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline char ascii_lower(char c) {
    return (char)(ascii_upper(c) ? c + ('a' - 'A') : c);
}

static inline bool utf8_continuation(char c) {
    return ((unsigned char)c & 0xC0U) == 0x80U;
}

#endif
