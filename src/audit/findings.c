/* Findings about claims and limits, and what all findings share. */
#include "audit/auditor.h"

#include <string.h>

rfa_place place_of(const Auditor *auditor, const Token *token) {
    return locator_place(auditor->exhibit->locator, token->start, token->length);
}

Finding *add_finding(Auditor *auditor, const char *rule, const Quantity *about, const char *message) {
    Finding finding = {
        {.rule = rule, .message = message, .stated = "", .expected = "", .method = "", .cite = ""},
        about,
        false};
    if (about) {
        finding.out.place = place_of(auditor, about->token);
        finding.out.stated = spell_quantity(auditor, about);
    }
    VEC_PUSH(auditor->arena, auditor->findings, finding);
    return &VEC_LAST(auditor->findings);
}

void add_note(const Auditor *auditor, Finding *finding, const char *note) {
    rfa_finding *out = &finding->out;
    const char **notes = ARENA_ARRAY(auditor->arena, const char *, out->note_count + 1);
    for (size_t i = 0; i < out->note_count; i++)
        notes[i] = out->notes[i];
    notes[out->note_count++] = note;
    out->notes = notes;
}

void mark_unconfirmed(const Auditor *auditor, Finding *finding, const char *unconfirmed) {
    finding->is_unconfirmed = unconfirmed != NULL;
    if (unconfirmed)
        add_note(auditor, finding, say(auditor, "unconfirmed", "what", unconfirmed, NULL));
}

void mark_changed_verdict(const Auditor *auditor, Finding *finding) {
    finding->out.changes_verdict = true;
    finding->out.message = say(auditor, "changes-verdict", "message", finding->out.message, NULL);
}

const Relation *relation_of(const Claim *claim) {
    const Value *route = claim->basis ? claim->basis : claim->route.value;
    return route && claim->status != RFA_UNCHECKED ? route->relation : NULL;
}

static void cite_relation(Finding *finding, const Relation *relation) {
    finding->out.cite = relation ? relation->cite : "";
    finding->out.method = relation && relation->set->info.is_method ? relation->set->info.id : "";
}

static const char *find_unconfirmed(const Auditor *auditor, const Value *route) {
    Values values = {0};
    list_values(auditor, route, false, &values);
    for (size_t i = 0; i < values.count; i++)
        if (values.items[i]->relation && values.items[i]->relation->unconfirmed)
            return values.items[i]->relation->unconfirmed;
    return NULL;
}

static const char *spell_amount(const Auditor *auditor, double number, const char *unit) {
    return arena_printf(auditor->arena, "%s%s%s", spell_value(auditor, number, NULL), *unit ? " " : "", unit);
}

static void add_conclusion(const Auditor *auditor, Finding *finding, const Transmitter *transmitter) {
    const rfa_transmitter *out = &transmitter->out;
    bool fails = share_exceeds(out->share);
    if (fails != share_exceeds(transmitter->printed_share))
        mark_changed_verdict(auditor, finding);
    add_note(auditor, finding,
             say(auditor, fails ? "conclusion-fails" : "conclusion-stands", "test", out->test, "value",
                 spell_amount(auditor, out->value, out->unit), "limit",
                 spell_amount(auditor, out->limit, out->unit), NULL));
}

static void report_miss(Auditor *auditor, const Quantity *quantity) {
    const Claim *claim = claim_of(auditor, quantity);
    const char *rule = claim->status == RFA_WRONG ? "arithmetic" : "rounding";
    const char *expected = spell_like(auditor, value_under(claim->route.value, &claim->choice), quantity);
    Finding *finding = add_finding(auditor, rule, quantity, NULL);
    finding->out.expected = expected;
    finding->out.message = say(auditor, rule, "title", title_of(quantity), "stated", finding->out.stated,
                               "expected", expected, NULL);
    cite_relation(finding, relation_of(claim));
    const char *working = spell_working(auditor, quantity);
    add_note(auditor, finding,
             *finding->out.cite ? say(auditor, "cited", "working", working, "cite", finding->out.cite, NULL)
                                : working);
    if (claim->reason)
        add_note(auditor, finding, claim->reason);
    if (claim->transmitter)
        add_conclusion(auditor, finding, claim->transmitter);
    mark_unconfirmed(auditor, finding, find_unconfirmed(auditor, claim->route.value));
}

