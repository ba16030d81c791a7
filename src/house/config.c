#include "base/limits.h"
#include "base/spelling.h"
#include "house/house.h"
#include "input/input.h"
#include "rules/catalog.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <yaml.h>

/* In the order of FailLevel; all but the last are severities. */
static const char *const LEVELS[] = {"note", "warning", "error", "never"};

/* Only the first refusal is kept, so readers go on after one without checking for it. */
typedef struct {
    Arena *arena;
    HouseRules *house;
    yaml_document_t document;
    const char *refusal;
} Reader;

static const char *located(Arena *arena, const HouseRules *house, size_t line, const char *cause) {
    return arena_printf(arena, "%s:%zu: %s", house->path, line, cause);
}

static unsigned line_of(const yaml_node_t *node) {
    return (unsigned)node->start_mark.line + 1;
}

static void refuse(Reader *reader, const yaml_node_t *node, const char *cause) {
    if (!reader->refusal)
        reader->refusal = located(reader->arena, reader->house, line_of(node), cause);
}

static const yaml_node_t *node_at(Reader *reader, int index) {
    return yaml_document_get_node(&reader->document, index);
}

static bool is_blank(const yaml_node_t *node) {
    return node->type == YAML_SCALAR_NODE &&
           strspn((const char *)node->data.scalar.value, " \t\n") == node->data.scalar.length;
}

static const char *read_text(Reader *reader, const yaml_node_t *node, const char *what) {
    if (node->type != YAML_SCALAR_NODE || is_blank(node)) {
        refuse(reader, node, arena_printf(reader->arena, "%s must be a piece of text", what));
        return "";
    }
    size_t length = node->data.scalar.length;
    while (node->data.scalar.value[length - 1] == '\n')
        length--;
    return arena_copy(reader->arena, (const char *)node->data.scalar.value, length);
}

/* Returns NULL and the index of `name` among `names`, or why it is not there. */
static const char *choose(Arena *arena, const char *what, const char *name, const char *const *names,
                          size_t count, size_t *index) {
    Spelling spelling = {.arena = arena, .typed = name};
    for (size_t i = 0; i < count; i++) {
        if (strcmp(names[i], name) == 0) {
            *index = i;
            return NULL;
        }
        spelling_offer(&spelling, names[i]);
    }
    return arena_printf(arena, "there is no %s '%s'; %s", what, name, spelling_advice(&spelling));
}

static size_t read_choice(Reader *reader, const yaml_node_t *node, const char *what, const char *const *names,
                          size_t count) {
    size_t index = 0;
    const char *name = read_text(reader, node, arena_printf(reader->arena, "a %s", what));
    const char *cause = choose(reader->arena, what, name, names, count, &index);
    if (cause)
        refuse(reader, node, cause);
    return index;
}

/* A key with nothing after it counts as an empty collection. */
static bool has_type(Reader *reader, const yaml_node_t *node, yaml_node_type_t type, const char *complaint) {
    if (node && node->type != type && !is_blank(node))
        refuse(reader, node, complaint);
    return node && node->type == type;
}

/* Puts each key's value at the key's index in `values`. */
static void read_keys(Reader *reader, const yaml_node_t *node, const char *const *keys, size_t count,
                      const yaml_node_t **values) {
    if (!has_type(reader, node, YAML_MAPPING_NODE, "expected lines of the form 'key: value'"))
        return;
    for (const yaml_node_pair_t *pair = node->data.mapping.pairs.start; pair < node->data.mapping.pairs.top;
         pair++) {
        const yaml_node_t *key = node_at(reader, pair->key);
        size_t index = read_choice(reader, key, "key", keys, count);
        if (values[index])
            refuse(reader, key, arena_printf(reader->arena, "'%s' is given twice", keys[index]));
        values[index] = node_at(reader, pair->value);
    }
}

/* A path is taken from the folder of the house rules. A bare word that is no file there may be a profile. */
static void read_source(Reader *reader, const yaml_node_t *node) {
    const char *name = read_text(reader, node, "a rule source");
    const char *path =
        name[0] == '/' ? name : arena_printf(reader->arena, "%s%s", reader->house->folder, name);
    bool is_path = strpbrk(name, "/.") || access(path, F_OK) == 0;
    VEC_PUSH(reader->arena, reader->house->sources, is_path ? path : name);
}

