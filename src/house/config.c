#include "base/ascii.h"
#include "base/hash.h"
#include "base/limits.h"
#include "base/spelling.h"
#include "house/house.h"
#include "input/input.h"
#include "rules/catalog.h"
#include "rules/yaml_tree.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* In the order of FailLevel; all but the last are severities. */
static const char *const LEVELS[] = {"note", "warning", "error", "never"};

/* Only the first refusal is kept, so readers go on after one without checking for it. */
typedef struct {
    Arena *arena;
    HouseRules *house;
    const char *refusal;
} Reader;

static const char *located(Arena *arena, const HouseRules *house, unsigned line, const char *cause) {
    return arena_printf(arena, "%s:%u: %s", house->path, line, cause);
}

static void refuse(Reader *reader, const YamlNode *node, const char *cause) {
    if (cause && !reader->refusal)
        reader->refusal = located(reader->arena, reader->house, node->line, cause);
}

static bool is_blank(const YamlNode *node) {
    return !node || (node->type == YAML_TEXT && !node->text[strspn(node->text, " \t\n")]);
}

/* NULL for a node that is not there. */
static const char *read_text(Reader *reader, const YamlNode *node) {
    if (!node)
        return NULL;
    if (node->type != YAML_TEXT || is_blank(node))
        refuse(reader, node, "expected a word or a line of text");
    size_t length = strlen(node->text);
    while (length && node->text[length - 1] == '\n')
        length--;
    return arena_copy(reader->arena, node->text, length);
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

/* A key with nothing after it counts as an empty collection. */
static void read_each(Reader *reader, const YamlNode *node, YamlType type, const char *complaint,
                      void (*read)(Reader *, const YamlNode *)) {
    if (is_blank(node))
        return;
    refuse(reader, node, node->type == type ? NULL : complaint);
    for (size_t i = 0; i < node->children.count; i++)
        read(reader, node->children.items[i]);
}

static void check_keys(Reader *reader, const YamlNode *node, const char *const *keys, size_t count) {
    if (node->type != YAML_MAP && !is_blank(node))
        refuse(reader, node, "expected lines of the form 'key: value'");
    for (size_t i = 0, index = 0; i < node->children.count; i++) {
        const YamlNode *child = node->children.items[i];
        refuse(reader, child, choose(reader->arena, "key", child->key, keys, count, &index));
    }
}

/* A path is taken from the folder of the house rules. A bare word that is no file there may be a profile. */
static void read_source(Reader *reader, const YamlNode *node) {
    const char *name = read_text(reader, node);
    const char *path =
        name[0] == '/' ? name : arena_printf(reader->arena, "%s%s", reader->house->folder, name);
    bool is_path = strpbrk(name, "/.") || access(path, F_OK) == 0;
    VEC_PUSH(reader->arena, reader->house->sources, is_path ? path : name);
}

static void read_severity(Reader *reader, const YamlNode *node) {
    size_t severity = 0;
    refuse(reader, node,
           choose(reader->arena, "severity", read_text(reader, node), LEVELS, FAIL_NEVER, &severity));
    VEC_PUSH(reader->arena, reader->house->severities,
             (HouseSeverity){node->key, (rfa_severity)severity, node->line});
}

static unsigned read_line_number(Reader *reader, const YamlNode *node) {
    if (!node)
        return 0;
    char *end = NULL;
    long number = strtol(node->text, &end, 10);
    if (*end || number < 1 || number > INT_MAX)
        refuse(reader, node, "'line' must be a whole number from 1");
    return (unsigned)number;
}

static void read_waiver(Reader *reader, const YamlNode *node) {
    static const char *const keys[] = {"rule", "reason", "file", "fcc-id", "line", "stated"};
    check_keys(reader, node, keys, COUNT_OF(keys));
    if (is_blank(yaml_child(node, "rule")))
        refuse(reader, node, "a waiver needs a 'rule'");
    if (is_blank(yaml_child(node, "reason")))
        refuse(reader, node, "a waiver needs a 'reason'");
    Waiver waiver = {.rule = read_text(reader, yaml_child(node, "rule")),
                     .reason = read_text(reader, yaml_child(node, "reason")),
                     .file = read_text(reader, yaml_child(node, "file")),
                     .fcc_id = read_text(reader, yaml_child(node, "fcc-id")),
                     .stated = read_text(reader, yaml_child(node, "stated")),
                     .line = read_line_number(reader, yaml_child(node, "line")),
                     .defined_at = node->line};
    VEC_PUSH(reader->arena, reader->house->waivers, waiver);
}

static const char *read_document(Reader *reader, const YamlNode *root) {
    static const char *const keys[] = {"rules", "severities", "waivers", "fail-on"};
    check_keys(reader, root, keys, COUNT_OF(keys));
    read_each(reader, yaml_child(root, "rules"), YAML_LIST,
              "'rules' takes a list, such as [strict, our-limits.yaml]", read_source);
    read_each(reader, yaml_child(root, "severities"), YAML_MAP,
              "'severities' takes lines such as 'rounding: note'", read_severity);
    read_each(reader, yaml_child(root, "waivers"), YAML_LIST,
              "'waivers' takes a list; start each waiver with '- '", read_waiver);
    const YamlNode *level = yaml_child(root, "fail-on");
    if (level)
        refuse(reader, level,
               house_read_fail_level(reader->arena, read_text(reader, level), &reader->house->fail_on));
    return reader->refusal;
}

/* Unlike a rule file, house rules may say nothing: that shields a folder from those above it. */
static bool holds_only_comments(const char *text, size_t size) {
    bool in_comment = false;
    for (size_t i = 0; i < size; i++) {
        in_comment = text[i] == '#' || (in_comment && text[i] != '\n');
        if (!in_comment && !ascii_space(text[i]))
            return false;
    }
    return true;
}

static const char *folder_of(Arena *arena, const char *path) {
    const char *slash = strrchr(path, '/');
    char *folder = realpath(slash ? arena_copy(arena, path, (size_t)(slash + 1 - path)) : ".", NULL);
    const char *kept = arena_printf(arena, "%s/", !folder ? "." : folder[1] ? folder : "");
    free(folder);
    return kept;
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
    const char *text = (const char *)bytes;
    house->fingerprint = hash_bytes(HASH_SEED, text, size);
    if (holds_only_comments(text, size))
        return NULL;
    unsigned line = 0;
    const YamlNode *root = yaml_tree_read(arena, text, size, &line, &cause);
    return root ? read_document(&(Reader){.arena = arena, .house = house}, root)
                : located(arena, house, line, cause);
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