static void report_unit(Auditor *auditor, const Quantity *quantity, const Unit *printed, const Unit *meant) {
    const char *number = spell_number(auditor, quantity);
    Finding *finding = add_finding(auditor, "unit-slip", quantity,
                                   say(auditor, "unit-slip", "title", title_of(quantity), "number", number,
                                       "printed", printed->name, "meant", meant->name, NULL));
    finding->out.stated = arena_printf(auditor->arena, "%s %s", number, printed->name);
    finding->out.expected = arena_printf(auditor->arena, "%s %s", number, meant->name);
}

static void report_scope(Auditor *auditor, Quantity *quantity, const Value *route) {
    if (!claim_of(auditor, quantity)->route.is_unsure && !is_in_scope(auditor, quantity, route))
        cite_relation(add_finding(auditor, "out-of-scope", quantity,
                                  say(auditor, "out-of-scope", "title", title_of(quantity), "scope",
                                      route->relation->scope_text, NULL)),
                      route->relation);
}

static bool skips_prescribed_rounding(Auditor *auditor, const Quantity *quantity, const Value *route) {
    const Relation *relation = route->relation;
    Choice choice;
    return relation->prescribed && !is_limit(auditor, relation) &&
           claim_of(auditor, quantity)->status == RFA_OK &&
           !route_fits(quantity,
                       formula_value(auditor, relation->prescribed, relation->unit, route->inputs,
                                     route->input_count, relation),
                       &choice);
}

/* A fault of a whole column is one finding. */
static bool is_first_of_series(const Quantity *quantity) {
    return !quantity->series || quantity->series->members.items[0] == quantity;
}

static void report_route(Auditor *auditor, Quantity *quantity, bool *has_rounding_note) {
    const Claim *claim = claim_of(auditor, quantity);
    const Value *route = claim->basis ? claim->basis : claim->route.value;
    const Relation *fault = claim->route.fault;
    if (fault && (is_first_of_series(quantity) ||
                  claim_of(auditor, quantity->series->members.items[0])->route.fault != fault))
        cite_relation(add_finding(auditor, fault->fault, quantity, fault->says),
                      route->relation ? route->relation : fault);
    if (!route->relation)
        return;
    report_scope(auditor, quantity, route);
    if (!*has_rounding_note && claim->transmitter && !share_exceeds(claim->transmitter->out.share) &&
        skips_prescribed_rounding(auditor, quantity, route)) {
        Finding *finding =
            add_finding(auditor, "prescribed-rounding", quantity,
                        say(auditor, "prescribed-rounding", "title", title_of(quantity), NULL));
        cite_relation(finding, route->relation);
        finding->out.expected = spell_value(auditor, claim->transmitter->out.value, NULL);
        add_note(auditor, finding, claim->transmitter->out.working);
        *has_rounding_note = true;
    }
}

void report_claims(Auditor *auditor) {
    bool has_rounding_note = false;
    for (size_t i = 0; i < auditor->quantities.count; i++) {
        Quantity *quantity = auditor->quantities.items[i];
        const Claim *claim = claim_of(auditor, quantity);
        if ((quantity->misprinted_unit || claim->true_unit) && is_first_of_series(quantity))
            report_unit(auditor, quantity, claim->true_unit ? quantity->unit : quantity->misprinted_unit,
                        claim->true_unit ? claim->true_unit : quantity->unit);
        if (!claim->is_claim || claim->status == RFA_UNCHECKED)
            continue;
        if (claim->status != RFA_OK)
            report_miss(auditor, quantity);
        report_route(auditor, quantity, &has_rounding_note);
    }
}

void report_limits(Auditor *auditor) {
    for (size_t i = 0; i < auditor->transmitters.count; i++) {
        const Transmitter *transmitter = auditor->transmitters.items[i];
        const rfa_transmitter *out = &transmitter->out;
        if (!share_exceeds(out->share))
            continue;
        const char *limit = spell_amount(auditor, out->limit, out->unit);
        Finding *finding =
            add_finding(auditor, "exceeds-limit", transmitter->anchor,
                        say(auditor, "exceeds-limit", "test", out->test, "value",
                            spell_amount(auditor, out->value, out->unit), "limit", limit, NULL));
        finding->out.expected = say(auditor, "at-most", "limit", limit, NULL);
        finding->out.changes_verdict = true;
        cite_relation(finding, transmitter->relation);
        add_note(auditor, finding, say(auditor, "cited", "working", out->working, "cite", out->cite, NULL));
        if (!share_exceeds(transmitter->printed_share))
            add_note(
                auditor, finding,
                say(auditor,
                    transmitter->relation->prescribed ? "exceeds-by-rounding" : "exceeds-when-recomputed",
                    "stated", finding->out.stated, NULL));
        mark_unconfirmed(auditor, finding, transmitter->unconfirmed);
    }
}
