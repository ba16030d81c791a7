/* Private to the extract stage. */
#ifndef RFA_EXTRACT_READER_H
#define RFA_EXTRACT_READER_H

#include "extract/extract.h"

typedef VEC(const Unit *) Units;

/* What a sentence leaves for a number that starts the next: "Result:" on one line, the value on the next. */
typedef struct {
    Bits terms;
    Units units;
    Quantity *quantity; /* if it ended with one */
} Carry;

typedef struct {
    Arena *arena;
    const rfa_rules *rules;
    const KnownTerms *known;
    const TokenText *text;
    Extraction out;
    bool *is_skipped;           /* by line: quoted from a regulation, or outside the exposure section */
    const Equation **equations; /* by token: the one that it is part of */
    size_t passages;
    Record *prose;
    size_t paragraph_start; /* the index of the first quantity of the current paragraph */
    Keys topic;             /* of the last line that named a mode and no value */
    Carry carry;
} Reader;

/* A sentence, a cell or a heading. */
typedef struct {
    Tokens tokens;
    unsigned form;
    bool is_before_tolerance; /* the next cell holds one */
    const Heading *heading;
    const Unit *row_unit; /* from a column of units */
    Bits row_terms;       /* where the rows name the quantities and the headings only units */
    Bits terms, context;
    size_t numbers, words, read; /* how many it has, and how many numbers are read so far */
    bool has_tolerance;
    Quantity **at; /* by token; filled in as the numbers are read */
} Passage;

typedef struct {
    Bits terms;
    Units units;
    Quantity *continues; /* the quantity of the sentence before, if the label is its */
} Label;

/* Past either end, and before index 0, there is a line end. */
static inline const Token *token_at(const Passage *passage, size_t at) {
    static const Token line_end = {.type = TOKEN_SIGN, .sign = '\n'};
    return at < passage->tokens.count ? &passage->tokens.items[at] : &line_end;
}

/* Appends the passage's numbers to the extraction, and returns them. */
Quantities read_passage(Reader *reader, Passage *passage);
/* `after` is the index past the number and its unit. */
unsigned read_forms(const Reader *reader, const Passage *passage, size_t at, size_t after);
/* In "-<br>16.86" the dash holds the first place. */
void place_by_lines(const Passage *passage);
/* Numbers of one kind and unit, with no word between them, are a list: one for each channel or mode. */
void find_lists(const Reader *reader, const Passage *passage, Quantities found);
Label label_in_prose(const Reader *reader, const Passage *passage, size_t at, const Quantity *quantity);
/* The words after the last number. */
Carry carry_of(const Reader *reader, const Passage *passage);
void classify(const Reader *reader, Quantity *quantity, const Label *label, const Passage *passage);

void read_sentence(Reader *reader, const Sentence *sentence);
void read_table(Reader *reader, const Table *table);
void add_to_record(const Reader *reader, Record *record, Quantity *quantity);
/* `modes_only` leaves out words that the vocabulary does not know as a mode or band. */
void add_keys(const Reader *reader, Keys *keys, Tokens tokens, bool modes_only);
void add_frequency_key(const Reader *reader, Keys *keys, const Quantity *quantity);

void find_fcc_ids(Reader *reader);
void find_quoted_tables(Reader *reader);

#endif
