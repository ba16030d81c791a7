/* Loads the formulas: relations, the ways to an input, spelled-out equations, checks and slips. */
#include "rules/loader.h"

#include <string.h>

static const char relation_keys[] =
    "id gives value unit when prescribed scope scope-text printed-in with without if soft unlikely near "
    "fallback "
    "derives stands-alone slip fault say slips test cite unconfirmed examples ";

static void require_dimension(Loader *loader, const YamlNode *node, const Expr *expr, const Unit *unit,
                              const Kind *kind) {
    unsigned wanted = unit_dimension(kind->unit);
    if (expr &&
        (unit ? expr->dimension != DIMENSION_NONE || unit->dimension != wanted : expr->dimension != wanted))
        refuse(loader, node->line, "units do not fit: the formula must give %s in %s", kind->id,
               unit ? arena_printf(loader->arena, "%s as a plain number", unit->name)
                    : "its own dimension, or needs `unit`");
}

static const Expr *as_value(Loader *loader, const YamlNode *node, Relation *relation) {
    const Expr *expr = as_formula(loader, node, &relation->slots, relation->gives);
    require_dimension(loader, node, expr, relation->unit, relation->gives);
    return expr;
}

static const Condition *as_condition(Loader *loader, const YamlNode *node) {
    for (size_t i = 0; node && i < loader->rules->conditions.count; i++)
        if (strcmp(loader->rules->conditions.items[i].id, node->text) == 0)
            return &loader->rules->conditions.items[i];
    if (node)
        refuse(loader, node->line, "unknown condition '%s'", node->text);
    return NULL;
}

static const char *as_finding(Loader *loader, const YamlNode *node) {
    if (node && !rules_finding(loader->rules, node->text))
        refuse(loader, node->line, "unknown finding '%s'", node->text);
    return as_text(loader, node);
}

static const Test *as_test(Loader *loader, const YamlNode *node, const Kind *own) {
    if (!node)
        return NULL;
    allow_keys(loader, node, "title value limit unit secondary ");
    Test *test = ARENA_NEW(loader->arena, Test);
    test->title = as_text(loader, need(loader, node, "title"));
    test->value = as_formula(loader, need(loader, node, "value"), &test->slots, own);
    test->limit = as_formula(loader, need(loader, node, "limit"), &test->slots, own);
    test->unit = as_unit(loader, yaml_child(node, "unit"));
    test->is_secondary = as_flag(loader, yaml_child(node, "secondary"));
    if (test->value->dimension != test->limit->dimension ||
        unit_dimension(test->unit) != test->value->dimension)
        refuse(loader, node->line, "units do not fit: value, limit and unit must have one dimension");
    return test;
}

static const char *slot_name(Loader *loader, Slot slot) {
    static const char *const formats[] = {"", "total-", "product-", "roots-", "count-"};
    return arena_printf(loader->arena, "%s%s", formats[slot.gather], slot_kind(loader->rules, slot)->id);
}

static Example as_example(Loader *loader, const YamlNode *node, const Relation *relation) {
    Example example = {.inputs = ARENA_ARRAY(loader->arena, double, relation->slots.count),
                       .line = node->line};
    Buffer keys = {.arena = loader->arena};
    for (size_t i = 0; i < relation->slots.count; i++) {
        Slot slot = relation->slots.items[i];
        const Kind *kind = slot_kind(loader->rules, slot);
        const YamlNode *input = need(loader, node, slot_name(loader, slot));
        const Unit *unit = NULL;
        double number = as_amount(loader, input, &unit, &example.decimals);
        kind = kind == loader->rules->stated ? relation->gives : kind;
        if (slot.gather <= GATHER_TOTAL && unit_dimension(unit) != unit_dimension(kind->unit))
            refuse(loader, input->line, "units do not fit: %s cannot be '%s'", kind->id, input->text);
        example.inputs[i] = unit_to_base(unit, number);
        buffer_printf(&keys, "%s ", input->key);
    }
    buffer_puts(&keys, "value ");
    allow_keys(loader, node, buffer_string(&keys));
    example.expected = as_amount(loader, need(loader, node, "value"), &example.unit, &example.decimals);
    if (unit_dimension(example.unit) != unit_dimension(relation->gives->unit))
        refuse(loader, node->line, "units do not fit: the value is no %s", relation->gives->title);
    return example;
}

