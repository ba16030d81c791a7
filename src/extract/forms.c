/* How a number stands among the words and signs around it: the forms that the readings in the rules ask for.
 */
#include "extract/reader.h"

#include "layout/arithmetic.h"

static bool is_in_formula(const Reader *reader, const Passage *passage, size_t at, size_t after) {
    const Token *before = token_at(passage, at - 1);
    const Token *next = token_at(passage, after);
    const Token *beyond = token_at(passage, after + 1);
    if (token_is(before, '(') && token_at(passage, at - 2)->type != TOKEN_UNIT)
        before = token_at(passage, at - 2);
    bool has_unit = after > at + 1;
    bool is_multiplied = (token_is(next, '*') || token_has(next, reader->known->times)) &&
                         after + 1 < passage->tokens.count && next->gap <= 2 &&
                         !token_is(token_at(passage, after + 2), ')');
    return token_is_function(reader->known, before) || token_is(before, '*') || token_is(before, '^') ||
           token_is(next, '^') || token_is(next, SIGN_PI) || is_multiplied ||
           (!has_unit && token_has(next, reader->known->log)) ||
           (!has_unit &&
            ((token_is(next, '/') && beyond->type != TOKEN_NUMBER) ||
             (token_is_one_of(before, "/+-") && token_at(passage, at - 2)->type != TOKEN_NUMBER &&
              !token_is_one_of(token_at(passage, at - 2), "=:\t\n"))));
}

/* Looks past "the" and the like: "less than the 1 mW/cm2 limit". */
static bool is_bound(const Reader *reader, const Passage *passage, size_t at) {
    for (size_t back = 1; back <= 3 && token_at(passage, at - back)->type != TOKEN_NUMBER; back++) {
        const Token *token = token_at(passage, at - back);
        if (token_is_one_of(token, "<>") || token_has(token, reader->known->comparison))
            return !token_is_one_of(token_at(passage, at - back - 1), "-="); /* an arrow */
        if (token->sign
                ? !token_is_one_of(token, "=(")
                : !token_has(token, bits_or(reader->known->filler,
                                            bits_or(reader->known->naming, reader->known->restatement))))
            break;
    }
    return false;
}

static bool has_tolerance_after(const Passage *passage, size_t after) {
    for (size_t at = after; at < after + 5 && token_at(passage, at)->type != TOKEN_NUMBER; at++)
        if (token_is(token_at(passage, at), SIGN_PLUS_MINUS))
            return token_at(passage, at + 1)->type == TOKEN_NUMBER;
    return false;
}

/* The last number of "5 dBm ± 1 dB (max. 6 dBm)". */
static bool follows_tolerance(const Passage *passage, size_t at) {
    enum { FARTHEST = 8 };
    for (size_t back = 1; back <= FARTHEST && back <= at; back++)
        if (passage->at[at - back])
            return passage->at[at - back]->forms & FORM_PLUS_MINUS;
    return false;
}

unsigned read_forms(const Reader *reader, const Passage *passage, size_t at, size_t after) {
    const Token *token = token_at(passage, at);
    const Token *before = token_at(passage, at - 1);
    const Token *next = token_at(passage, after);
    unsigned forms = passage->form;
    forms |= token_is(before, SIGN_PLUS_MINUS) ? FORM_PLUS_MINUS : 0U;
    forms |= has_tolerance_after(passage, after) ? FORM_NOMINAL : 0U;
    for (size_t back = 2; back <= 3 && back <= at; back++)
        forms |= passage->at[at - back] && (passage->at[at - back]->forms & (FORM_NOMINAL | FORM_COMPARED))
                     ? FORM_ATTACHED
                     : 0U;
    forms |= follows_tolerance(passage, at) ? FORM_AFTER_TOLERANCE : 0U;
    forms |= passage->is_before_tolerance ? FORM_BEFORE_TOLERANCE : 0U;
    forms |= is_bound(reader, passage, at) ? FORM_BOUND : 0U;
    forms |= token_is_one_of(next, "<>") && token_at(passage, after + 1)->type == TOKEN_NUMBER ? FORM_COMPARED
                                                                                               : 0U;
    forms |= token->decimals == 0 ? FORM_WHOLE : 0U;
    forms |= after > at + 1 ? FORM_OWN_UNIT : 0U;
    if (token_is_one_of(before, ":=\t\n") || token->gap > 1 || token_has(before, reader->known->assignment) ||
        passage->form == FORM_CELL || (token_is(before, ')') && token->gap) ||
        (before->type == TOKEN_NUMBER && passage->at[at - 1] && (passage->at[at - 1]->forms & FORM_ASSIGNED)))
        forms |= FORM_ASSIGNED;
    if (passage->form == FORM_PROSE && is_in_formula(reader, passage, at, after))
        forms |= FORM_OPERAND;
    return forms;
}
