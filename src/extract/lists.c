/* Gives each number of a list its place, so that the second power goes with the second frequency. */
#include "extract/reader.h"

#include <string.h>

static bool is_listed(const Quantity *quantity) {
    return quantity->kind && !(quantity->forms & (FORM_RANGE | FORM_OPERAND | FORM_RESULT | FORM_BOUND));
}

void place_by_lines(const Passage *passage) {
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

void find_lists(const Reader *reader, const Passage *passage, Quantities found) {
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
