/* What the exhibit lacks, and what rfaudit could not read of it. */
#include "audit/auditor.h"

static void check_fcc_ids(Auditor *auditor) {
    const Extraction *extraction = auditor->exhibit->extraction;
    if (!extraction->fcc_ids.count)
        add_finding(auditor, "no-fcc-id", NULL, say(auditor, "no-fcc-id", NULL));
    for (size_t i = 0; i < extraction->fcc_ids.count; i++) {
        const FccId *id = &extraction->fcc_ids.items[i];
        const char *first = extraction->fcc_ids.items[0].id;
        const char *rules[] = {id->is_well_formed ? NULL : "fcc-id-syntax", i ? "fcc-id-conflict" : NULL};
        for (size_t r = 0; r < COUNT_OF(rules); r++) {
            if (!rules[r])
                continue;
            Finding *finding = add_finding(auditor, rules[r], NULL,
                                           say(auditor, rules[r], "id", id->id, "first", first, NULL));
            finding->out.place = locator_place(auditor->exhibit->locator, id->offset, id->length);
            finding->out.stated = id->id;
            finding->out.expected = r ? first : "";
        }
    }
}

static void check_tune_up(Auditor *auditor) {
    const Quantities *powers = &auditor->by_family[auditor->rules->power->index];
    Bits tune_up = rules_term(auditor->rules, "tune-up");
    for (size_t i = 0; i < powers->count; i++)
        if (powers->items[i]->kind->is_nominal || powers->items[i]->kind->includes_tolerance)
            return;
    for (size_t i = 0; i < auditor->transmitters.count; i++)
        if (auditor->transmitters.items[i]->anchor->record->table &&
            bits_meet(auditor->transmitters.items[i]->anchor->record->table->terms, tune_up))
            return;
    if (powers->count && auditor->transmitters.count &&
        !bits_meet(auditor->text->terms, rules_term(auditor->rules, "tune-up-included")) &&
        !auditor->by_family[auditor->rules->tolerance->index].count)
        add_finding(auditor, "no-tune-up", NULL, say(auditor, "no-tune-up", NULL));
}

static void check_unchecked(Auditor *auditor) {
    const Quantity *first = NULL;
    size_t unchecked = 0;
    size_t recomputed = 0;
    for (size_t i = 0; i < auditor->quantities.count; i++) {
        const Claim *claim = &auditor->claims[i];
        bool is_unchecked = claim->is_claim && claim->status == RFA_UNCHECKED;
        first = !first && is_unchecked ? auditor->quantities.items[i] : first;
        unchecked += is_unchecked;
        recomputed += claim->is_claim && !is_unchecked;
    }
    if (unchecked || !recomputed)
        add_finding(auditor, "unchecked", first,
                    say(auditor,
                        !recomputed      ? "nothing-recomputed"
                        : unchecked == 1 ? "unchecked-one"
                                         : "unchecked",
                        "count", spell_value(auditor, (double)unchecked, NULL), NULL));
}

static void check_open_test(Auditor *auditor) {
    const Transmitter *open = auditor->open_test;
    if (open)
        add_note(auditor,
                 add_finding(auditor, "unchecked", open->anchor,
                             say(auditor, "open-test", "test", open->out.test, NULL)),
                 open->out.working);
}

static void check_unread_pages(Auditor *auditor) {
    const Exhibit *exhibit = auditor->exhibit;
    Buffer pages = {.arena = auditor->arena};
    for (size_t i = 0; i < exhibit->unread_page_count; i++)
        buffer_printf(&pages, i ? ", %u" : "%u", exhibit->unread_pages[i]);
    if (pages.length)
        add_finding(auditor, "unread-page", NULL,
                    say(auditor, "unread-page", "pages", buffer_string(&pages), NULL));
}

void check_completeness(Auditor *auditor) {
    check_fcc_ids(auditor);
    check_tune_up(auditor);
    check_unchecked(auditor);
    check_open_test(auditor);
    check_unread_pages(auditor);
}
