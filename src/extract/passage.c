/* Reads the numbers of one sentence or cell: the unit of each, and how it stands to its neighbours. */
#include "extract/reader.h"

/* The index after the number's unit, or after the number if it has none. */
static size_t read_own_unit(const Passage *passage, size_t at, const Unit **unit) {
    size_t next = at + 1;
    while (token_is(token_at(passage, next), '\t') || token_is(token_at(passage, next), '\v'))
        next++;
    bool is_bracketed = token_is(token_at(passage, next), '(') && token_is(token_at(passage, next + 2), ')');
    const Token *token = token_at(passage, next + is_bracketed);
    const Token *after = token_at(passage, next + (is_bracketed ? 3 : 1));
    bool labels_next = token_at(passage, next)->gap > 2 && after->type == TOKEN_NUMBER &&
                       after->line == token->line &&
                       token_at(passage, next + (is_bracketed ? 4 : 2))->type != TOKEN_UNIT;
    labels_next |=
        token->gap > 2 && after->gap == 1 && after->line == token->line && token_is_one_of(after, "+-=");
    /* "1.85 | dBm | 32.67", where no unit closes the row. */
    const Token *closing = token_at(passage, next + 3 + token_is(token_at(passage, next + 3), '\t'));
    labels_next |= next > at + 1 && token_is(after, '\t') &&
                   token_at(passage, next + 2)->type == TOKEN_NUMBER && closing->type != TOKEN_UNIT &&
                   tokens_count_type(tokens_slice(passage->tokens, at > 4 ? at - 4 : 0, at), TOKEN_UNIT);
    *unit = token->type == TOKEN_UNIT && !labels_next ? token->unit : NULL;
    return *unit ? next + (is_bracketed ? 3 : 1) : at + 1;
}

static bool has_sign(const Reader *reader, const Token *number, char sign) {
    return reader->text->text[number->start] == sign;
}

/* The index of the number at which a range from `at` ends, or 0. */
static size_t range_end(const Reader *reader, const Passage *passage, size_t at) {
    const Unit *unit = NULL;
    const Unit *end_unit = NULL;
    size_t next = read_own_unit(passage, at, &unit);
    size_t end = next;
    while (token_is_one_of(token_at(passage, end), "-~\v") ||
           token_has(token_at(passage, end), reader->known->range_word))
        end++;
    const Token *from = token_at(passage, at);
    const Token *to = token_at(passage, end);
    if (to->type != TOKEN_NUMBER || (end == next + 1 && token_is(token_at(passage, next), '\v')))
        return 0;
    read_own_unit(passage, end, &end_unit);
    if (unit && end_unit && unit->dimension != end_unit->dimension)
        return 0;
    if (end == next)
        return has_sign(reader, to, '-') && from->number > 100 && -to->number > from->number ? end : 0;
    return unit != end_unit || to->number > from->number ? end : 0;
}

/* "2402-2480 MHz", "13±1 dBm" and "2402, 2441 and 2480 MHz" print the unit once. */
static const Unit *unit_further_on(const Reader *reader, const Passage *passage, size_t at) {
    const Unit *unit = NULL;
    for (unsigned hops = 0; !unit && hops < 16; hops++) {
        size_t next = range_end(reader, passage, at);
        const Token *joint = token_at(passage, at + 1);
        if (!next && (token_is_one_of(joint, ",/\t") || token_is(joint, SIGN_PLUS_MINUS) ||
                      token_has(joint, reader->known->clause)))
            next = at + 2;
        if (!next || token_at(passage, next)->type != TOKEN_NUMBER)
            return NULL;
        read_own_unit(passage, next, &unit);
        if (token_is(joint, SIGN_PLUS_MINUS) && unit_dimension(unit) == DIMENSION_NONE)
            return NULL;
        at = next;
    }
    return unit;
}

/* The number before, if only "=", "(", "or" or the like stands between the two. */
static Quantity *restated_quantity(const Reader *reader, const Passage *passage, size_t at) {
    bool is_linked = false;
    for (size_t back = at; back-- > 0 && at - back <= 12;) {
        const Token *token = token_at(passage, back);
        if (passage->at[back])
            return is_linked || at - back <= 3 ? passage->at[back] : NULL;
        bool links = token_has(token, reader->known->restatement) || token_is_one_of(token, "=(/,>");
        if (token_has(token, reader->known->comparison) || token_is_one_of(token, "<;+") ||
            (token->type == TOKEN_WORD && !links && token_has(token, reader->known->naming)))
            return NULL;
        is_linked |= links && (token->type == TOKEN_WORD || token_is(token, '>'));
        if (token->type == TOKEN_WORD && !is_linked && at - back > 2)
            return NULL;
    }
    return NULL;
}

