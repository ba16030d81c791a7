/* Finds the words that name a number in prose: the nearest clause before it that says anything about numbers
 * of its unit, or the left side of its chain of '='; and the few words after it. */
#include "extract/reader.h"

#include "layout/arithmetic.h"

#include <string.h>

enum {
    LONGEST_LABEL = 60,
    MOST_WORDS_AFTER = 3,
    FARTHEST_UNIT = 5,
    LONGEST_VALUE_LINE = 6,
    LONGEST_LABEL_LINE = 12
};

static bool is_formula(const KnownTerms *known, Tokens tokens) {
    for (size_t i = 0; i < tokens.count; i++) {
        const Token *token = &tokens.items[i];
        bool is_hyphen = token_is(token, '-') && !token->gap;
        if ((token_is_operator(known, token) && !is_hyphen) || token_is(token, SIGN_ROOT) ||
            token_is(token, SIGN_PI))
            return true;
    }
    return false;
}

/* The end of the words before the first '=' of the chain that `at` is in. Plain words between two '=' are
 * further names; formulas there are not. */
static size_t chain_head(const Reader *reader, const Passage *passage, size_t at, Bits *terms) {
    const Token *tokens = passage->tokens.items;
    while (at && token_is_one_of(&tokens[at - 1], "\t-~"))
        at--;
    for (size_t number = at;
         at && token_is(&tokens[at - 1], '=') && number - at < 4 * (size_t)LONGEST_LABEL;) {
        size_t start = --at;
        int depth = 0;
        for (; start && !token_is(&tokens[start - 1], '='); start--) {
            depth += token_is(&tokens[start - 1], ')') - token_is(&tokens[start - 1], '(');
            if (depth <= 0 && token_is_one_of(&tokens[start - 1], ",;:"))
                return at;
        }
        Tokens between = tokens_slice(passage->tokens, start, at);
        const Quantity *value = start < at ? passage->at[start] : NULL;
        if (!start || (value && !(value->forms & FORM_OPERAND)))
            return at;
        if (!is_formula(reader->known, between))
            *terms = bits_or(*terms, tokens_terms(between));
        at = start;
    }
    return at;
}

/* "Gain (dBi): 2". The units in a formula are those of its symbols. */
static Units units_before(const Reader *reader, const Passage *passage, size_t end) {
    const Token *tokens = passage->tokens.items;
    Units units = {0};
    size_t start = end;
    while (start && tokens[start - 1].type != TOKEN_NUMBER && end - start < LONGEST_LABEL)
        start--;
    if (start && passage->at[start - 1] && passage->at[start - 1]->operand_of)
        return units;
    for (size_t at = start; at < end; at++) {
        bool is_other_value = token_is_one_of(&tokens[at], ":=") && tokens[at + 1].type == TOKEN_WORD;
        if (is_other_value || token_is(&tokens[at], SIGN_PI) || token_is(&tokens[at], SIGN_ROOT) ||
            token_is(&tokens[at], '*') || token_has(&tokens[at], reader->known->root))
            return (Units){0};
        const Quantity *before = start ? passage->at[start - 1] : NULL;
        bool is_taken = before && (before->forms & FORM_OWN_UNIT) &&
                        !tokens_count_type(tokens_slice(passage->tokens, start, at), TOKEN_UNIT);
        bool is_attached = (at && token_is(&tokens[at - 1], '(')) || token_is(&tokens[at + 1], ')') ||
                           token_is(&tokens[at + 1], '/') ||
                           (tokens[at].type == TOKEN_UNIT && tokens[at].unit->dimension == DIMENSION_NONE &&
                            at + 2 == end && token_has(&tokens[at + 1], reader->known->naming)) ||
                           !tokens_count_type(tokens_slice(passage->tokens, at, end), TOKEN_WORD);
        if (tokens[at].type == TOKEN_UNIT && !is_taken && is_attached &&
            end - at <= FARTHEST_UNIT + units.count)
            VEC_PUSH(reader->arena, units, tokens[at].unit);
    }
    return units;
}

/* In a list, or after "at 20 cm", the label's unit stands before the other numbers. */
static Units units_of_label(const Reader *reader, const Passage *passage, size_t end) {
    for (unsigned hops = 0; hops < LONGEST_LABEL; hops++) {
        Units units = units_before(reader, passage, end);
        size_t back = end;
        while (back && !passage->at[back - 1] && passage->tokens.items[back - 1].type != TOKEN_WORD &&
               !token_is_one_of(&passage->tokens.items[back - 1], "<>=") &&
               !token_is(&passage->tokens.items[back - 1], SIGN_PI))
            back--;
        if (units.count || !back || !passage->at[back - 1] || (passage->at[back - 1]->forms & FORM_OPERAND))
            return units.count || back ? units : reader->carry.units;
        end = back - 1;
    }
    return (Units){0};
}

