/* Reads the numbers of one sentence or cell: the unit of each, and how it stands to its neighbours. */
#include "extract/reader.h"

#include "layout/arithmetic.h"

#include <string.h>

static const Token nothing = {.type = TOKEN_SIGN, .sign = '\n'};

/* Past either end, and before index 0, there is a line end. */
static const Token *token_at(const Passage *passage, size_t at) {
    return at < passage->tokens.count ? &passage->tokens.items[at] : &nothing;
}

static bool is_one_of(const Token *token, const char *signs) {
    return token->sign && strchr(signs, token->sign);
}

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
    labels_next |= token->gap > 2 && after->gap == 1 && after->line == token->line && is_one_of(after, "+-=");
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
    while (is_one_of(token_at(passage, end), "-~\v") ||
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
        if (!next && (is_one_of(joint, ",/") || token_is(joint, SIGN_PLUS_MINUS) ||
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

static bool is_in_formula(const Reader *reader, const Passage *passage, size_t at, size_t after) {
    const Token *before = token_at(passage, at - 1);
    const Token *next = token_at(passage, after);
    const Token *beyond = token_at(passage, after + 1);
    if (token_is(before, '(') && token_at(passage, at - 2)->type != TOKEN_UNIT)
        before = token_at(passage, at - 2);
    bool has_unit = after > at + 1;
    bool is_multiplied = (token_is(next, '*') || token_has(next, reader->known->times)) &&
                         beyond != &nothing && next->gap <= 2 && !token_is(token_at(passage, after + 2), ')');
    return token_is_function(reader->known, before) || token_is(before, '*') || token_is(before, '^') ||
           token_is(next, '^') || token_is(next, SIGN_PI) || is_multiplied ||
           (!has_unit && ((token_is(next, '/') && beyond->type != TOKEN_NUMBER) ||
                          (is_one_of(before, "/+-") && token_at(passage, at - 2)->type != TOKEN_NUMBER &&
                           !is_one_of(token_at(passage, at - 2), "=:\t\n"))));
}

/* Looks past "the" and the like: "less than the 1 mW/cm2 limit". */
static bool is_bound(const Reader *reader, const Passage *passage, size_t at) {
    for (size_t back = 1; back <= 3 && token_at(passage, at - back)->type != TOKEN_NUMBER; back++) {
        const Token *token = token_at(passage, at - back);
        if (is_one_of(token, "<>") || token_has(token, reader->known->comparison))
            return !is_one_of(token_at(passage, at - back - 1), "-="); /* an arrow */
        if (token->sign
                ? !is_one_of(token, "=(")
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

static unsigned read_forms(const Reader *reader, const Passage *passage, size_t at, size_t after) {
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
    forms |= passage->is_before_tolerance ? FORM_BEFORE_TOLERANCE : 0U;
    forms |= is_bound(reader, passage, at) ? FORM_BOUND : 0U;
    forms |= is_one_of(next, "<>") && token_at(passage, after + 1)->type == TOKEN_NUMBER ? FORM_COMPARED : 0U;
    forms |= token->decimals == 0 ? FORM_WHOLE : 0U;
    forms |= after > at + 1 ? FORM_OWN_UNIT : 0U;
    if (is_one_of(before, ":=\t\n") || token->gap > 1 || token_has(before, reader->known->assignment) ||
        passage->form == FORM_CELL || (token_is(before, ')') && token->gap) ||
        (before->type == TOKEN_NUMBER && passage->at[at - 1] && (passage->at[at - 1]->forms & FORM_ASSIGNED)))
        forms |= FORM_ASSIGNED;
    if (passage->form == FORM_PROSE && is_in_formula(reader, passage, at, after))
        forms |= FORM_OPERAND;
    return forms;
}

/* The number before, if only "=", "(", "or" or the like stands between the two. */
static Quantity *restated_quantity(const Reader *reader, const Passage *passage, size_t at) {
    bool is_linked = false;
    for (size_t back = at; back-- > 0 && at - back <= 12;) {
        const Token *token = token_at(passage, back);
        if (passage->at[back])
            return is_linked || at - back <= 3 ? passage->at[back] : NULL;
        bool links = token_has(token, reader->known->restatement) || is_one_of(token, "=(/,>");
        if (token_has(token, reader->known->comparison) || is_one_of(token, "<;+") ||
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
        (is_one_of(token_at(passage, at - 2), "=:\t(") || (at == 1 && passage->form == FORM_CELL)))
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
    size_t first = is_one_of(token_at(passage, 0), "#(") || token_is(token_at(passage, 0), SIGN_BULLET);
    const Token *next = token_at(passage, at + 1);
    return passage->form == FORM_PROSE && at == first &&
           !(quantity->forms & (FORM_OWN_UNIT | FORM_OPERAND | FORM_RANGE)) &&
           (next->type == TOKEN_WORD || (is_one_of(next, ".)") && at + 2 < passage->tokens.count));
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
    Bits telling = reader->rules->readings[quantity->unit ? quantity->unit->index : 0].telling;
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

static bool is_listed(const Quantity *quantity) {
    return quantity->kind && !(quantity->forms & (FORM_RANGE | FORM_OPERAND | FORM_RESULT | FORM_BOUND));
}

/* In "-<br>16.86" the dash holds the first place. */
static void place_by_lines(const Passage *passage) {
    unsigned places = 1;
    for (size_t i = 0; i < passage->tokens.count; i++)
        places += token_is(&passage->tokens.items[i], '\v');
    for (unsigned i = 0, place = 1; places > 1 && i < passage->tokens.count; i++) {
        place += token_is(&passage->tokens.items[i], '\v');
        if (passage->at[i] && is_listed(passage->at[i]) && !passage->words) {
            passage->at[i]->place = place;
            passage->at[i]->places = places;
        }
    }
}

/* Numbers of one kind and unit, with no word between them, are a list: one for each channel or mode. */
static void find_lists(const Reader *reader, const Passage *passage, Quantities found) {
    enum { LONGEST_LIST = 64 };
    for (size_t first = 0; first < found.count && found.count <= LONGEST_LIST; first++) {
        Quantity *head = found.items[first];
        if (head->places || !is_listed(head))
            continue;
        Series list = {0};
        for (size_t at = (size_t)(head->token - passage->tokens.items); at < passage->tokens.count; at++) {
            const Token *token = &passage->tokens.items[at];
            Quantity *member = passage->at[at];
            if ((token->type == TOKEN_WORD && !token_has(token, reader->known->clause)) ||
                token_is(token, '='))
                break;
            if (member && is_listed(member) && member->kind == head->kind && member->unit == head->unit)
                VEC_PUSH(reader->arena, list.members, member);
        }
        Series *kept =
            list.members.count > 1 ? memcpy(ARENA_NEW(reader->arena, Series), &list, sizeof list) : NULL;
        for (unsigned i = 0; kept && i < list.members.count; i++) {
            list.members.items[i]->place = i + 1;
            list.members.items[i]->places = (unsigned)list.members.count;
            list.members.items[i]->series = kept;
        }
    }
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
