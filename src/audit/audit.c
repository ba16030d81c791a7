#include "audit/auditor.h"

Auditor auditor_new(Arena *arena, const rfa_rules *rules, const RuleSet *method, const Exhibit *exhibit) {
    Quantities quantities = exhibit->extraction->quantities;
    Auditor auditor = {.arena = arena,
                       .rules = rules,
                       .method = method,
                       .exhibit = exhibit,
                       .text = exhibit->extraction->text,
                       .quantities = quantities,
                       .claims = ARENA_ARRAY(arena, Claim, quantities.count),
                       .by_kind = ARENA_ARRAY(arena, Quantities, rules->kinds.count),
                       .by_family = ARENA_ARRAY(arena, Quantities, rules->kinds.count),
                       .family_units = ARENA_ARRAY(arena, uint64_t, rules->kinds.count),
                       .declared_pi = -1};
    for (size_t i = 0; i < rules->sets.count; i++)
        auditor.names_method |=
            rules->sets.items[i]->info.is_method && method_is_mentioned(&auditor, rules->sets.items[i]);
    for (size_t i = 0; i < quantities.count; i++)
        if (quantities.items[i]->result_of)
            recognise_equation(&auditor, quantities.items[i]);
    for (size_t i = 0; i < quantities.count; i++)
        index_quantity(&auditor, quantities.items[i]);
    return auditor;
}

void audit_exhibit(Arena *arena, const rfa_rules *rules, const RuleSet *method, const Exhibit *exhibit,
                   rfa_audit *out) {
    Auditor auditor = auditor_new(arena, rules, method, exhibit);
    for (size_t i = 0; i < auditor.quantities.count; i++)
        settle(&auditor, auditor.quantities.items[i]);
    assess(&auditor);
    report_claims(&auditor);
    check_by_rules(&auditor);
    check_worst_case(&auditor);
    check_mismatches(&auditor);
    check_quoted_tables(&auditor);
    check_completeness(&auditor);
    report_limits(&auditor);
    publish(&auditor, out);
}
