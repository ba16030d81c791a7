/* Turns the auditor's state into the public result. */
#include "audit/auditor.h"

#include <stdlib.h>
#include <string.h>

typedef VEC(const char *) Strings;

static void add_once(Arena *arena, Strings *strings, const char *text) {
    for (size_t i = 0; i < strings->count; i++)
        if (strcmp(strings->items[i], text) == 0)
            return;
    if (strings->count < LIMIT_SEARCH)
        VEC_PUSH(arena, *strings, text);
}

static const char *unit_name(const Quantity *quantity) {
    return quantity->unit ? quantity->unit->name : "";
}

static void publish_fcc_ids(const Auditor *auditor, rfa_audit *out) {
    const Extraction *extraction = auditor->exhibit->extraction;
    rfa_fcc_id *ids = ARENA_ARRAY(auditor->arena, rfa_fcc_id, extraction->fcc_ids.count);
    for (size_t i = 0; i < extraction->fcc_ids.count; i++) {
        const FccId *id = &extraction->fcc_ids.items[i];
        ids[i] = (rfa_fcc_id){id->id, arena_copy(auditor->arena, id->id, id->grantee_length),
                              id->id + id->grantee_length, id->is_well_formed,
                              locator_place(auditor->exhibit->locator, id->offset, id->length)};
    }
    out->fcc_ids = ids;
    out->fcc_id_count = extraction->fcc_ids.count;
}

static int by_place(rfa_place a, rfa_place b) {
    /* What is about the whole exhibit comes last. */
    return !a.line != !b.line ? (a.line ? -1 : 1) : (a.offset > b.offset) - (a.offset < b.offset);
}

static int by_start(const void *a, const void *b) {
    const Quantity *first = *(const Quantity *const *)a;
    const Quantity *second = *(const Quantity *const *)b;
    return first->token->start != second->token->start ? (first->token->start > second->token->start ? 1 : -1)
                                                       : (first->index > second->index ? 1 : -1);
}

/* A transposed table is read column by column. */
static Quantities in_text_order(const Auditor *auditor) {
    Quantities sorted = {0};
    bool is_sorted = true;
    for (size_t i = 0; i < auditor->quantities.count; i++) {
        Quantity *quantity = auditor->quantities.items[i];
        if (!auditor->claims[i].is_claim && !(quantity->kind && quantity->kind->reported_as) &&
            !quantity->is_guess)
            continue;
        is_sorted = is_sorted && (!sorted.count || VEC_LAST(sorted)->token->start < quantity->token->start);
        VEC_PUSH(auditor->arena, sorted, quantity);
    }
    if (!is_sorted)
        qsort((void *)sorted.items, sorted.count, sizeof *sorted.items, by_start);
    return sorted;
}

static void publish_quantities(const Auditor *auditor, const Quantities *sorted, rfa_audit *out) {
    rfa_quantity *list = arena_reserve(auditor->arena, sorted->count * sizeof *list);
    Strings headings = {0};
    for (size_t i = 0; i < sorted->count; i++) {
        const Quantity *quantity = sorted->items[i];
        const Claim *claim = claim_of(auditor, quantity);
        const Heading *heading = quantity->series ? quantity->series->heading : NULL;
        if (heading && (quantity->is_guess || !bits_any(heading->terms)) && heading->tokens.count &&
            !claim->origin && quantity == quantity->series->members.items[0])
            add_once(auditor->arena, &headings,
                     tokens_spell(auditor->arena, auditor->text->text, heading->tokens));
        if (!quantity->kind || !quantity->kind->reported_as ||
            (i && sorted->items[i - 1]->token->start == quantity->token->start))
            continue;
        bool is_measured =
            quantity->kind->is_measured && !claim->is_claim && !claim->origin && !quantity->operand_of;
        list[out->quantity_count++] = (rfa_quantity){quantity->kind->reported_as,
                                                     spell_number(auditor, quantity),
                                                     unit_name(quantity),
                                                     quantity->number,
                                                     quantity->token->decimals,
                                                     is_measured,
                                                     place_of(auditor, quantity->token)};
    }
    out->quantities = list;
    out->unknown_headings = headings.items;
    out->unknown_heading_count = headings.count;
}

static void describe_route(const Auditor *auditor, const Quantity *quantity, rfa_claim *out) {
    const Claim *claim = claim_of(auditor, quantity);
    const Relation *relation = relation_of(claim);
    Values values = {0};
    list_values(auditor, claim->route.value, false, &values);
    rfa_place *inputs = arena_reserve(auditor->arena, values.count * sizeof *inputs);
    for (size_t i = 0; i < values.count; i++) {
        const Relation *way = values.items[i]->relation;
        if (values.items[i]->printed)
            inputs[out->input_count++] = place_of(auditor, values.items[i]->printed->token);
        if (way && way->says && !way->fault && !*out->reason)
            out->reason = way->says;
    }
    out->inputs = inputs;
    out->recomputed = unit_from_base(claim->true_unit ? claim->true_unit : quantity->unit,
                                     value_under(claim->route.value, &claim->choice));
    out->working = spell_working(auditor, quantity);
    out->cite = relation ? relation->cite : "";
    out->method = relation && relation->set->info.is_method ? relation->set->info.id : "";
}

