/* In: sentences and tables. Out: every number that may matter, as a quantity with its kind, unit, printed
 * precision and record; the FCC IDs; and the lines that copy a regulation's tables.
 *
 * A record is what a reader takes as one case: a table's row, or the sentences up to where a label comes
 * again with another value. Its keys (mode, band, antenna) tell which records of other tables belong with it.
 */
#ifndef RFA_EXTRACT_EXTRACT_H
#define RFA_EXTRACT_EXTRACT_H

#include "layout/layout.h"
#include "rules/rules.h"

typedef struct Quantity Quantity;
typedef VEC(Quantity *) Quantities;

typedef struct {
    VEC(uint64_t) words;
    Bits radios, bands; /* Wi-Fi, 2.4 GHz, ...: the same under any spelling */
    double low, high;   /* its frequencies; both 0 if it has none */
    uint64_t column;    /* the mode or antenna that its column is for, or 0 */
} Keys;

/* What the rows of one table share. */
typedef struct {
    const Table *layout;
    Quantities heading_quantities; /* "at 20 cm" */
    Bits terms;
    size_t first, end; /* indexes of its quantities */
    struct Record *rows;
} TableScope;

typedef struct Record {
    const TableScope *table; /* NULL in prose */
    Quantities own;
    Quantities merged; /* of cells that span it */
    Keys keys;
    Tokens name;
    Bits terms, kinds;
} Record;

/* Numbers that are read the same way: one kind and unit in one column, or in one list. */
typedef struct {
    Quantities members;
    const Heading *heading; /* NULL in prose */
} Series;

struct Quantity {
    const Token *token;
    const Kind *kind; /* NULL if nothing names it */
    Bits other_kinds;
    const Unit *unit;
    double number, value; /* as printed, and in the base unit */
    unsigned forms;
    Bits terms;                  /* of its label */
    bool is_guess, is_foreign;   /* foreign: quoted from a regulation, or no RF figure */
    const Unit *misprinted_unit; /* if the number is plausible only in another */
    size_t index;
    size_t passage; /* the sentence or cell */
    Record *record;
    const Cell *cell;       /* NULL in prose and headings */
    const Heading *heading; /* that it stands in, if it does */
    const Keys *keys;
    Series *series;
    unsigned place, places; /* its place in a list of `places`; both 0 outside a list */
    Quantity *restates;     /* "3 dBm (2 mW)" */
    Quantity *range_partner;
    const Equation *result_of, *operand_of;
};

typedef struct {
    const char *id;
    size_t grantee_length;
    bool is_well_formed;
    size_t offset, length;
} FccId;

/* A line of a table of limits by frequency. */
typedef struct {
    double from, to;
    Tokens cells;
} BandLine;

/* A line of a table of powers by frequency and distance. */
typedef struct {
    const Token *frequency;
    VEC(const Token *) cells;
} GridLine;

typedef struct {
    VEC(const Token *) distances;
    VEC(GridLine) lines;
} GridCopy;

typedef struct {
    const TokenText *text;
    Quantities quantities; /* a table's are together, row by row */
    VEC(FccId) fcc_ids;
    VEC(BandLine) band_lines;
    VEC(GridCopy) grid_copies;
    Bits conditions; /* by their index: those that some sentence states */
} Extraction;

Extraction extract(Arena *arena, const rfa_rules *rules, const TokenText *text, const Layout *layout);

typedef enum { KEYS_CONFLICT, KEYS_SILENT, KEYS_OVERLAP, KEYS_AGREE } KeyMatch;

/* `score` ranks records that match equally. */
KeyMatch keys_match(const Keys *a, const Keys *b, int *score);
/* Whether the two are clearly about different bands or radios. */
bool keys_exclude(const Keys *a, const Keys *b);

#endif
