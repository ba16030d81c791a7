/* A YAML file as a tree in an arena, with the line of every node. */
#ifndef RFA_RULES_YAML_TREE_H
#define RFA_RULES_YAML_TREE_H

#include "base/arena.h"

typedef enum { YAML_TEXT, YAML_LIST, YAML_MAP } YamlType;

typedef struct YamlNode {
    YamlType type;
    unsigned line;
    const char *key;  /* under which a map holds it */
    const char *text; /* "" for a list or a map */
    VEC(struct YamlNode *) children;
} YamlNode;

/* Returns NULL with the line and the cause. */
YamlNode *yaml_tree_read(Arena *arena, const char *text, size_t length, unsigned *line, const char **cause);
/* NULL if `map` is NULL or lacks the key. */
const YamlNode *yaml_child(const YamlNode *map, const char *key);

#endif