static void publish_claims(const Auditor *auditor, const Quantities *sorted, Strings *methods,
                           rfa_audit *out) {
    rfa_claim *list = arena_reserve(auditor->arena, sorted->count * sizeof *list);
    for (size_t i = 0; i < sorted->count; i++) {
        const Quantity *quantity = sorted->items[i];
        Claim *claim = claim_of(auditor, quantity);
        if (!claim->is_claim)
            continue;
        claim->published = out->claim_count++;
        rfa_claim *entry = &list[claim->published];
        *entry = (rfa_claim){.kind = quantity->kind ? quantity->kind->id : "arithmetic",
                             .title = title_of(quantity),
                             .stated = spell_number(auditor, quantity),
                             .unit = unit_name(quantity),
                             .status = claim->status,
                             .recomputed = (double)NAN,
                             .method = "",
                             .working = "",
                             .cite = "",
                             .reason = claim->reason ? claim->reason : "",
                             .low = quantity->number - last_place(quantity) / 2,
                             .high = quantity->number + last_place(quantity) / 2,
                             .place = place_of(auditor, quantity->token)};
        if (claim->status != RFA_UNCHECKED)
            describe_route(auditor, quantity, entry);
        if (*entry->method)
            add_once(auditor->arena, methods, entry->method);
        out->status_counts[claim->status]++;
    }
    out->claims = list;
}

static int by_finding_place(const void *a, const void *b) {
    const rfa_finding *first = a;
    const rfa_finding *second = b;
    int order = by_place(first->place, second->place);
    order = order ? order : (int)second->severity - (int)first->severity;
    return order ? order : strcmp(first->message, second->message);
}

static void publish_findings(const Auditor *auditor, rfa_audit *out) {
    rfa_finding *list = ARENA_ARRAY(auditor->arena, rfa_finding, auditor->findings.count);
    for (size_t i = 0; i < auditor->findings.count; i++) {
        const Finding *finding = &auditor->findings.items[i];
        const FindingRule *rule = rules_finding_rule(auditor->rules, finding->out.rule);
        const Claim *claim = finding->about ? claim_of(auditor, finding->about) : NULL;
        list[i] = finding->out;
        list[i].severity = !rule                          ? RFA_WARNING
                           : finding->out.changes_verdict ? rule->info.severity
                                                          : rule->harmless;
        if (finding->is_unconfirmed && list[i].severity == RFA_ERROR)
            list[i].severity = RFA_WARNING;
        list[i].claim = claim && claim->is_claim ? &out->claims[claim->published] : NULL;
    }
    qsort(list, auditor->findings.count, sizeof *list, by_finding_place);
    out->findings = list;
    out->finding_count = auditor->findings.count;
}

static void publish_transmitters(const Auditor *auditor, Strings *methods, rfa_audit *out) {
    rfa_transmitter *list = ARENA_ARRAY(auditor->arena, rfa_transmitter, auditor->transmitters.count);
    for (size_t i = 0; i < auditor->transmitters.count; i++) {
        list[i] = auditor->transmitters.items[i]->out;
        list[i].place = place_of(auditor, auditor->transmitters.items[i]->anchor->token);
        /* Rounded results tie often. */
        if (!out->worst || list[i].share > out->worst->share ||
            (list[i].share == out->worst->share && list[i].power_mw > out->worst->power_mw))
            out->worst = &list[i];
        add_once(auditor->arena, methods, list[i].method);
    }
    out->transmitters = list;
    out->transmitter_count = auditor->transmitters.count;
    out->verdict = !out->worst                        ? RFA_UNDETERMINED
                   : share_exceeds(out->worst->share) ? RFA_EXCEEDS
                   : auditor->open_test               ? RFA_UNDETERMINED
                                                      : RFA_COMPLIES;
}

void publish(Auditor *auditor, rfa_audit *out) {
    Strings methods = {0};
    Quantities sorted = in_text_order(auditor);
    publish_fcc_ids(auditor, out);
    publish_quantities(auditor, &sorted, out);
    publish_claims(auditor, &sorted, &methods, out);
    publish_findings(auditor, out);
    publish_transmitters(auditor, &methods, out);
    out->methods = methods.items;
    out->method_count = methods.count;
}