static void read_severities(Reader *reader, const yaml_node_t *node) {
    if (!has_type(reader, node, YAML_MAPPING_NODE, "'severities' takes lines such as 'rounding: note'"))
        return;
    for (const yaml_node_pair_t *pair = node->data.mapping.pairs.start; pair < node->data.mapping.pairs.top;
         pair++) {
        const yaml_node_t *key = node_at(reader, pair->key);
        HouseSeverity entry = {.rule = read_text(reader, key, "a finding's name"),
                               .defined_at = line_of(key)};
        entry.severity =
            (rfa_severity)read_choice(reader, node_at(reader, pair->value), "severity", LEVELS, FAIL_NEVER);
        VEC_PUSH(reader->arena, reader->house->severities, entry);
    }
}

static unsigned read_line_number(Reader *reader, const yaml_node_t *node) {
    char *end = NULL;
    long number = strtol(read_text(reader, node, "'line'"), &end, 10);
    if (*end || number < 1 || number > INT_MAX)
        refuse(reader, node, "'line' must be a whole number from 1");
    return (unsigned)number;
}

static void read_waiver(Reader *reader, const yaml_node_t *node) {
    enum { RULE, REASON, FILE_PATTERN, FCC_ID, LINE, STATED, KEY_COUNT };
    static const char *const keys[KEY_COUNT] = {"rule", "reason", "file", "fcc-id", "line", "stated"};
    const yaml_node_t *values[KEY_COUNT] = {0};
    read_keys(reader, node, keys, KEY_COUNT, values);
    if (!values[RULE])
        refuse(reader, node, "a waiver needs a 'rule'");
    if (!values[REASON] || is_blank(values[REASON]))
        refuse(reader, node, "a waiver needs a 'reason'");
    const char *texts[KEY_COUNT] = {0};
    for (size_t i = 0; i < KEY_COUNT; i++)
        if (values[i])
            texts[i] = read_text(reader, values[i], arena_printf(reader->arena, "'%s'", keys[i]));
    Waiver waiver = {.rule = texts[RULE],
                     .reason = texts[REASON],
                     .file = texts[FILE_PATTERN],
                     .fcc_id = texts[FCC_ID],
                     .stated = texts[STATED],
                     .line = values[LINE] ? read_line_number(reader, values[LINE]) : 0,
                     .defined_at = line_of(node)};
    VEC_PUSH(reader->arena, reader->house->waivers, waiver);
}

static void read_list(Reader *reader, const yaml_node_t *node, const char *complaint,
                      void (*read_item)(Reader *, const yaml_node_t *)) {
    if (!has_type(reader, node, YAML_SEQUENCE_NODE, complaint))
        return;
    for (const yaml_node_item_t *item = node->data.sequence.items.start; item < node->data.sequence.items.top;
         item++)
        read_item(reader, node_at(reader, *item));
}

static void read_document(Reader *reader) {
    enum { RULES, SEVERITIES, WAIVERS, FAIL_ON, KEY_COUNT };
    static const char *const keys[KEY_COUNT] = {"rules", "severities", "waivers", "fail-on"};
    const yaml_node_t *values[KEY_COUNT] = {0};
    read_keys(reader, yaml_document_get_root_node(&reader->document), keys, KEY_COUNT, values);
    read_list(reader, values[RULES], "'rules' takes a list, such as [strict, our-limits.yaml]", read_source);
    read_severities(reader, values[SEVERITIES]);
    read_list(reader, values[WAIVERS], "'waivers' takes a list; start each waiver with '- '", read_waiver);
    if (values[FAIL_ON])
        reader->house->fail_on =
            (FailLevel)read_choice(reader, values[FAIL_ON], "level", LEVELS, COUNT_OF(LEVELS));
}

