/* Reading values out of rule files. Private to the rules stage.
 *
 * Every function here either returns what was asked for or refuses the file, which jumps out of the load. */
#ifndef RFA_RULES_LOADER_H
#define RFA_RULES_LOADER_H

#include "rules/rules.h"
#include "rules/yaml_tree.h"

#include <setjmp.h>

typedef struct {
    const YamlNode *root;
    RuleSet *entry; /* this file */
    RuleSet *set;   /* the set that it is, or extends */
} RuleFile;

typedef struct {
    rfa_rules *rules;
    Arena *arena;
    VEC(RuleFile) files;
    const RuleFile *file; /* being read */
    const char *origin;
    rfa_error *error;
    jmp_buf refused;
} Loader;

__attribute__((noreturn, format(printf, 3, 4))) void refuse(Loader *loader, unsigned line, const char *format,
                                                            ...);

/* The children of a list or a map; a text counts as a list of itself, and NULL as empty. */
size_t item_count(const YamlNode *node);
const YamlNode *item_at(const YamlNode *node, size_t index);

/* `keys` is a list with a space after each. */
void allow_keys(Loader *loader, const YamlNode *map, const char *keys);
const YamlNode *need(Loader *loader, const YamlNode *map, const char *key);
/* These take NULL for an absent key, and return NULL, false or nothing for it. */
const char *as_text(Loader *loader, const YamlNode *node);
bool as_flag(Loader *loader, const YamlNode *node);
const Unit *as_unit(Loader *loader, const YamlNode *node);
const Kind *as_kind(Loader *loader, const YamlNode *node);
Bits as_terms(Loader *loader, const YamlNode *node);
uint64_t as_unit_set(Loader *loader, const YamlNode *node);
TermTest as_term_test(Loader *loader, const YamlNode *with, const YamlNode *without);
double as_number(Loader *loader, const YamlNode *node);
/* "5 mm" or "0.945", as a number in a unit, which may be NULL. */
double as_amount(Loader *loader, const YamlNode *node, const Unit **unit, int *decimals);
/* `own` is the kind that `stated` and `result` have there; it may be NULL. */
const Expr *as_formula(Loader *loader, const YamlNode *node, Slots *slots, const Kind *own);
void set_named(Loader *loader, NamedList *list, const char *name, const char *text);

/* Each reads one item of a section. */
void load_unit(Loader *loader, const YamlNode *item);
void load_term(Loader *loader, const YamlNode *item);
void load_name(Loader *loader, const YamlNode *item);
void load_detect(Loader *loader, const YamlNode *item);
void load_condition(Loader *loader, const YamlNode *item);
void load_kind(Loader *loader, const YamlNode *item);
void load_reading(Loader *loader, const YamlNode *item);
void load_identifier(Loader *loader, const YamlNode *item);
void load_input(Loader *loader, const YamlNode *item);
void load_ways(Loader *loader, const YamlNode *item);
void load_relation(Loader *loader, const YamlNode *item);
void load_shape(Loader *loader, const YamlNode *item);
void load_check(Loader *loader, const YamlNode *item);
void load_grid(Loader *loader, const YamlNode *item);
void load_bands(Loader *loader, const YamlNode *item);
void load_slip(Loader *loader, const YamlNode *item);
/* After the sections that they finish. */
void find_known_terms(Loader *loader);
void find_known_kinds(Loader *loader);

#endif
