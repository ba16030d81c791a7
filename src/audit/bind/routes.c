/* Lists the routes by the rules' relations: each relation, with each likely choice of its inputs. */
#include "audit/auditor.h"

#include "base/hash.h"

enum {
    COST_SOFT = 20,
    COST_CONSTANT = 50,
    COST_OTHER_CONDITION = 40,
    COST_UNMENTIONED = 400,
    MOST_ROUTES = 96
};

void sort_options(Options *options) {
    for (size_t i = 1; i < options->count; i++) {
        Option option = options->items[i];
        size_t at = i;
        for (; at && options->items[at - 1].cost > option.cost; at--)
            options->items[at] = options->items[at - 1];
        options->items[at] = option;
    }
}

bool method_is_mentioned(const Auditor *auditor, const RuleSet *set) {
    if (auditor->method || !set->info.is_method)
        return !set->info.is_method || set == auditor->method;
    return bits_meet(auditor->text->terms, set->detect) &&
           !(set->yields_to && bits_meet(auditor->text->terms, set->yields_to->detect));
}

static bool condition_holds(const Auditor *auditor, const Quantity *claim, const Condition *condition) {
    const Record *record = claim->record;
    Bits near_to_far[] = {claim->terms, record->table ? record->terms : (Bits){0},
                          record->table ? record->table->terms : record->terms};
    for (size_t i = 0; i < COUNT_OF(near_to_far); i++) {
        bool has_term = bits_meet(near_to_far[i], condition->term);
        if (has_term != bits_meet(near_to_far[i], condition->unless))
            return has_term;
    }
    if (condition->by_sentence)
        return bits_has(auditor->exhibit->extraction->conditions,
                        (unsigned)(condition - auditor->rules->conditions.items));
    return !bits_meet(auditor->text->terms, condition->unless);
}

typedef struct {
    Auditor *auditor;
    const Relation *relation;
    Options inputs[LIMIT_FORMULA_INPUTS];
    const Value *chosen[LIMIT_FORMULA_INPUTS];
    Options *routes;
    size_t tried;
} Product;

static bool applies_twice(const Product *product) {
    const Relation *relation = product->relation;
    bool is_choice = relation->value->type == EXPR_MAX || relation->value->type == EXPR_MIN;
    for (size_t i = 1;
         relation->gives->family == product->auditor->rules->power && !is_choice && i < relation->slots.count;
         i++)
        if (product->chosen[0]->applied & product->chosen[i]->applied)
            return true;
    return false;
}

static void add_route(Product *product, Option route) {
    const Relation *relation = product->relation;
    size_t count = relation->slots.count;
    double numbers[LIMIT_FORMULA_INPUTS];
    product->tried++;
    if (applies_twice(product))
        return;
    for (size_t i = 0; relation->when && i < count; i++)
        numbers[i] = product->chosen[i]->versions[AS_PRINTED];
    if (relation->when && expr_evaluate(relation->when, numbers) == 0)
        return;
    /* A way that only names another kind adds nothing to its value. */
    bool is_alias = relation->value->type == EXPR_INPUT && !relation->gives->is_printed && !relation->says;
    route.value = is_alias ? product->chosen[relation->value->slot]
                           : formula_value(product->auditor, relation->value, relation->unit, product->chosen,
                                           count, relation);
    if (!isfinite(route.value->versions[AS_PRINTED]))
        return;
    VEC_PUSH(product->auditor->arena, *product->routes, route);
    if (!relation->prescribed)
        return;
    route.value = formula_value(product->auditor, relation->prescribed, relation->unit, product->chosen,
                                count, relation);
    route.reading = hash_add(route.reading, 1);
    route.cost++;
    VEC_PUSH(product->auditor->arena, *product->routes, route);
}

