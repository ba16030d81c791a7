/* Loads what names things: units, terms, kinds of quantity, and the readings that tie them together. */
#include "rules/loader.h"

#include "base/limits.h"

#include <string.h>

static void add_patterns(Loader *loader, const YamlNode *patterns, Entry entry) {
    for (size_t i = 0; i < item_count(patterns); i++) {
        const YamlNode *pattern = item_at(patterns, i);
        const char *cause =
            lexicon_add(loader->arena, &loader->rules->lexicon, as_text(loader, pattern), entry);
        if (cause)
            refuse(loader, pattern->line, "%s", cause);
    }
}

static unsigned dimension_named(Loader *loader, const char *name) {
    NamedList *dimensions = &loader->rules->dimensions;
    set_named(loader, dimensions, "ratio", "");
    set_named(loader, dimensions, name, "");
    unsigned index = 0;
    while (strcmp(dimensions->items[index].name, name) != 0)
        index++;
    return index;
}

static const Unit *add_unit(Loader *loader, const YamlNode *item) {
    rfa_rules *rules = loader->rules;
    if (rules->units.count == LIMIT_UNITS)
        refuse(loader, item->line, "more than %d units", LIMIT_UNITS);
    const YamlNode *scale = yaml_child(item, "scale");
    const YamlNode *decibels = yaml_child(item, "decibels");
    Unit *unit = ARENA_NEW(loader->arena, Unit);
    *unit = (Unit){item->key, (unsigned)rules->units.count + 1,
                   dimension_named(loader, as_text(loader, need(loader, item, "dimension"))),
                   scale ? as_number(loader, scale) : 1, decibels ? as_number(loader, decibels) : 0};
    VEC_PUSH(loader->arena, rules->units, unit);
    return unit;
}

void load_unit(Loader *loader, const YamlNode *item) {
    allow_keys(loader, item, "dimension scale decibels patterns after-number ");
    const Unit *unit = rules_unit(loader->rules, item->key);
    Entry entry = {.type = ENTRY_UNIT, .unit = unit ? unit : add_unit(loader, item)};
    add_patterns(loader, yaml_child(item, "patterns"), entry);
    entry.needs_number = true;
    add_patterns(loader, yaml_child(item, "after-number"), entry);
}

static Bits term_named(Loader *loader, const char *name, unsigned line) {
    set_named(loader, &loader->rules->terms, name, "");
    if (loader->rules->terms.count > LIMIT_TERMS)
        refuse(loader, line, "more than %d terms", LIMIT_TERMS);
    return rules_term(loader->rules, name);
}

/* A key such as "gain antenna" gives its patterns several terms. */
static Bits terms_of_key(Loader *loader, const YamlNode *item) {
    Bits terms = {0};
    for (const char *at = item->key; *at; at += strspn(at, " ")) {
        const char *name = arena_copy(loader->arena, at, strcspn(at, " "));
        terms = bits_or(terms, term_named(loader, name, item->line));
        at += strlen(name);
    }
    return terms;
}

void load_term(Loader *loader, const YamlNode *item) {
    add_patterns(loader, item, (Entry){.type = ENTRY_TERM, .terms = terms_of_key(loader, item)});
}

void load_name(Loader *loader, const YamlNode *item) {
    add_patterns(loader, item, (Entry){.type = ENTRY_NAME, .terms = terms_of_key(loader, item)});
}

void load_detect(Loader *loader, const YamlNode *item) {
    RuleSet *set = loader->file->set;
    set->detect = term_named(loader, set->info.id, item->line);
    add_patterns(loader, item, (Entry){.type = ENTRY_TERM, .terms = set->detect});
}

static Bits terms_starting(const rfa_rules *rules, const char *prefix) {
    Bits terms = {0};
    for (unsigned i = 0; i < rules->terms.count; i++)
        if (strncmp(rules->terms.items[i].name, prefix, strlen(prefix)) == 0)
            terms = bits_or(terms, bits_of(i));
    return terms;
}