static Bits terms_after(const Reader *reader, const Passage *passage, size_t at) {
    const KnownTerms *known = reader->known;
    Bits stops =
        bits_or(bits_or(known->clause, known->comparison), bits_or(known->assignment, known->restatement));
    Bits terms = {0};
    for (size_t words = 0; ++at < passage->tokens.count;) {
        const Token *token = &passage->tokens.items[at];
        /* The words before the next number are that number's. */
        if (words > 1 && token_has(token, known->belonging) &&
            token_at(passage, at + 1)->type == TOKEN_NUMBER)
            return (Bits){0};
        if (token_is_one_of(token, ":=") ||
            (token->type == TOKEN_NUMBER && !token_is(token - 1, SIGN_PLUS_MINUS)))
            return words > 1 || token->sign ? (Bits){0} : terms;
        /* "1 dB of tolerance" */
        if (!words && token_has(token, known->belonging) &&
            token_has(token_at(passage, at + 1), known->naming))
            continue;
        if (token_has(token, stops) || token_is_one_of(token, ",;.<>") || token_is(token, SIGN_PLUS_MINUS) ||
            words > 2 * (size_t)MOST_WORDS_AFTER)
            break;
        words += token->type == TOKEN_WORD;
        if (words <= MOST_WORDS_AFTER)
            terms = bits_or(terms, token->terms);
    }
    return terms;
}

/* Returns whether it reached the start of the sentence with few words read. */
static bool read_back(const Reader *reader, const Passage *passage, size_t end, const Unit *unit,
                      Label *label) {
    Bits telling = reader->rules->readings[unit ? unit->index : 0].telling;
    size_t words = 0;
    /* ", R = 0.2 m" is not a second value for the label before it. */
    const Token *last = token_at(passage, end - 1);
    bool has_symbol = last->type == TOKEN_WORD && last->length == 1 &&
                      token_is(token_at(passage, end), '=') &&
                      token_is_one_of(token_at(passage, end - 2), ",;");
    bool is_short_label =
        end && end <= LONGEST_LABEL_LINE + 2 &&
        (token_is_one_of(&passage->tokens.items[end - 1], ":\t") || passage->tokens.items[end].gap > 2);
    for (size_t at = end; at-- > 0;) {
        const Token *token = &passage->tokens.items[at];
        const Quantity *earlier = passage->at[at];
        bool is_named = has_symbol || bits_meet(label->terms, telling);
        bool ends_clause = (token_is_one_of(token, ",;") || token_has(token, reader->known->clause)) &&
                           !(is_short_label && !token_is(token, ';'));
        if (end - at > LONGEST_LABEL || (is_named && (earlier || ends_clause)))
            return false;
        if (earlier && earlier->kind && !(earlier->forms & (FORM_OPERAND | FORM_PLUS_MINUS)) &&
            (unit ? unit->dimension == unit_dimension(earlier->unit) : !(earlier->forms & FORM_OWN_UNIT))) {
            label->terms = bits_or(label->terms, earlier->terms);
            return false;
        }
        label->terms = bits_or(label->terms, token->terms);
        words += token->type == TOKEN_WORD;
    }
    return words <= 1U + bits_meet(label->terms, reader->known->restatement) &&
           !bits_meet(label->terms, reader->known->naming);
}

/* "This equals 5.75 mW, ..." and "= 2.72 mW ..." go on from the sentence before. */
static bool is_restatement(const Reader *reader, const Passage *passage, const Label *label) {
    return bits_meet(label->terms, reader->known->restatement) || token_is(&passage->tokens.items[0], '=');
}

Label label_in_prose(const Reader *reader, const Passage *passage, size_t at, const Quantity *quantity) {
    Label label = {0};
    const Unit *unit = quantity->unit;
    bool takes_unit = !(quantity->forms & (FORM_OPERAND | FORM_BOUND));
    const Token *token = &passage->tokens.items[at];
    const Equation *equation =
        reader->equations ? reader->equations[token - reader->text->tokens.items] : NULL;
    Bits after = terms_after(reader, passage, at);
    if (equation && equation->result != token)
        return label;
    size_t end = chain_head(reader, passage, at, &label.terms);
    if (!unit && takes_unit)
        label.units = units_of_label(reader, passage, end);
    bool is_sentence = passage->tokens.count - at > LONGEST_VALUE_LINE && passage->words > MOST_WORDS_AFTER;
    if (read_back(reader, passage, end,
                  unit                ? unit
                  : label.units.count ? label.units.items[0]
                                      : NULL,
                  &label) &&
        (!is_sentence || is_restatement(reader, passage, &label))) {
        const Quantity *above = reader->carry.quantity;
        bool continues = above && (!end || is_restatement(reader, passage, &label)) && unit &&
                         unit->dimension == unit_dimension(above->unit) && unit != above->unit;
        label.continues = continues ? reader->carry.quantity : NULL;
        label.terms = bits_or(label.terms, continues ? above->terms : reader->carry.terms);
    }
    label.terms = bits_or(label.terms, after);
    return label;
}

Carry carry_of(const Reader *reader, const Passage *passage) {
    Tokens tokens = passage->tokens;
    size_t start = tokens.count;
    while (start && tokens.items[start - 1].type != TOKEN_NUMBER)
        start--;
    Tokens tail = tokens_slice(tokens, start, tokens.count);
    if (start && !tokens_count_type(tail, TOKEN_WORD))
        return (Carry){.quantity = passage->at ? passage->at[start - 1] : NULL};
    const Token *last = &tokens.items[tokens.count - 1];
    if (token_is(last, '.') || (tokens.count > LONGEST_LABEL_LINE && !token_is_one_of(last, ":=")))
        return (Carry){0};
    Carry carry = {.terms = tokens_terms(
                       tokens_slice(tokens, tokens.count > LONGEST_LABEL_LINE ? start : 0, tokens.count))};
    for (size_t i = start > 0; i < tail.count && !tokens_have_sign(tail, SIGN_ROOT); i++)
        if (tail.items[i].type == TOKEN_UNIT)
            VEC_PUSH(reader->arena, carry.units, tail.items[i].unit);
    return carry;
}
