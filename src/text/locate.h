/* Turns an offset in the plain text into a place in the user's file. */
#ifndef RFA_TEXT_LOCATE_H
#define RFA_TEXT_LOCATE_H

#include "rfaudit.h"
#include "text/plain.h"

typedef struct {
    uint32_t offset, line, column, page;
} Landmark;

typedef struct {
    const char *source;
    const PlainText *plain;
    /* The start of every line, and a mark every few hundred bytes within a long one. */
    VEC(Landmark) landmarks;
} Locator;

Locator locator_new(Arena *arena, const char *source, size_t length, bool paged, const PlainText *plain);
rfa_place locator_place(const Locator *locator, size_t plain_offset, size_t plain_length);

#endif
