#include "text/tokens.h"

#include "base/ascii.h"
#include "base/buffer.h"
#include "base/decimal.h"
#include "base/hash.h"
#include "text/number.h"

#include <string.h>

typedef struct {
    Arena *arena;
    TokenText *out;
    const char *text;
    size_t length, at;
    VEC(Token) tokens;
    size_t line_start; /* the index of the line's first token */
    uint32_t line, x;
    size_t marks[MARK_UNCLEAR + 1];
} Lexer;

static Lookup look_up(const Lexer *lexer, size_t offset) {
    return lexicon_look_up(lexer->out->lexicon, lexer->out->matcher, lexer->text, lexer->length, offset);
}

static Token *previous(const Lexer *lexer) {
    return lexer->tokens.count > lexer->line_start ? &VEC_LAST(lexer->tokens) : NULL;
}

static size_t unit_length_at(const Lexer *lexer, size_t offset) {
    offset += lexer->text[offset] == ' ';
    return offset < lexer->length ? look_up(lexer, offset).unit_length : 0;
}

/* Whether the digits at `offset` are a value, as in "EIRP-2.15" and "is-3dBm", and no part of "WR-310". */
static bool value_follows(const Lexer *lexer, size_t offset) {
    PrintedNumber number = number_read(lexer->text + offset);
    return number.mark != MARK_NONE || unit_length_at(lexer, offset + number.length) > 1;
}

/* Reads on to the end of a word, and adds the terms of its later parts: P_max, AntennaGain. */
static size_t word_end(const Lexer *lexer, size_t at, Bits *terms) {
    const char *text = lexer->text;
    for (size_t start = at;; at++) {
        char c = text[at];
        if (ascii_letter(c)) {
            bool new_part = at > start && (text[at - 1] == '_' ||
                                           (at > start + 2 && ascii_upper(c) && text[at - 1] >= 'a'));
            if (new_part)
                *terms = bits_or(*terms, look_up(lexer, at).terms);
        } else if (ascii_digit(c)) {
            if (at > start + 1 && text[at - 1] >= 'a' && ascii_letter(text[at - 2]) &&
                value_follows(lexer, at))
                return at;
        } else if (!(c == '_' || (c == '\'' && ascii_letter(text[at + 1])) ||
                     (c == '.' && at > start && ascii_digit(text[at - 1]) && ascii_digit(text[at + 1])) ||
                     (c == '-' && ascii_digit(text[at + 1]) && !value_follows(lexer, at + 1)))) {
            return at;
        }
    }
}

static bool follows_operand(const Lexer *lexer) {
    const Token *before = previous(lexer);
    return before && before->type != TOKEN_WORD &&
           (!before->sign || before->sign == ')' || before->sign == SIGN_PI);
}

/* "m" and "W" are units after a number, in brackets, alone in a cell, and at the end of a heading. */
static bool stands_as_unit(const Lexer *lexer, const Token *token, size_t end) {
    const Token *before = previous(lexer);
    if (before && before->type == TOKEN_NUMBER && token->gap <= 1)
        return true;
    const char *after = lexer->text + end + (lexer->text[end] == ' ');
    if (before && (token_has(before, lexer->out->lexicon->known.naming) || token_is(before, '.')) &&
        token->gap && (*after == '\t' || *after == '|'))
        return true;
    bool opens = !before || token->gap > 1 || (before->sign && strchr("(/,\t\v", before->sign));
    return opens && (!*after || strchr(")]\t|\n\v ", *after)) &&
           !(after[0] == ' ' && after[strspn(after, " ")] == '=');
}

static size_t read_word(Lexer *lexer, Token *token, const Lookup *found) {
    const char *at = lexer->text + lexer->at;
    if (found->unit &&
        (!found->unit->needs_number || stands_as_unit(lexer, token, lexer->at + found->unit_length))) {
        token->type = TOKEN_UNIT;
        token->unit = found->unit->unit;
        lexer->out->terms = bits_or(lexer->out->terms, token->terms);
        token->terms = (Bits){0};
        return found->unit_length;
    }
    if (ascii_lower(*at) == 'x' && follows_operand(lexer) && !ascii_letter(at[1])) {
        token->terms = lexer->out->lexicon->known.times;
        return 1;
    }
    if (ascii_letter(*at))
        return word_end(lexer, lexer->at, &token->terms) - lexer->at;
    size_t length = 1;
    while (utf8_continuation(at[length]))
        length++;
    return length;
}