static const char *parse(Reader *reader, const unsigned char *bytes, size_t size) {
    yaml_parser_t parser;
    if (!yaml_parser_initialize(&parser))
        return "out of memory";
    yaml_parser_set_input_string(&parser, bytes, size);
    for (bool first = true, more = true; more && !reader->refusal; first = false) {
        if (!yaml_parser_load(&parser, &reader->document)) {
            reader->refusal = located(reader->arena, reader->house, parser.problem_mark.line + 1,
                                      arena_printf(reader->arena, "not valid YAML: %s", parser.problem));
            break;
        }
        const yaml_node_t *root = yaml_document_get_root_node(&reader->document);
        more = root != NULL;
        if (first)
            read_document(reader);
        else if (root && !is_blank(root))
            refuse(reader, root, "house rules are one YAML document; remove the '---' above");
        yaml_document_delete(&reader->document);
    }
    yaml_parser_delete(&parser);
    return reader->refusal;
}

static const char *folder_of(Arena *arena, const char *path) {
    const char *slash = strrchr(path, '/');
    char *folder = realpath(slash ? arena_copy(arena, path, (size_t)(slash + 1 - path)) : ".", NULL);
    const char *kept = arena_printf(arena, "%s/", !folder ? "." : folder[1] ? folder : "");
    free(folder);
    return kept;
}

/* FNV-1a. */
static uint64_t hash(const unsigned char *bytes, size_t size) {
    uint64_t sum = 0xCBF29CE484222325U;
    for (size_t i = 0; i < size; i++)
        sum = (sum ^ bytes[i]) * 0x100000001B3U;
    return sum;
}

const char *house_read(Arena *arena, const char *path, HouseRules *house) {
    *house = (HouseRules){.path = path, .folder = folder_of(arena, path), .fail_on = FAIL_ON_ERROR};
    const unsigned char *bytes = NULL;
    size_t size = 0;
    const char *cause = input_read_file(arena, path, &bytes, &size);
    if (cause)
        return arena_printf(arena, "%s: %s", path, cause);
    if (size > LIMIT_RULE_FILE_BYTES)
        return arena_printf(arena, "%s: house rules may have at most %d MiB", path,
                            LIMIT_RULE_FILE_BYTES >> 20);
    house->fingerprint = hash(bytes, size);
    return size ? parse(&(Reader){.arena = arena, .house = house}, bytes, size) : NULL;
}

const char *house_find(Arena *arena) {
    char *folder = getcwd(NULL, 0);
    const char *found = NULL;
    for (char *end = folder ? strchr(folder, '\0') : NULL; end && !found; end = strrchr(folder, '/')) {
        *end = '\0';
        const char *path = arena_printf(arena, "%s/rfaudit.yaml", folder);
        found = access(path, F_OK) == 0 ? path : NULL;
    }
    free(folder);
    return found;
}

const char *house_read_fail_level(Arena *arena, const char *name, FailLevel *level) {
    size_t index = *level;
    const char *cause = choose(arena, "level", name, LEVELS, COUNT_OF(LEVELS), &index);
    *level = (FailLevel)index;
    return cause;
}

static const char *unknown_finding(Arena *arena, const HouseRules *house, const rfa_rules *rules,
                                   const char *id, unsigned line) {
    Spelling spelling = {.arena = arena, .typed = id};
    const FindingInfo *finding;
    for (size_t i = 0; (finding = rules_finding_at(rules, i)); i++)
        spelling_offer(&spelling, finding->id);
    return located(arena, house, line,
                   arena_printf(arena, "there is no finding '%s'; %s", id, spelling_advice(&spelling)));
}

const char *house_apply(Arena *arena, const HouseRules *house, rfa_rules *rules) {
    for (size_t i = 0; i < house->severities.count; i++) {
        const HouseSeverity *entry = &house->severities.items[i];
        if (!rules_set_severity(rules, entry->rule, entry->severity))
            return unknown_finding(arena, house, rules, entry->rule, entry->defined_at);
    }
    for (size_t i = 0; i < house->waivers.count; i++) {
        const Waiver *waiver = &house->waivers.items[i];
        if (!rules_finding(rules, waiver->rule))
            return unknown_finding(arena, house, rules, waiver->rule, waiver->defined_at);
    }
    return NULL;
}
