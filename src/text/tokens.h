/* In: text in the plain notation, and a lexicon. Out: its lines, as words, numbers, units and signs. Later
 * stages read tokens and never search the text again. */
#ifndef RFA_TEXT_TOKENS_H
#define RFA_TEXT_TOKENS_H

#include "text/lexicon.h"

#include <string.h>

typedef enum { TOKEN_WORD, TOKEN_NUMBER, TOKEN_UNIT, TOKEN_SIGN } TokenType;

/* A sign is its ASCII character or one of these. ≤ and ≥ are '<' and '>', every bracket is round, and a pipe
 * is '\t'. */
enum { SIGN_PLUS_MINUS = 1, SIGN_ROOT, SIGN_PI, SIGN_BULLET };

typedef struct {
    Bits terms;
    union {
        double number;
        const Unit *unit;
    };
    uint32_t start, line; /* the offset in the text, and the index of its line */
    uint32_t x;           /* characters before it on its line */
    uint16_t length;      /* of a number: its digits as printed, without a following "x 10^-3" */
    uint16_t width;       /* characters, all told */
    int16_t decimals;
    uint8_t type;
    char sign;
    uint8_t gap;       /* spaces before it, at most 255; the start of a line counts as one more */
    bool is_mode;      /* the 2.4 of "2.4 GHz", which may name a band */
    bool is_ambiguous; /* 1,250 where the text does not show what its comma means */
} Token;

typedef struct {
    const Token *items;
    size_t count;
} Tokens;

typedef struct {
    const char *text;
    const Lexicon *lexicon;
    RegexMatcher *matcher;
    Tokens tokens;
    VEC(Tokens) lines; /* slices of `tokens`, empty lines too */
    Bits terms;        /* all that occur */
} TokenText;

/* `text` has a NUL after it. */
TokenText tokens_read(Arena *arena, const Lexicon *lexicon, RegexMatcher *matcher, const char *text,
                      size_t length);

static inline bool token_is(const Token *token, char sign) {
    return token->sign == sign;
}

static inline bool token_is_one_of(const Token *token, const char *signs) {
    return token->sign && strchr(signs, token->sign);
}

static inline bool token_has(const Token *token, Bits terms) {
    return bits_meet(token->terms, terms);
}

static inline Tokens tokens_slice(Tokens tokens, size_t from, size_t to) {
    return (Tokens){to > from ? tokens.items + from : NULL, to > from ? to - from : 0};
}

/* A unit that belongs to no number: that of "(mW)", not that of "at 20 cm". */
bool is_bare_unit_at(Tokens tokens, size_t at);
size_t tokens_count_bare_units(Tokens tokens);
size_t tokens_count_type(Tokens tokens, TokenType type);
bool tokens_have_sign(Tokens tokens, char sign);
Bits tokens_terms(Tokens tokens);
/* The same for words that differ only in case and punctuation. */
uint64_t token_hash(const char *text, const Token *token);
uint64_t tokens_hash(const char *text, Tokens tokens);
/* The tokens' text on one line. */
char *tokens_spell(Arena *arena, const char *text, Tokens tokens);

#endif
