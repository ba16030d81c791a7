/* Looks things up in loaded rules. */
#include "rules/rules.h"

#include "base/decimal.h"
#include "base/hash.h"

#include <string.h>

const char *named_text(const NamedList *list, const char *name) {
    for (size_t i = 0; i < list->count; i++)
        if (strcmp(list->items[i].name, name) == 0)
            return list->items[i].text;
    return NULL;
}

Bits rules_term(const rfa_rules *rules, const char *name) {
    for (unsigned i = 0; i < rules->terms.count; i++)
        if (strcmp(rules->terms.items[i].name, name) == 0)
            return bits_of(i);
    return (Bits){0};
}

const Kind *rules_kind(const rfa_rules *rules, const char *id) {
    for (size_t i = 0; i < rules->kinds.count; i++)
        if (strcmp(rules->kinds.items[i]->id, id) == 0)
            return rules->kinds.items[i];
    return NULL;
}

const Unit *rules_unit(const rfa_rules *rules, const char *name) {
    for (size_t i = 0; i < rules->units.count; i++)
        if (strcmp(rules->units.items[i]->name, name) == 0)
            return rules->units.items[i];
    return NULL;
}

const RuleSet *rules_set(const rfa_rules *rules, const char *id) {
    for (size_t i = 0; i < rules->sets.count; i++)
        if (strcmp(rules->sets.items[i]->info.id, id) == 0)
            return rules->sets.items[i];
    return NULL;
}

FindingRule *rules_finding_rule(const rfa_rules *rules, const char *id) {
    for (size_t i = 0; i < rules->findings.count; i++)
        if (strcmp(rules->findings.items[i].info.id, id) == 0)
            return &rules->findings.items[i];
    return NULL;
}

const RuleSetInfo *rules_set_at(const rfa_rules *rules, size_t index) {
    return index < rules->sets.count ? &rules->sets.items[index]->info : NULL;
}

const FindingInfo *rules_finding_at(const rfa_rules *rules, size_t index) {
    return index < rules->findings.count ? &rules->findings.items[index].info : NULL;
}

const FindingInfo *rules_finding(const rfa_rules *rules, const char *id) {
    const FindingRule *rule = rules_finding_rule(rules, id);
    return rule ? &rule->info : NULL;
}

bool rules_set_severity(rfa_rules *rules, const char *id, rfa_severity severity) {
    FindingRule *rule = rules_finding_rule(rules, id);
    if (!rule)
        return false;
    rule->harmless = rule->info.severity = severity;
    rules->fingerprint = hash_add(hash_bytes(rules->fingerprint, id, strlen(id)), severity);
    return true;
}

double rules_setting(const rfa_rules *rules, const char *name) {
    const char *text = named_text(&rules->settings, name);
    return text ? decimal_parse(text, &text) : (double)NAN;
}

uint64_t rules_fingerprint(const rfa_rules *rules) {
    return rules->fingerprint;
}