/* "2 480 MHz": a space groups thousands only before a unit or at the end of a cell. */
static bool join_spaced_thousands(Lexer *lexer, PrintedNumber *number, const Token *token) {
    const char *at = lexer->text + lexer->at;
    const Token *before = previous(lexer);
    if (number->length > 2 || number->mark != MARK_NONE || !ascii_digit(*at) || *at == '0' ||
        at[number->length] != ' ' || strspn(at + number->length + 1, "0123456789") != 3 ||
        (before && before->type == TOKEN_NUMBER && token->gap < 2))
        return false;
    PrintedNumber rest = number_read(at + number->length + 1);
    size_t length = number->length + 1 + rest.length;
    const char *after = at + length + (at[length] == ' ');
    bool starts_cell = token->gap > 1 || (before && before->sign);
    bool ends_cell = !*after || strchr("\t|\n ~-", *after);
    if (!(starts_cell && ends_cell) && *after != '~' && !unit_length_at(lexer, lexer->at + length))
        return false;
    *number = (PrintedNumber){number->value * 1000 + rest.value, rest.decimals, length, length, rest.mark};
    return true;
}

/* Letters straight after digits make a word ("8DPSK") unless they are a unit or go on with a formula. */
static bool runs_into_word(const Lexer *lexer, size_t end) {
    const char *after = lexer->text + end;
    if (*after == '.' && ascii_digit(after[1]))
        return true;
    if (!ascii_letter(*after))
        return false;
    Lookup found = look_up(lexer, end);
    const KnownTerms *known = &lexer->out->lexicon->known;
    Bits operators = bits_or(bits_or(known->log, known->root), bits_or(known->pi, known->range_word));
    return !found.unit && !bits_meet(found.terms, operators) &&
           !(ascii_lower(*after) == 'x' && !ascii_letter(after[1]));
}

static size_t read_number(Lexer *lexer, Token *token, size_t sign_length) {
    const char *at = lexer->text + lexer->at;
    PrintedNumber number = number_read(at + sign_length);
    if (!sign_length)
        join_spaced_thousands(lexer, &number, token);
    size_t end = lexer->at + sign_length + number.length;
    if (runs_into_word(lexer, end) || number.length > 40)
        return word_end(lexer, end, &token->terms) - lexer->at;
    token->type = TOKEN_NUMBER;
    token->number = *at == '-' ? -number.value : number.value;
    token->decimals = (int16_t)number.decimals;
    token->length = (uint16_t)(sign_length + number.digits_length);
    token->is_mode = token_has(token, lexer->out->lexicon->known.mode);
    token->is_ambiguous = number.mark == MARK_UNCLEAR;
    lexer->marks[number.mark]++;
    return end - lexer->at;
}

static bool starts_number(const Lexer *lexer, const Token *token, size_t *sign_length) {
    const char *at = lexer->text + lexer->at;
    const Token *before = previous(lexer);
    bool is_free = token->gap || (before && before->sign && before->sign != ')' && before->sign != '-');
    *sign_length = (*at == '-' || *at == '+') && (is_free || (before && before->type == TOKEN_WORD));
    at += *sign_length;
    return ascii_digit(*at) ||
           (*at == '.' && ascii_digit(at[1]) && is_free && !(before && token_is(before, '.')));
}

static size_t read_sign(const char *at, Token *token) {
    static const struct {
        const char *text;
        char sign;
    } wide[] = {{"±", SIGN_PLUS_MINUS}, {"√", SIGN_ROOT}, {"π", SIGN_PI}, {"Π", SIGN_PI},
                {"•", SIGN_BULLET},     {"≤", '<'},       {"≥", '>'}};
    if ((unsigned char)*at < 0x80 && !ascii_letter(*at)) {
        token->type = TOKEN_SIGN;
        token->sign = (char)(*at == '[' || *at == '{'   ? '('
                             : *at == ']' || *at == '}' ? ')'
                             : *at == '|'               ? '\t'
                                                        : *at);
        return 1;
    }
    for (size_t i = 0; (unsigned char)*at >= 0x80 && i < COUNT_OF(wide); i++) {
        size_t length = strlen(wide[i].text);
        if (strncmp(at, wide[i].text, length) == 0) {
            token->type = TOKEN_SIGN;
            token->sign = wide[i].sign;
            return length;
        }
    }
    return 0;
}

/* A raised mark after a word or punctuation is a footnote, or the square of a symbol: never a value. */
static size_t footnote_length(const Lexer *lexer) {
    const char *at = lexer->text + lexer->at;
    if (*at != '^' || follows_operand(lexer))
        return 0;
    return 1 + strspn(at + 1, "0123456789#*");
}

static size_t read_token(Lexer *lexer, Token *token) {
    size_t sign_length = 0;
    Lookup found = look_up(lexer, lexer->at);
    if (found.name_length) {
        token->terms = bits_or(found.terms, found.name_terms);
        return found.name_length;
    }
    token->terms = found.terms;
    if (starts_number(lexer, token, &sign_length))
        return read_number(lexer, token, sign_length);
    size_t length = found.unit ? 0 : read_sign(lexer->text + lexer->at, token);
    return length ? length : read_word(lexer, token, &found);
}

static void end_line(Lexer *lexer) {
    VEC_PUSH(lexer->arena, lexer->out->lines, (Tokens){NULL, lexer->tokens.count - lexer->line_start});
    lexer->line_start = lexer->tokens.count;
    lexer->line++;
    lexer->x = 0;
}