/* Under "dBm / mW", the units take turns. */
static void choose_label_unit(const Passage *passage, Label *label) {
    if (label->units.count < 2 || passage->numbers % label->units.count || passage->has_tolerance)
        return;
    label->units.items += passage->read % label->units.count;
    label->units.count = 1;
}

static Label label_in_table(const Passage *passage, size_t at, Bits telling) {
    const Heading *heading = passage->heading;
    Label label = {.terms = bits_or(heading->terms, passage->row_terms)};
    if (passage->form == FORM_HEADING)
        return (Label){.terms = tokens_terms(tokens_slice(passage->tokens, at > 3 ? at - 3 : 0, at))};
    if (!bits_meet(label.terms, telling) || !heading->units.count)
        label.terms = bits_or(label.terms, heading->outer_terms);
    label.terms = bits_or(label.terms, passage->terms);
    label.units.items = heading->units.items;
    label.units.count = heading->units.count;
    if (passage->row_unit)
        label.units = (Units){(const Unit **)&passage->row_unit, 1, 1};
    return label;
}

static void tie_to_neighbours(const Reader *reader, const Passage *passage, size_t at, Quantity *quantity) {
    for (size_t back = at; back-- > 0 && at - back <= 5 && !quantity->operand_of;) {
        Quantity *start = passage->at[back];
        if (start && range_end(reader, passage, back) == at) {
            start->range_partner = quantity;
            quantity->range_partner = start;
            quantity->number = at == back + 1 || passage->tokens.items[at - 1].type == TOKEN_UNIT
                                   ? fabs(quantity->number)
                                   : quantity->number;
            quantity->unit = quantity->unit                 ? quantity->unit
                             : start->forms & FORM_OWN_UNIT ? start->unit
                                                            : NULL;
        }
        if (start)
            break;
    }
    if (quantity->range_partner || (!quantity->operand_of && range_end(reader, passage, at)))
        quantity->forms = (quantity->forms | FORM_RANGE) & ~(unsigned)FORM_OPERAND;
    else if (!(quantity->forms & (FORM_PLUS_MINUS | FORM_OPERAND | FORM_RESULT)))
        quantity->restates = restated_quantity(reader, passage, at);
    /* "- 5 dBm" and "EIRP = -  5": a minus that lost its number. */
    if (!quantity->range_partner && !quantity->operand_of && token_is(token_at(passage, at - 1), '-') &&
        (token_is_one_of(token_at(passage, at - 2), "=:\t(") || (at == 1 && passage->form == FORM_CELL)))
        quantity->number = -quantity->number;
}

static bool comes_to_result(const Passage *passage, size_t at) {
    enum { LONGEST_FORMULA = 60 };
    for (size_t next = at; next < passage->tokens.count && next < at + LONGEST_FORMULA; next++)
        if (token_is(token_at(passage, next), '=') && token_at(passage, next + 1)->type == TOKEN_NUMBER)
            return true;
    return false;
}

/* "2.1 Results", "3) The ...", and the footnote mark of "power *1". */
static bool is_enumerator(const Passage *passage, size_t at, const Quantity *quantity) {
    if (passage->form == FORM_HEADING)
        return token_is(token_at(passage, at - 1), '*');
    size_t first = token_is_one_of(token_at(passage, 0), "#(") || token_is(token_at(passage, 0), SIGN_BULLET);
    const Token *next = token_at(passage, at + 1);
    bool opens_title = token_is(token_at(passage, 0), '#') && next->length > 3;
    return passage->form == FORM_PROSE && at == first &&
           (opens_title ||
            (!(quantity->forms & (FORM_OWN_UNIT | FORM_OPERAND | FORM_RANGE)) &&
             (next->type == TOKEN_WORD || (token_is_one_of(next, ".)") && at + 2 < passage->tokens.count))));
}