static void choose_inputs(Product *product, size_t slot, Option route) {
    if (slot == product->relation->slots.count) {
        add_route(product, route);
        return;
    }
    for (size_t i = 0; i < product->inputs[slot].count && product->tried < MOST_ROUTES; i++) {
        const Option *input = &product->inputs[slot].items[i];
        Option next = route;
        next.cost += slot ? input->cost / 2 : input->cost;
        next.reading = hash_add(route.reading, input->reading);
        next.tier = slot ? route.tier : input->tier;
        next.has_far_input |= input->has_far_input;
        next.is_soft |= input->is_soft;
        next.is_unsure |= input->is_unsure;
        next.is_unlikely |= input->is_unlikely;
        next.slip = route.slip ? route.slip : input->slip;
        next.fault = route.fault ? route.fault : input->fault;
        product->chosen[slot] = input->value;
        if (!(input->slip && route.slip))
            choose_inputs(product, slot + 1, next);
    }
}

static const Kind *lacking_kind(Auditor *auditor, const Relation *relation);

/* False only if no claim of this exhibit could find the kind, however far it looked. */
static bool is_obtainable(Auditor *auditor, const Kind *kind) {
    if (bits_has(auditor->asked_kinds, kind->index))
        return !bits_has(auditor->unobtainable_kinds, kind->index);
    /* Ways that lead back to the kind find it obtainable, which errs on the safe side. */
    auditor->asked_kinds = bits_or(auditor->asked_kinds, bits_of(kind->index));
    bool is_found =
        kind->is_printed ? auditor->by_kind[kind->index].count || kind->is_derived : !kind->relations.count;
    for (size_t i = 0; i < kind->relations.count && !kind->is_printed && !is_found; i++)
        is_found = !lacking_kind(auditor, kind->relations.items[i]);
    if (!is_found)
        auditor->unobtainable_kinds = bits_or(auditor->unobtainable_kinds, bits_of(kind->index));
    return is_found;
}

/* Saves looking for the other inputs of a relation that needs a kind which the exhibit lacks. */
static const Kind *lacking_kind(Auditor *auditor, const Relation *relation) {
    for (size_t i = 0; i < relation->slots.count; i++)
        if (!is_obtainable(auditor, slot_kind(auditor->rules, relation->slots.items[i])))
            return slot_kind(auditor->rules, relation->slots.items[i]);
    return NULL;
}

static bool find_inputs(const Scope *scope, Product *product) {
    const Relation *relation = product->relation;
    const Kind *lacking = lacking_kind(product->auditor, relation);
    for (size_t i = 0; i < relation->slots.count && !lacking; i++) {
        Scope inner = *scope;
        inner.own_only = relation->is_near || (scope->own_only && !i);
        inner.operands_only = scope->operands_only && !i;
        inner.method = relation->set->info.is_method ? relation->set : scope->method;
        product->inputs[i] = options_for(product->auditor, &inner, relation->slots.items[i]);
        lacking =
            product->inputs[i].count ? NULL : slot_kind(product->auditor->rules, relation->slots.items[i]);
    }
    if (lacking && scope->missing && !*scope->missing && lacking != product->auditor->rules->stated)
        *scope->missing = lacking;
    return !lacking;
}

static bool may_apply(const Auditor *auditor, const Scope *scope, const Relation *relation) {
    const RuleSet *set = relation->set;
    if (relation->condition && !bits_meet(auditor->text->terms, relation->condition->term))
        return false;
    if (!set->info.is_method || !relation->gives->is_printed)
        return true;
    if (auditor->method)
        return set == auditor->method;
    return !(scope->method && scope->method != set) &&
           !(set->yields_to && bits_meet(auditor->text->terms, set->yields_to->detect));
}

void add_routes_by(Auditor *auditor, const Scope *scope, const Relation *relation, int cost,
                   Options *routes) {
    if (!may_apply(auditor, scope, relation) || !term_test_passes(&relation->label, scope->claim->terms))
        return;
    Product product;
    product.auditor = auditor;
    product.relation = relation;
    product.routes = routes;
    product.tried = 0;
    if (!find_inputs(scope, &product))
        return;
    Option route = {.reading = hash_add(HASH_SEED, (uintptr_t)relation),
                    .cost = cost + (relation->slots.count ? 0 : COST_CONSTANT),
                    .tier = relation->slots.count ? TIER_OWN : TIER_FAR,
                    .is_soft = relation->is_soft,
                    .is_unlikely = relation->is_unlikely,
                    .slip = relation->slip ? relation : NULL,
                    .fault = relation->fault ? relation : NULL};
    if (relation->condition)
        route.cost += condition_holds(auditor, scope->claim, relation->condition) ? -COST_OTHER_CONDITION
                                                                                  : COST_OTHER_CONDITION;
    choose_inputs(&product, 0, route);
}