static void read_formulas(Loader *loader, const YamlNode *item, Relation *relation) {
    relation->unit = as_unit(loader, yaml_child(item, "unit"));
    relation->value = as_value(loader, need(loader, item, "value"), relation);
    relation->prescribed = as_value(loader, yaml_child(item, "prescribed"), relation);
    relation->when = as_formula(loader, yaml_child(item, "when"), &relation->slots, relation->gives);
    relation->scope = as_formula(loader, yaml_child(item, "scope"), &relation->scope_slots, relation->gives);
    relation->scope_text = relation->scope ? as_text(loader, need(loader, item, "scope-text")) : NULL;
    const YamlNode *slips = yaml_child(item, "slips");
    for (size_t i = 0; i < item_count(slips); i++) {
        const YamlNode *slip = item_at(slips, i);
        allow_keys(loader, slip, "value say ");
        VEC_PUSH(loader->arena, relation->slips,
                 (Slip){as_value(loader, need(loader, slip, "value"), relation),
                        as_text(loader, need(loader, slip, "say"))});
    }
    relation->test = as_test(loader, yaml_child(item, "test"), relation->gives);
    const YamlNode *examples = yaml_child(item, "examples");
    for (size_t i = 0; i < item_count(examples); i++)
        VEC_PUSH(loader->arena, relation->examples, as_example(loader, item_at(examples, i), relation));
}

static void read_options(Loader *loader, const YamlNode *item, Relation *relation) {
    if (yaml_child(item, "cite"))
        relation->cite = as_text(loader, yaml_child(item, "cite"));
    relation->unconfirmed = as_text(loader, yaml_child(item, "unconfirmed"));
    relation->printed_in = as_unit_set(loader, yaml_child(item, "printed-in"));
    relation->label = as_term_test(loader, yaml_child(item, "with"), yaml_child(item, "without"));
    relation->condition = as_condition(loader, yaml_child(item, "if"));
    relation->is_soft = as_flag(loader, yaml_child(item, "soft"));
    relation->is_unlikely = as_flag(loader, yaml_child(item, "unlikely"));
    relation->is_near = as_flag(loader, yaml_child(item, "near"));
    relation->is_fallback = as_flag(loader, yaml_child(item, "fallback"));
    relation->derives = as_flag(loader, yaml_child(item, "derives"));
    relation->stands_alone = as_flag(loader, yaml_child(item, "stands-alone"));
    relation->slip = as_text(loader, yaml_child(item, "slip"));
    relation->fault = as_finding(loader, yaml_child(item, "fault"));
    relation->says = as_text(loader, relation->fault ? need(loader, item, "say") : yaml_child(item, "say"));
}

/* A file that extends a set replaces a relation by giving its ID again. */
static void add_relation(Loader *loader, const YamlNode *item, const Kind *gives, const char *id) {
    rfa_rules *rules = loader->rules;
    const RuleSet *set = loader->file->set;
    Relation relation = {.id = id,
                         .cite = set->info.cite,
                         .set = set,
                         .origin = loader->origin,
                         .gives = gives,
                         .printed_in = UINT64_MAX};
    if (item->type == YAML_TEXT) {
        relation.value = as_value(loader, item, &relation);
    } else {
        allow_keys(loader, item, relation_keys);
        read_formulas(loader, item, &relation);
        read_options(loader, item, &relation);
    }
    rules->kinds.items[gives->index]->is_derived |= relation.derives;
    for (size_t i = 0; gives->is_printed && i < rules->relations.count; i++) {
        Relation *earlier = rules->relations.items[i];
        if (earlier->set == set && earlier->gives == gives && strcmp(earlier->id, id) == 0) {
            *earlier = relation;
            return;
        }
    }
    VEC_PUSH(loader->arena, rules->relations,
             memcpy(ARENA_NEW(loader->arena, Relation), &relation, sizeof relation));
    VEC_PUSH(loader->arena, rules->kinds.items[gives->index]->relations, VEC_LAST(rules->relations));
}