void find_known_terms(Loader *loader) {
    const rfa_rules *rules = loader->rules;
    loader->rules->lexicon.known = (KnownTerms){
        .naming = rules_term(rules, "naming"),
        .mode = rules_term(rules, "mode"),
        .range_word = rules_term(rules, "range-word"),
        .clause = rules_term(rules, "clause"),
        .comparison = rules_term(rules, "comparison"),
        .restatement = rules_term(rules, "restatement"),
        .assignment = rules_term(rules, "assignment"),
        .abbreviation = rules_term(rules, "abbreviation"),
        .furniture = rules_term(rules, "furniture"),
        .filler = rules_term(rules, "filler"),
        .tolerance = rules_term(rules, "tolerance"),
        .belonging = rules_term(rules, "belonging"),
        .chain = rules_term(rules, "chain"),
        .sum = rules_term(rules, "sum"),
        .averaged = rules_term(rules, "averaged"),
        .detector = rules_term(rules, "detector"),
        .bands = terms_starting(rules, "band-"),
        .radios = terms_starting(rules, "radio-"),
        .times = rules_term(rules, "times"),
        .root = rules_term(rules, "root"),
        .log = rules_term(rules, "log"),
        .pi = rules_term(rules, "pi"),
        .largest = rules_term(rules, "largest"),
        .fcc_id = rules_term(rules, "fcc-id"),
        .other_device = rules_term(rules, "other-device"),
        .exposure = rules_term(rules, "exposure"),
    };
}

void load_identifier(Loader *loader, const YamlNode *item) {
    bool is_syntax = strcmp(item->key, "fcc-id") == 0;
    if (!is_syntax && strcmp(item->key, "grantee-code") != 0)
        refuse(loader, item->line, "unknown key '%s'; the keys here are: fcc-id grantee-code", item->key);
    char cause[160];
    Regex *regex = regex_compile(as_text(loader, item), cause, sizeof cause);
    if (!regex)
        refuse(loader, item->line, "bad regex '%s': %s", item->text, cause);
    VEC_PUSH(loader->arena, loader->rules->lexicon.regexes, regex);
    *(is_syntax ? &loader->rules->fcc_id_syntax : &loader->rules->grantee_code) = regex;
}

void load_condition(Loader *loader, const YamlNode *item) {
    allow_keys(loader, item, "term unless by-sentence ");
    VEC_PUSH(loader->arena, loader->rules->conditions,
             (Condition){item->key, as_terms(loader, need(loader, item, "term")),
                         as_terms(loader, yaml_child(item, "unless")),
                         as_flag(loader, yaml_child(item, "by-sentence"))});
}

static Kind *add_kind(Loader *loader, const char *id, unsigned line) {
    rfa_rules *rules = loader->rules;
    if (rules_kind(rules, id))
        refuse(loader, line, "the kind '%s' exists already", id);
    if (rules->kinds.count == LIMIT_KINDS)
        refuse(loader, line, "more than %d kinds and inputs", LIMIT_KINDS);
    Kind *kind = ARENA_NEW(loader->arena, Kind);
    *kind = (Kind){.id = id, .title = id, .index = (unsigned)rules->kinds.count, .family = kind};
    VEC_PUSH(loader->arena, rules->kinds, kind);
    return kind;
}

static Kind *describe_kind(Loader *loader, const YamlNode *item) {
    const Kind *family = as_kind(loader, yaml_child(item, "family"));
    Kind *kind = add_kind(loader, item->key, item->line);
    kind->title = as_text(loader, need(loader, item, "title"));
    kind->is_radiated = as_flag(loader, yaml_child(item, "radiated"));
    kind->family = family ? family : kind;
    kind->unit =
        yaml_child(item, "unit") || !family ? as_unit(loader, yaml_child(item, "unit")) : family->unit;
    return kind;
}

void load_kind(Loader *loader, const YamlNode *item) {
    allow_keys(loader, item,
               "title unit family radiated reported-as result exact measured nominal includes-tolerance "
               "applies-once "
               "follows-inputs reach ");
    Kind *kind = describe_kind(loader, item);
    kind->is_printed = true;
    kind->reported_as = as_text(loader, yaml_child(item, "reported-as"));
    kind->is_result = as_flag(loader, yaml_child(item, "result"));
    kind->is_exact = as_flag(loader, yaml_child(item, "exact"));
    kind->is_measured = as_flag(loader, yaml_child(item, "measured"));
    kind->is_nominal = as_flag(loader, yaml_child(item, "nominal"));
    kind->includes_tolerance = as_flag(loader, yaml_child(item, "includes-tolerance"));
    kind->applies_once = as_flag(loader, yaml_child(item, "applies-once"));
    kind->follows_inputs = as_flag(loader, yaml_child(item, "follows-inputs"));
    kind->reach = yaml_child(item, "reach") ? as_number(loader, yaml_child(item, "reach")) : 0;
}

