/* Gathers the rule files, and compiles them a section at a time, so that any file may use what another
 * defines. */
#include "rules/load.h"

#include "base/hash.h"
#include "base/limits.h"
#include "input/input.h"
#include "rules/builtin.h"
#include "rules/loader.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>

static const char builtin_origin[] = "built in";
static const char profile_folder[] = "profiles/";

static void load_definition(Loader *loader, const YamlNode *item) {
    set_named(loader, &loader->rules->definitions, item->key, as_text(loader, item));
}

static void check_definition(Loader *loader, const YamlNode *item) {
    as_formula(loader, item, &(Slots){0}, NULL);
}

static void load_setting(Loader *loader, const YamlNode *item) {
    as_number(loader, item);
    set_named(loader, &loader->rules->settings, item->key, item->text);
}

static void load_message(Loader *loader, const YamlNode *item) {
    set_named(loader, &loader->rules->messages, item->key, as_text(loader, item));
}

static rfa_severity as_severity(Loader *loader, const YamlNode *node) {
    for (rfa_severity severity = RFA_NOTE; severity <= RFA_ERROR; severity++)
        if (strcmp(node->text, rfa_severity_name(severity)) == 0)
            return severity;
    refuse(loader, node->line, "unknown severity '%s'; write error, warning or note", node->text);
}

static void load_finding(Loader *loader, const YamlNode *item) {
    allow_keys(loader, item, "severity harmless summary ");
    FindingRule *rule = rules_finding_rule(loader->rules, item->key);
    if (!rule) {
        if (!yaml_child(item, "summary"))
            refuse(loader, item->line, "unknown finding '%s'; a new one needs a summary", item->key);
        VEC_PUSH(loader->arena, loader->rules->findings, (FindingRule){.info.id = item->key});
        rule = &VEC_LAST(loader->rules->findings);
        need(loader, item, "severity");
    }
    if (yaml_child(item, "summary"))
        rule->info.summary = as_text(loader, yaml_child(item, "summary"));
    if (yaml_child(item, "severity"))
        rule->harmless = rule->info.severity = as_severity(loader, yaml_child(item, "severity"));
    if (yaml_child(item, "harmless"))
        rule->harmless = as_severity(loader, yaml_child(item, "harmless"));
}

static void load_yield(Loader *loader, const YamlNode *item) {
    loader->file->set->yields_to = rules_set(loader->rules, item->text);
    if (!loader->file->set->yields_to)
        refuse(loader, item->line, "unknown rule set '%s'", item->text);
}

static const struct Section {
    const char *key;
    YamlType type;
    void (*load)(Loader *loader, const YamlNode *item);
    void (*finish)(Loader *loader);
    bool later_files_first;
} sections[] = {
    {"settings", YAML_MAP, load_setting, NULL, false},
    {"findings", YAML_MAP, load_finding, NULL, false},
    {"messages", YAML_MAP, load_message, NULL, false},
    {"identifiers", YAML_MAP, load_identifier, NULL, false},
    {"units", YAML_MAP, load_unit, NULL, false},
    {"terms", YAML_MAP, load_term, NULL, false},
    {"names", YAML_MAP, load_name, NULL, false},
    {"detect", YAML_LIST, load_detect, find_known_terms, false},
    {"yields-to", YAML_TEXT, load_yield, NULL, false},
    {"conditions", YAML_MAP, load_condition, NULL, false},
    {"kinds", YAML_MAP, load_kind, NULL, false},
    {"inputs", YAML_MAP, load_input, find_known_kinds, false},
    {"readings", YAML_LIST, load_reading, NULL, true},
    {"definitions", YAML_MAP, load_definition, NULL, false},
    {"tables", YAML_MAP, load_grid, NULL, false},
    {"definitions", YAML_MAP, check_definition, NULL, false},
    {"limit-tables", YAML_LIST, load_bands, NULL, false},
    {"inputs", YAML_MAP, load_ways, NULL, false},
    {"relations", YAML_LIST, load_relation, NULL, false},
    {"equations", YAML_LIST, load_shape, NULL, false},
    {"checks", YAML_LIST, load_check, NULL, false},
    {"slips", YAML_LIST, load_slip, NULL, false},
};

static void compile_section(Loader *loader, const struct Section *section) {
    static const char *const type_names[] = {"text", "a list", "a map"};
    size_t count = loader->files.count;
    for (size_t f = 0; f < count; f++) {
        loader->file = &loader->files.items[section->later_files_first ? count - 1 - f : f];
        const RuleSetInfo *info = &loader->file->entry->info;
        loader->origin = info->origin == builtin_origin ? info->id : info->origin;
        const YamlNode *node = yaml_child(loader->file->root, section->key);
        if (node && node->type != section->type)
            refuse(loader, node->line, "'%s' must be %s", section->key, type_names[section->type]);
        for (size_t i = 0; i < item_count(node); i++)
            section->load(loader, item_at(node, i));
    }
    if (section->finish)
        section->finish(loader);
}

static const char *text_or(Loader *loader, const YamlNode *root, const char *key, const char *otherwise) {
    return yaml_child(root, key) ? as_text(loader, yaml_child(root, key)) : otherwise;
}

/* A file with the ID of an earlier set takes its place; one that `extends` it is added to it. */
static void place_file(Loader *loader, RuleFile file, unsigned line) {
    for (size_t i = 0; i < loader->files.count; i++) {
        RuleFile *earlier = &loader->files.items[i];
        if (strcmp(earlier->entry->info.id, file.entry->info.id) != 0)
            continue;
        if (!file.entry->info.extends) {
            *earlier->entry = *file.entry;
            earlier->root = file.root;
            return;
        }
        file.set = earlier->set;
        file.entry->info.is_method = file.set->info.is_method;
        break;
    }
    if (file.entry->info.extends && file.set == file.entry)
        refuse(loader, line, "there is no rule set '%s' to extend", file.entry->info.id);
    VEC_PUSH(loader->arena, loader->files, file);
    VEC_PUSH(loader->arena, loader->rules->sets, file.entry);
}