static void add_token(Lexer *lexer, size_t spaces) {
    size_t gap = spaces + !previous(lexer);
    Token token = {.start = (uint32_t)lexer->at,
                   .line = lexer->line,
                   .x = lexer->x,
                   .gap = (uint8_t)(gap < 255 ? gap : 255)};
    size_t skipped = footnote_length(lexer);
    size_t length = skipped ? skipped : read_token(lexer, &token);
    for (size_t i = 0; i < length; i++)
        lexer->x += !utf8_continuation(lexer->text[lexer->at + i]);
    lexer->at += length;
    if (skipped)
        return;
    if (!token.length)
        token.length = (uint16_t)(length < UINT16_MAX ? length : UINT16_MAX);
    token.width = (uint16_t)(lexer->x - token.x);
    lexer->out->terms = bits_or(lexer->out->terms, token.terms);
    VEC_PUSH(lexer->arena, lexer->tokens, token);
}

/* The text's other numbers show whether the comma of 1,250 is a decimal mark. */
static void settle_commas(Lexer *lexer) {
    size_t commas = lexer->marks[MARK_COMMA];
    size_t points = lexer->marks[MARK_POINT];
    for (size_t i = 0; lexer->marks[MARK_UNCLEAR] && i < lexer->tokens.count; i++) {
        Token *token = &lexer->tokens.items[i];
        if (!token->is_ambiguous)
            continue;
        token->is_ambiguous = commas ? points > commas : points < 2;
        if (commas && 2 * commas >= points) {
            token->number /= 1000;
            token->decimals = 3;
        }
    }
}

TokenText tokens_read(Arena *arena, const Lexicon *lexicon, RegexMatcher *matcher, const char *text,
                      size_t length) {
    TokenText out = {.text = text, .lexicon = lexicon, .matcher = matcher};
    Lexer lexer = {.arena = arena, .out = &out, .text = text, .length = length};
    lexer.tokens.capacity = length / 3 + 4;
    lexer.tokens.items = arena_reserve(arena, lexer.tokens.capacity * sizeof(Token));
    while (lexer.at < length) {
        size_t spaces = 0;
        while (text[lexer.at + spaces] == ' ')
            spaces++;
        lexer.at += spaces;
        lexer.x += (uint32_t)spaces;
        if (text[lexer.at] == '\n' || !text[lexer.at]) {
            end_line(&lexer);
            lexer.at++;
        } else {
            add_token(&lexer, spaces);
        }
    }
    end_line(&lexer);
    settle_commas(&lexer);
    out.tokens = (Tokens){lexer.tokens.items, lexer.tokens.count};
    const Token *next = lexer.tokens.items;
    for (size_t i = 0; i < out.lines.count; next += out.lines.items[i++].count)
        out.lines.items[i].items = next;
    return out;
}

size_t tokens_count_type(Tokens tokens, TokenType type) {
    size_t count = 0;
    for (size_t i = 0; i < tokens.count; i++)
        count += tokens.items[i].type == type;
    return count;
}

bool is_bare_unit_at(Tokens tokens, size_t at) {
    const Token *token = &tokens.items[at];
    bool follows_number = at && token[-1].type == TOKEN_NUMBER && !(at > 1 && token_is(token - 2, '*'));
    return token->type == TOKEN_UNIT && !follows_number;
}

size_t tokens_count_bare_units(Tokens tokens) {
    size_t count = 0;
    for (size_t i = 0; i < tokens.count; i++)
        count += is_bare_unit_at(tokens, i);
    return count;
}

bool tokens_have_sign(Tokens tokens, char sign) {
    for (size_t i = 0; i < tokens.count; i++)
        if (tokens.items[i].sign == sign)
            return true;
    return false;
}

Bits tokens_terms(Tokens tokens) {
    Bits terms = {0};
    for (size_t i = 0; i < tokens.count; i++)
        terms = bits_or(terms, tokens.items[i].terms);
    return terms;
}

uint64_t token_hash(const char *text, const Token *token) {
    uint64_t hash = HASH_SEED;
    for (const char *at = text + token->start, *end = at + token->length; at < end; at++)
        if (ascii_alnum(*at) || (unsigned char)*at >= 0x80)
            hash = hash_add(hash, (unsigned char)ascii_lower(*at));
    return hash;
}

uint64_t tokens_hash(const char *text, Tokens tokens) {
    uint64_t hash = HASH_SEED;
    for (size_t i = 0; i < tokens.count; i++)
        hash = hash_add(hash, token_hash(text, &tokens.items[i]));
    return hash;
}

char *tokens_spell(Arena *arena, const char *text, Tokens tokens) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < tokens.count; i++) {
        const Token *token = &tokens.items[i];
        bool is_break = token_is(token, '\v') || token_is(token, '\t');
        if (out.length && out.data[out.length - 1] != ' ' && (token->gap || is_break))
            buffer_putc(&out, ' ');
        if (!is_break)
            buffer_append(&out, text + token->start, token->length);
    }
    return buffer_string(&out);
}