/* A later file may add ways to an input. */
void load_input(Loader *loader, const YamlNode *item) {
    allow_keys(loader, item, "title unit family radiated ways ");
    if (!rules_kind(loader->rules, item->key))
        describe_kind(loader, item);
}

static const Kind *need_kind(Loader *loader, const char *id) {
    const Kind *kind = rules_kind(loader->rules, id);
    if (!kind)
        refuse(loader, 0, "no rule set defines the kind '%s'", id);
    return kind;
}

void find_known_kinds(Loader *loader) {
    rfa_rules *rules = loader->rules;
    rules->frequency = need_kind(loader, "frequency");
    rules->power = need_kind(loader, "power");
    rules->gain = need_kind(loader, "gain");
    rules->distance = need_kind(loader, "distance");
    rules->tolerance = need_kind(loader, "tolerance");
    rules->stated = add_kind(loader, "stated", 0);
    rules->result = add_kind(loader, "result", 0);
}

static unsigned as_forms(Loader *loader, const YamlNode *node) {
    static const char *const names[] = {
        "prose", "cell",     "heading",          "plus-minus", "nominal",        "range",
        "bound", "compared", "assigned",         "restated",   "operand",        "result",
        "whole", "own-unit", "before-tolerance", "attached",   "after-tolerance"};
    unsigned forms = 0;
    for (size_t i = 0; i < item_count(node); i++) {
        unsigned form = 0;
        while (form < COUNT_OF(names) && strcmp(names[form], item_at(node, i)->text) != 0)
            form++;
        if (form == COUNT_OF(names))
            refuse(loader, node->line, "unknown form '%s'", item_at(node, i)->text);
        forms |= 1U << form;
    }
    return forms;
}

static void read_bounds(Loader *loader, const YamlNode *item, Reading *reading) {
    const YamlNode *between = yaml_child(item, "between");
    if (between && item_count(between) != 2)
        refuse(loader, between->line, "'between' takes two numbers");
    reading->low = between ? as_number(loader, item_at(between, 0)) : -HUGE_VAL;
    reading->high = between ? as_number(loader, item_at(between, 1)) : HUGE_VAL;
    const YamlNode *values = yaml_child(item, "values");
    for (size_t i = 0; i < item_count(values); i++) {
        const Unit *unit = NULL;
        int decimals = 0;
        double number = as_amount(loader, item_at(values, i), &unit, &decimals);
        VEC_PUSH(loader->arena, reading->values, unit_to_base(unit, number));
    }
}

void load_reading(Loader *loader, const YamlNode *item) {
    allow_keys(loader, item,
               "kind or unit as with without near not-near form not-form between values guess ");
    const YamlNode *kind = need(loader, item, "kind");
    Reading reading = {
        .kind = strcmp(kind->text, "none") == 0 ? NULL : as_kind(loader, kind),
        .units = as_unit_set(loader, need(loader, item, "unit")),
        .read_as = as_unit(loader, yaml_child(item, "as")),
        .label = as_term_test(loader, yaml_child(item, "with"), yaml_child(item, "without")),
        .context = as_term_test(loader, yaml_child(item, "near"), yaml_child(item, "not-near")),
        .forms = as_forms(loader, yaml_child(item, "form")),
        .not_forms = as_forms(loader, yaml_child(item, "not-form")),
        .is_guess = as_flag(loader, yaml_child(item, "guess")),
    };
    const YamlNode *others = yaml_child(item, "or");
    for (size_t i = 0; i < item_count(others); i++)
        reading.other_kinds =
            bits_or(reading.other_kinds, bits_of(as_kind(loader, item_at(others, i))->index));
    read_bounds(loader, item, &reading);
    for (size_t i = 0; reading.kind && i < loader->rules->units.count; i++) {
        const Unit *unit = reading.read_as ? reading.read_as : loader->rules->units.items[i];
        if ((reading.read_as || (reading.units & unit_bit(unit))) &&
            unit->dimension != unit_dimension(reading.kind->unit))
            refuse(loader, item->line, "units do not fit: %s cannot be given in %s", reading.kind->id,
                   unit->name);
    }
    for (unsigned unit = 0; unit <= loader->rules->units.count; unit++) {
        if (!(reading.units & (UINT64_C(1) << unit)))
            continue;
        UnitReadings *readings = &loader->rules->readings[unit];
        VEC_PUSH(loader->arena, readings->list, reading);
        for (size_t i = 0; i < reading.label.with.count; i++)
            readings->telling = bits_or(readings->telling, reading.label.with.items[i]);
    }
}
