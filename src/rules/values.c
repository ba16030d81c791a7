#include "rules/loader.h"

#include "base/decimal.h"
#include "text/number.h"

#include <stdio.h>
#include <string.h>

void refuse(Loader *loader, unsigned line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *cause = arena_vprintf(loader->arena, format, arguments);
    va_end(arguments);
    char *message = loader->error->message;
    if (line)
        (void)snprintf(message, sizeof loader->error->message, "%s:%u: %s", loader->origin, line, cause);
    else
        (void)snprintf(message, sizeof loader->error->message, "%s: %s", loader->origin, cause);
    longjmp(loader->refused, 1);
}

size_t item_count(const YamlNode *node) {
    return !node ? 0 : node->type == YAML_TEXT ? 1 : node->children.count;
}

const YamlNode *item_at(const YamlNode *node, size_t index) {
    return node->type == YAML_TEXT ? node : node->children.items[index];
}

static bool is_listed(const char *keys, const char *key) {
    size_t length = strlen(key);
    for (const char *at = keys; *at; at += strcspn(at, " ") + 1)
        if (strcspn(at, " ") == length && strncmp(at, key, length) == 0)
            return true;
    return false;
}

void allow_keys(Loader *loader, const YamlNode *map, const char *keys) {
    if (map->type != YAML_MAP)
        refuse(loader, map->line, "expected a map with the keys: %.*s", (int)strlen(keys) - 1, keys);
    for (size_t i = 0; i < map->children.count; i++) {
        const YamlNode *child = map->children.items[i];
        if (!is_listed(keys, child->key))
            refuse(loader, child->line, "unknown key '%s'; the keys here are: %.*s", child->key,
                   (int)strlen(keys) - 1, keys);
    }
}

const YamlNode *need(Loader *loader, const YamlNode *map, const char *key) {
    const YamlNode *child = yaml_child(map, key);
    if (!child)
        refuse(loader, map->line, "the key '%s' is missing", key);
    return child;
}

const char *as_text(Loader *loader, const YamlNode *node) {
    if (node && node->type != YAML_TEXT)
        refuse(loader, node->line, "expected text, not a list or a map; quote it if it holds [ or {");
    return node ? node->text : NULL;
}

bool as_flag(Loader *loader, const YamlNode *node) {
    if (node && strcmp(node->text, "true") != 0 && strcmp(node->text, "false") != 0)
        refuse(loader, node->line, "'%s' must be true or false", node->key);
    return node && *node->text == 't';
}

double as_number(Loader *loader, const YamlNode *node) {
    const char *end = NULL;
    double number = decimal_parse(node->text, &end);
    if (end == node->text || *end)
        refuse(loader, node->line, "'%s' is not a number", node->text);
    return number;
}

double as_amount(Loader *loader, const YamlNode *node, const Unit **unit, int *decimals) {
    const char *end = NULL;
    double number = decimal_parse(node->text, &end);
    const char *name = end + strspn(end, " ");
    *unit = rules_unit(loader->rules, name);
    if (end == node->text || (*name && !*unit))
        refuse(loader, node->line, "'%s' is not a number with a known unit", node->text);
    *decimals = number_read(node->text + strspn(node->text, "+-")).decimals;
    return number;
}

const Unit *as_unit(Loader *loader, const YamlNode *node) {
    const Unit *unit = node ? rules_unit(loader->rules, node->text) : NULL;
    if (node && !unit)
        refuse(loader, node->line, "unknown unit '%s'", node->text);
    return unit;
}

const Kind *as_kind(Loader *loader, const YamlNode *node) {
    const Kind *kind = node ? rules_kind(loader->rules, node->text) : NULL;
    if (node && !kind)
        refuse(loader, node->line, "unknown kind '%s'", node->text);
    return kind;
}

uint64_t as_unit_set(Loader *loader, const YamlNode *node) {
    const rfa_rules *rules = loader->rules;
    uint64_t set = node ? 0 : UINT64_MAX;
    for (size_t i = 0; i < item_count(node); i++) {
        const char *name = item_at(node, i)->text;
        uint64_t found = strcmp(name, "none") == 0;
        for (size_t u = 0; u < rules->units.count; u++) {
            const Unit *unit = rules->units.items[u];
            if (strcmp(name, unit->name) == 0 ||
                strcmp(name, rules->dimensions.items[unit->dimension].name) == 0)
                found |= unit_bit(unit);
        }
        if (!found)
            refuse(loader, node->line, "'%s' is no unit, dimension or 'none'", name);
        set |= found;
    }
    return set;
}

/* "a|b" is either. */
Bits as_terms(Loader *loader, const YamlNode *node) {
    Bits terms = {0};
    for (size_t i = 0; i < item_count(node); i++) {
        for (const char *at = as_text(loader, item_at(node, i));; at++) {
            const char *name = arena_copy(loader->arena, at, strcspn(at, "|"));
            Bits term = rules_term(loader->rules, name);
            if (!bits_any(term))
                refuse(loader, node->line, "unknown term '%s'", name);
            terms = bits_or(terms, term);
            at += strlen(name);
            if (!*at)
                break;
        }
    }
    return terms;
}

TermTest as_term_test(Loader *loader, const YamlNode *with, const YamlNode *without) {
    TermTest test = {.without = as_terms(loader, without)};
    for (size_t i = 0; i < item_count(with); i++)
        VEC_PUSH(loader->arena, test.with, as_terms(loader, item_at(with, i)));
    return test;
}

typedef struct {
    const rfa_rules *rules;
    const Kind *own;
} FormulaContext;

static Meaning meaning_of(const void *opaque, const char *name) {
    const FormulaContext *context = opaque;
    const rfa_rules *rules = context->rules;
    const Kind *kind = rules_kind(rules, name);
    const Kind *measure = kind == rules->stated || kind == rules->result ? context->own : kind;
    if (kind && measure)
        return (Meaning){.is_input = true, .input = kind->index, .dimension = unit_dimension(measure->unit)};
    for (size_t i = rules->grids.count; i-- > 0;)
        if (strcmp(rules->grids.items[i].grid.name, name) == 0)
            return (Meaning){.grid = &rules->grids.items[i].grid};
    return (Meaning){.definition = named_text(&rules->definitions, name)};
}

static const Unit *unit_named(const void *opaque, const char *name) {
    return rules_unit(((const FormulaContext *)opaque)->rules, name);
}

const Expr *as_formula(Loader *loader, const YamlNode *node, Slots *slots, const Kind *own) {
    if (!node)
        return NULL;
    FormulaContext context = {loader->rules, own};
    const char *cause = NULL;
    const Expr *expr = formula_parse(loader->arena, as_text(loader, node),
                                     &(Names){meaning_of, unit_named, &context}, slots, &cause);
    if (!expr)
        refuse(loader, node->line, "bad formula: %s", cause);
    return expr;
}

void set_named(Loader *loader, NamedList *list, const char *name, const char *text) {
    for (size_t i = 0; i < list->count; i++) {
        if (strcmp(list->items[i].name, name) == 0) {
            list->items[i].text = text;
            return;
        }
    }
    VEC_PUSH(loader->arena, *list, (Named){name, text});
}
