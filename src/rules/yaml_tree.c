#include "rules/yaml_tree.h"

#include "base/limits.h"

#include <stdbool.h>
#include <string.h>
#include <yaml.h>

typedef struct {
    Arena *arena;
    yaml_parser_t parser;
    unsigned line;
    const char *cause;
} Reader;

static YamlNode *refuse(Reader *reader, const char *cause) {
    reader->cause = reader->cause ? reader->cause : cause;
    return NULL;
}

/* Makes a node, without children, of the next event that opens one. NULL at the end of a collection. */
static YamlNode *open_node(Reader *reader) {
    yaml_event_t event;
    if (!yaml_parser_parse(&reader->parser, &event)) {
        reader->line = (unsigned)reader->parser.problem_mark.line + 1;
        const char *problem = reader->parser.problem;
        return refuse(reader, arena_printf(reader->arena, "bad YAML: %s", problem ? problem : "unreadable"));
    }
    yaml_event_type_t type = event.type;
    reader->line = (unsigned)event.start_mark.line + 1;
    YamlNode node = {type == YAML_SCALAR_EVENT          ? YAML_TEXT
                     : type == YAML_MAPPING_START_EVENT ? YAML_MAP
                                                        : YAML_LIST,
                     reader->line,
                     "",
                     "",
                     {0}};
    if (type == YAML_SCALAR_EVENT)
        node.text =
            arena_copy(reader->arena, (const char *)event.data.scalar.value, event.data.scalar.length);
    yaml_event_delete(&event);
    if (type == YAML_STREAM_START_EVENT || type == YAML_DOCUMENT_START_EVENT ||
        type == YAML_DOCUMENT_END_EVENT)
        return open_node(reader);
    if (type == YAML_ALIAS_EVENT)
        return refuse(reader, "YAML aliases are not supported; use `definitions`");
    if (type != YAML_SCALAR_EVENT && type != YAML_MAPPING_START_EVENT && type != YAML_SEQUENCE_START_EVENT)
        return NULL;
    return memcpy(ARENA_NEW(reader->arena, YamlNode), &node, sizeof node);
}

static YamlNode *read_node(Reader *reader, unsigned depth) {
    if (depth > LIMIT_NESTING)
        return refuse(reader, arena_printf(reader->arena, "nested more than %d deep", LIMIT_NESTING));
    YamlNode *node = open_node(reader);
    for (YamlNode *child = NULL; node && node->type != YAML_TEXT && (child = read_node(reader, depth + 1));) {
        if (node->type == YAML_MAP) {
            const YamlNode *key = child;
            if (key->type != YAML_TEXT || yaml_child(node, key->text))
                return refuse(
                    reader, arena_printf(reader->arena, "key '%s' is given twice, or is no text", key->text));
            child = read_node(reader, depth + 1);
            if (!child)
                return refuse(reader, "a key has no value");
            child->key = key->text;
            child->line = key->line;
        }
        VEC_PUSH(reader->arena, node->children, child);
    }
    return reader->cause ? NULL : node;
}

YamlNode *yaml_tree_read(Arena *arena, const char *text, size_t length, unsigned *line, const char **cause) {
    Reader reader = {.arena = arena, .line = 1};
    yaml_parser_initialize(&reader.parser);
    yaml_parser_set_input_string(&reader.parser, (const unsigned char *)text, length);
    YamlNode *root = read_node(&reader, 0);
    if (!root)
        refuse(&reader, "the file is empty");
    else if (open_node(&reader))
        refuse(&reader, "a file holds one YAML document");
    yaml_parser_delete(&reader.parser);
    *line = reader.line;
    *cause = reader.cause;
    return reader.cause ? NULL : root;
}

const YamlNode *yaml_child(const YamlNode *map, const char *key) {
    for (size_t i = 0; map && map->type == YAML_MAP && i < map->children.count; i++)
        if (strcmp(map->children.items[i]->key, key) == 0)
            return map->children.items[i];
    return NULL;
}