void load_relation(Loader *loader, const YamlNode *item) {
    allow_keys(loader, item, relation_keys);
    const YamlNode *gives = need(loader, item, "gives");
    for (size_t i = 0; i < item_count(gives); i++)
        add_relation(loader, item, as_kind(loader, item_at(gives, i)),
                     as_text(loader, need(loader, item, "id")));
}

void load_ways(Loader *loader, const YamlNode *item) {
    const YamlNode *ways = need(loader, item, "ways");
    for (size_t i = 0; i < item_count(ways); i++)
        add_relation(loader, item_at(ways, i), rules_kind(loader->rules, item->key), item->key);
}

void load_shape(Loader *loader, const YamlNode *item) {
    allow_keys(loader, item, "gives value unit needs-label ");
    Shape shape = {.gives = as_kind(loader, need(loader, item, "gives")),
                   .unit = as_unit(loader, yaml_child(item, "unit")),
                   .needs_label = as_flag(loader, yaml_child(item, "needs-label"))};
    shape.value = as_formula(loader, need(loader, item, "value"), &shape.slots, NULL);
    require_dimension(loader, item, shape.value, shape.unit, shape.gives);
    shape.slot_units = ARENA_ARRAY(loader->arena, const Unit *, shape.slots.count);
    ExprList steps = {0};
    expr_list_steps(loader->arena, shape.value, &steps);
    for (size_t i = 0; i < steps.count; i++)
        if (steps.items[i]->type == EXPR_INPUT)
            shape.slot_units[steps.items[i]->slot] = steps.items[i]->unit;
    VEC_PUSH(loader->arena, loader->rules->shapes, shape);
}

void load_check(Loader *loader, const YamlNode *item) {
    allow_keys(loader, item, "finding each with without own fails say cite ");
    const char *cite = as_text(loader, yaml_child(item, "cite"));
    Check check = {.finding = as_finding(loader, need(loader, item, "finding")),
                   .message = as_text(loader, need(loader, item, "say")),
                   .cite = cite ? cite : "",
                   .is_own = as_flag(loader, yaml_child(item, "own")),
                   .each = as_kind(loader, need(loader, item, "each")),
                   .label = as_term_test(loader, yaml_child(item, "with"), yaml_child(item, "without"))};
    check.fails = as_formula(loader, need(loader, item, "fails"), &check.slots, check.each);
    VEC_PUSH(loader->arena, loader->rules->checks, check);
}

static Meaning slip_meaning(const void *context, const char *name) {
    (void)context;
    return (Meaning){.is_input = strcmp(name, "right") == 0 || strcmp(name, "twin") == 0,
                     .input = *name == 't'};
}

static const Unit *no_unit(const void *context, const char *name) {
    (void)context;
    (void)name;
    return NULL;
}

void load_slip(Loader *loader, const YamlNode *item) {
    allow_keys(loader, item, "value took for say ");
    const char *says = as_text(loader, need(loader, item, "say"));
    if (!yaml_child(item, "value")) {
        VEC_PUSH(loader->arena, loader->rules->mixups,
                 (Mixup){as_unit(loader, need(loader, item, "took")),
                         as_unit(loader, need(loader, item, "for")), says});
        return;
    }
    Slots slots = {0};
    VEC_PUSH(loader->arena, slots, (Slot){0, GATHER_ONE});
    VEC_PUSH(loader->arena, slots, (Slot){1, GATHER_ONE});
    const char *cause = NULL;
    const char *text = as_text(loader, yaml_child(item, "value"));
    const Expr *value =
        formula_parse(loader->arena, text, &(Names){slip_meaning, no_unit, NULL}, &slots, &cause);
    if (!value || slots.count > 2)
        refuse(loader, item->line, "bad formula: %s", value ? "a slip reads only `right` and `twin`" : cause);
    VEC_PUSH(loader->arena, loader->rules->slips, (Slip){value, says});
}
