/* The vocabulary's patterns, indexed by their first letters so that a word runs few regexes or none. */
#ifndef RFA_TEXT_LEXICON_H
#define RFA_TEXT_LEXICON_H

#include "base/arena.h"
#include "base/bits.h"
#include "base/regex.h"
#include "calc/unit.h"

typedef enum {
    ENTRY_TERM, /* marks the word at which it starts */
    ENTRY_NAME, /* becomes one word, digits and all: "802.11b", "Table 2" */
    ENTRY_UNIT,
} EntryType;

typedef struct {
    EntryType type;
    Bits terms;
    const Unit *unit;
    bool needs_number;  /* a unit that is also a word or a symbol: "m", "W" */
    const char *prefix; /* lower case; a space stands for any way to join two words */
    bool is_stem;       /* without a regex: any letters may follow the prefix */
    Regex *regex;
} Entry;

/* An entry, and the start of its prefix in one word, by which most are passed over without being read. */
typedef struct {
    uint32_t head, mask;
    const Entry *entry;
} IndexedEntry;

typedef VEC(IndexedEntry) Entries;

enum { LEXICON_BUCKETS = 2048 };

/* The terms that mechanisms ask for; rules/vocabulary.yaml says what each is. */
typedef struct {
    Bits naming, mode, range_word, clause, comparison, restatement, assignment, abbreviation, furniture;
    Bits filler, radios, bands, tolerance, belonging, chain, sum, averaged, detector;
    Bits times, root, log, pi, largest;
    Bits fcc_id, other_device, exposure;
} KnownTerms;

typedef struct {
    Entries by_two_bytes[LEXICON_BUCKETS];
    Entries by_one_byte[256], by_lone_letter[256];
    VEC(Regex *) regexes;
    KnownTerms known;
} Lexicon;

/* `entry` gives the type and the meaning. Returns NULL, or why the pattern is refused. */
const char *lexicon_add(Arena *arena, Lexicon *lexicon, const char *pattern, Entry entry);
void lexicon_free(Lexicon *lexicon);

/* Everything that starts at one place. */
typedef struct {
    Bits terms, name_terms;
    size_t name_length, unit_length; /* of the longest; 0 for none */
    const Entry *unit;
} Lookup;

/* `text` has a NUL after it. */
Lookup lexicon_look_up(const Lexicon *lexicon, RegexMatcher *matcher, const char *text, size_t length,
                       size_t offset);

#endif