/* "Duty cycle: 1/4". */
static bool is_fraction(const Passage *passage, size_t at) {
    const Token *top = token_at(passage, at);
    const Token *bottom = token_at(passage, at + 2);
    return top->type == TOKEN_NUMBER && top->length == 1 && token_is(token_at(passage, at + 1), '/') &&
           bottom->type == TOKEN_NUMBER && bottom->length == 1 && bottom->number > top->number &&
           token_at(passage, at + 3)->type != TOKEN_UNIT && !token_is(token_at(passage, at + 3), '/');
}

static Quantity *read_quantity(Reader *reader, Passage *passage, size_t at) {
    const Token *token = &passage->tokens.items[at];
    Quantity *quantity = ARENA_NEW(reader->arena, Quantity);
    quantity->token = token;
    quantity->number = token->number;
    quantity->passage = reader->passages;
    quantity->forms = read_forms(reader, passage, at, read_own_unit(passage, at, &quantity->unit));
    const Equation *equation = passage->form == FORM_PROSE && reader->equations
                                   ? reader->equations[token - reader->text->tokens.items]
                                   : NULL;
    if (equation && equation->result == token) {
        quantity->result_of = equation;
        quantity->forms = (quantity->forms | FORM_RESULT) & ~(unsigned)FORM_OPERAND;
    } else if (equation) {
        quantity->operand_of = equation;
        quantity->forms |= FORM_OPERAND;
    }
    if (!equation && is_fraction(passage, at))
        quantity->number /= token[2].number;
    tie_to_neighbours(reader, passage, at, quantity);
    if (!quantity->unit && !(quantity->forms & FORM_OPERAND))
        quantity->unit = unit_further_on(reader, passage, at);
    if (quantity->restates && quantity->unit &&
        unit_dimension(quantity->restates->unit) != quantity->unit->dimension)
        quantity->restates = NULL;
    quantity->forms |= quantity->restates ? FORM_RESTATED : 0U;
    const Unit *likely = !quantity->unit && passage->heading && passage->heading->units.count
                             ? VEC_LAST(passage->heading->units)
                             : quantity->unit;
    Bits telling = reader->rules->readings[likely ? likely->index : 0].telling;
    Label label = passage->heading ? label_in_table(passage, at, telling)
                                   : label_in_prose(reader, passage, at, quantity);
    if (quantity->restates && !quantity->unit)
        label.terms = bits_or(label.terms, quantity->restates->terms);
    choose_label_unit(passage, &label);
    quantity->restates = quantity->restates ? quantity->restates : label.continues;
    /* The numbers in a formula of symbols that comes to no result are its constants. */
    quantity->is_foreign =
        ((quantity->forms & FORM_OPERAND) && !quantity->operand_of && !comes_to_result(passage, at)) ||
        is_enumerator(passage, at, quantity) || (!equation && at > 1 && is_fraction(passage, at - 2));
    if (!quantity->is_foreign)
        classify(reader, quantity, &label, passage);
    return quantity;
}

static void survey_passage(const Reader *reader, Passage *passage) {
    passage->at = ARENA_ARRAY(reader->arena, Quantity *, passage->tokens.count);
    for (size_t i = 0; i < passage->tokens.count; i++) {
        const Token *token = &passage->tokens.items[i];
        passage->numbers += token->type == TOKEN_NUMBER;
        passage->words += token->type == TOKEN_WORD;
        passage->has_tolerance |= token_is(token, SIGN_PLUS_MINUS);
        passage->terms = bits_or(passage->terms, token->terms);
    }
}

Quantities read_passage(Reader *reader, Passage *passage) {
    Quantities found = {0};
    reader->passages++;
    passage->at = NULL;
    for (size_t at = 0; at < passage->tokens.count; at++) {
        const Token *token = &passage->tokens.items[at];
        if (token->type != TOKEN_NUMBER || reader->is_skipped[token->line])
            continue;
        if (!passage->at)
            survey_passage(reader, passage);
        Quantity *quantity = passage->at[at] = read_quantity(reader, passage, at);
        quantity->index = reader->out.quantities.count;
        VEC_PUSH(reader->arena, reader->out.quantities, quantity);
        passage->read = ++found.count;
    }
    found.items =
        found.count ? reader->out.quantities.items + reader->out.quantities.count - found.count : NULL;
    if (found.count > 1)
        find_lists(reader, passage, found);
    if (found.count == 1 && passage->form == FORM_CELL)
        place_by_lines(passage);
    return found;
}
