/* A correct exhibit from random inputs (generate.c), and the ways to print it (print.c). Nothing here uses
 * rfaudit's formulas or rounding. */
#ifndef RFA_TESTS_SHEET_H
#define RFA_TESTS_SHEET_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>

enum { MOST_ROWS = 5, MOST_COLUMNS = 12 };

typedef enum { SAR_EXCLUSION, MPE, FCC_EXEMPTION, RSS_102, METHOD_COUNT } Method;

/* digits / 10^decimals, so that another unit moves the point and changes no digit. */
typedef struct {
    long digits;
    int decimals;
} Figure;

typedef struct {
    const char *heading, *unit;
    Figure figures[MOST_ROWS];
    bool is_derived;
    unsigned sources; /* bits: the columns that it follows from */
} Column;

typedef struct {
    const char *title, *method;
    const char *modes[MOST_ROWS];
    Column columns[MOST_COLUMNS];
    size_t row_count, column_count;
    double share; /* of its limit, that the worst row takes */
} Sheet;

typedef enum { TABS, PIPES, SPACES, RULING_COUNT } Ruling;
typedef enum { AS_WRITTEN, UPPER_CASE, LOWER_CASE, LETTERING_COUNT } Lettering;
typedef enum { AS_CALCULATED, SOURCES_FIRST, ANY_ORDER } Ordering;

/* Zeroed, it is the plain style. */
typedef struct {
    Ordering ordering;
    Ruling ruling;
    Lettering lettering;
    bool is_transposed, has_decimal_commas, has_other_units;
} Style;

typedef struct {
    const char *text;
    size_t offsets[MOST_COLUMNS][MOST_ROWS]; /* of each figure */
} Print;

typedef struct {
    uint64_t state;
} Random;

/* From 0 to count - 1. */
static inline size_t random_below(Random *random, size_t count) {
    uint64_t bits = random->state += UINT64_C(0x9E3779B97F4A7C15); /* SplitMix64 */
    bits = (bits ^ (bits >> 30U)) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ (bits >> 27U)) * UINT64_C(0x94D049BB133111EB);
    return count ? (size_t)((bits ^ (bits >> 31U)) % count) : 0;
}

/* One figure printed as so many percent of the right one; zeroed, there is none. Where the exhibit works from
 * its printed figures, later ones follow from the wrong one. */
typedef struct {
    size_t column, row;
    long percent;
} Mistake;

/* The mistake changes nothing else that `random` decides. */
Sheet generate_sheet(Random *random, Method method, Mistake mistake);
Print print_sheet(Arena *arena, Random *random, const Sheet *sheet, Style style);

#endif