static void add_file(Loader *loader, const char *origin, const char *text, size_t length) {
    unsigned line = 0;
    const char *cause = NULL;
    if (length > LIMIT_RULE_FILE_BYTES)
        refuse(loader, 0, "a rule file may have at most %d bytes", LIMIT_RULE_FILE_BYTES);
    const YamlNode *root = yaml_tree_read(loader->arena, text, length, &line, &cause);
    if (!root)
        refuse(loader, line, "%s", cause);
    Buffer keys = {.arena = loader->arena};
    buffer_puts(&keys, "id extends title version cite method ");
    for (size_t i = 0; i < COUNT_OF(sections); i++)
        if (sections[i].load != check_definition && sections[i].load != load_ways)
            buffer_printf(&keys, "%s ", sections[i].key);
    allow_keys(loader, root, buffer_string(&keys));
    const YamlNode *extends = yaml_child(root, "extends");
    const YamlNode *id = extends ? extends : need(loader, root, "id");
    RuleSet *entry = ARENA_NEW(loader->arena, RuleSet);
    entry->info = (RuleSetInfo){.id = as_text(loader, id),
                                .title = text_or(loader, root, "title", ""),
                                .version = text_or(loader, root, "version", "1"),
                                .cite = text_or(loader, root, "cite", ""),
                                .origin = origin,
                                .yaml = arena_copy(loader->arena, text, length),
                                .is_method = as_flag(loader, yaml_child(root, "method")),
                                .extends = extends != NULL};
    loader->rules->fingerprint = hash_bytes(loader->rules->fingerprint, text, length);
    place_file(loader, (RuleFile){root, entry, entry}, id->line);
}

static void add_builtin(Loader *loader, const BuiltinFile *file) {
    loader->origin = file->name;
    add_file(loader, builtin_origin, (const char *)file->text, file->length);
}

static void add_path(Loader *loader, const char *path) {
    const unsigned char *bytes = NULL;
    size_t size = 0;
    loader->origin = arena_copy(loader->arena, path, strlen(path));
    const char *cause = input_read_file(loader->arena, path, &bytes, &size);
    if (cause)
        refuse(loader, 0, "%s", cause);
    add_file(loader, loader->origin, (const char *)bytes, size);
}

static int is_yaml(const struct dirent *entry) {
    const char *dot = strrchr(entry->d_name, '.');
    return entry->d_name[0] != '.' && dot && (strcmp(dot, ".yaml") == 0 || strcmp(dot, ".yml") == 0);
}

static int by_name(const struct dirent **a, const struct dirent **b) {
    return strcmp((*a)->d_name, (*b)->d_name);
}

static bool add_folder(Loader *loader, const char *folder) {
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, is_yaml, by_name);
    VEC(const char *) paths = {0};
    for (int i = 0; i < count; i++) {
        VEC_PUSH(loader->arena, paths, arena_printf(loader->arena, "%s/%s", folder, entries[i]->d_name));
        free(entries[i]);
    }
    free((void *)entries);
    loader->origin = folder;
    if (count == 0)
        refuse(loader, 0, "the folder holds no .yaml file");
    for (size_t i = 0; i < paths.count; i++)
        add_path(loader, paths.items[i]);
    return count > 0;
}

static void add_source(Loader *loader, const char *source) {
    const char *profile = arena_printf(loader->arena, "%s%s.yaml", profile_folder, source);
    for (const BuiltinFile *file = builtin_rule_files; file->name; file++) {
        if (strcmp(file->name, profile) == 0) {
            add_builtin(loader, file);
            return;
        }
    }
    if (!add_folder(loader, source))
        add_path(loader, source);
}

typedef struct {
    const char *const *paths;
    size_t count;
    const char *name, *text; /* a file in memory; NULL for none */
    size_t length;
} Sources;

static bool compile(Loader *loader, const Sources *sources) {
    if (setjmp(loader->refused))
        return false;
    for (const BuiltinFile *file = builtin_rule_files; file->name; file++)
        if (strncmp(file->name, profile_folder, strlen(profile_folder)) != 0)
            add_builtin(loader, file);
    for (size_t i = 0; i < sources->count; i++)
        add_source(loader, sources->paths[i]);
    if (sources->name) {
        loader->origin = arena_copy(loader->arena, sources->name, strlen(sources->name));
        add_file(loader, loader->origin, sources->text, sources->length);
    }
    for (size_t i = 0; i < COUNT_OF(sections); i++)
        compile_section(loader, &sections[i]);
    return true;
}

static rfa_rules *load(const Sources *sources, rfa_error *error) {
    rfa_error unused;
    rfa_rules *rules = calloc(1, sizeof *rules);
    if (!rules)
        abort();
    rules->fingerprint = HASH_SEED;
    Loader loader = {.rules = rules, .arena = &rules->arena, .error = error ? error : &unused};
    if (compile(&loader, sources))
        return rules;
    rfa_rules_free(rules);
    return NULL;
}

rfa_rules *rfa_rules_load(const char *const *sources, size_t count, rfa_error *error) {
    return load(&(Sources){.paths = sources, .count = count}, error);
}

rfa_rules *rules_load_text(const char *name, const char *text, size_t length, rfa_error *error) {
    return load(&(Sources){.name = name, .text = text, .length = length}, error);
}

void rfa_rules_free(rfa_rules *rules) {
    if (!rules)
        return;
    lexicon_free(&rules->lexicon);
    arena_free(&rules->arena);
    free(rules);
}
