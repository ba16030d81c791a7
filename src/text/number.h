/* A number as exhibits print it: 4.12, 0,034334, 1,500, 1.2E-03, 7.82 x 10-7. */
#ifndef RFA_TEXT_NUMBER_H
#define RFA_TEXT_NUMBER_H

#include <stddef.h>

typedef enum {
    MARK_NONE,
    MARK_POINT,
    MARK_COMMA,
    MARK_UNCLEAR, /* one comma before three digits; read as grouping thousands */
} DecimalMark;

typedef struct {
    double value;
    int decimals;
    size_t digits_length; /* without a following "x 10^-3" */
    size_t length;
    DecimalMark mark;
} PrintedNumber;

/* `text` starts with a digit, or with a point before one. */
PrintedNumber number_read(const char *text);

#endif