bool has_sure_route(const Options *routes, size_t first) {
    while (first < routes->count && routes->items[first].is_soft)
        first++;
    return first < routes->count;
}

bool has_sure_route_to(const Quantity *claim, const Options *routes, size_t first) {
    Choice choice;
    for (size_t i = first; i < routes->count; i++) {
        const Option *route = &routes->items[i];
        if (!route->is_soft && !route->is_unlikely && !route->slip && !route->fault &&
            route_fits(claim, route->value, &choice))
            return true;
    }
    return false;
}

/* The methods that the exhibit names come first. Another's formula must fit well to count. */
bool add_relation_routes(Auditor *auditor, const Scope *scope, const Kind *kind, Options *routes) {
    const Quantity *claim = scope->claim;
    Scope inner = *scope;
    inner.earlier_only =
        (kind->follows_inputs || (claim->kind && claim->kind->follows_inputs)) && !scope->looks_ahead;
    inner.open = bits_or(scope->open, bits_of(kind->index));
    size_t first = routes->count;
    bool has_rivals = (kind != claim->kind && (auditor->names_method || has_own_kind(claim))) ||
                      (kind->relations.count && (auditor->names_method || kind->reach > 0) &&
                       kind->relations.items[0]->set != VEC_LAST(kind->relations)->set);
    for (unsigned unnamed = 0; unnamed < (kind == claim->kind || !auditor->names_method ? 2U : 1U);
         unnamed++) {
        for (size_t i = 0; i < kind->relations.count; i++) {
            const Relation *relation = kind->relations.items[i];
            if (!(relation->printed_in & unit_bit(claim->unit)) ||
                method_is_mentioned(auditor, relation->set) == (bool)unnamed ||
                (relation->is_fallback && has_sure_route(routes, first)))
                continue;
            size_t from = routes->count;
            inner.own_only = scope->looks_ahead ||
                             (claim->cell && kind->follows_inputs && relation->is_soft && kind->is_measured);
            add_routes_by(auditor, &inner, relation,
                          (int)i + (unnamed ? COST_UNMENTIONED : 0) + (relation->is_soft ? COST_SOFT : 0),
                          routes);
            for (size_t at = from; at < routes->count; at++) {
                Option *route = &routes->items[at];
                route->is_unlikely |= unnamed && has_rivals;
                route->is_soft |= scope->looks_ahead || (unnamed && has_rivals) ||
                                  (kind->follows_inputs && route->tier == TIER_FAR) ||
                                  (kind->is_measured && !claim->cell);
            }
            if ((significant_digits(claim) > 1 || kind == claim->kind) &&
                has_sure_route_to(claim, routes, from))
                return true;
        }
    }
    return false;
}

/* An input that the scope reads and the formula does not is looked for anew; if it is missing, it is 0. */
bool is_in_scope(Auditor *auditor, Quantity *claim, const Value *route) {
    const Relation *relation = route->relation;
    double inputs[LIMIT_FORMULA_INPUTS];
    for (size_t i = 0; i < relation->scope_slots.count; i++) {
        Slot slot = relation->scope_slots.items[i];
        size_t own = 0;
        while (own < route->input_count && relation->slots.items[own].input != slot.input)
            own++;
        Options options =
            own < route->input_count ? (Options){0} : options_for(auditor, &(Scope){.claim = claim}, slot);
        inputs[i] = own < route->input_count ? route->inputs[own]->versions[AS_PRINTED] : 0;
        for (size_t at = 0; at < options.count; at++)
            inputs[i] = fmax(inputs[i], options.items[at].value->versions[AS_PRINTED]);
    }
    return !relation->scope || expr_evaluate(relation->scope, inputs) != 0;
}
