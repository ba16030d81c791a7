#include "input/xml.h"

#include "base/buffer.h"
#include "base/limits.h"

#include <expat.h>

typedef struct {
    Arena *arena;
    XML_Parser parser;
    XmlOutcome outcome;
    size_t depth;
    XmlElement *open[LIMIT_NESTING + 1];
    XmlElement **link[LIMIT_NESTING + 1]; /* where the next element of each depth goes */
    Buffer text;
} TreeBuilder;

/* Prefixes are arbitrary, and the namespaces differ between strict and transitional DOCX. */
static const char *local_name(const char *name) {
    const char *colon = strrchr(name, ':');
    return colon && colon[1] ? colon + 1 : name;
}

static void stop(TreeBuilder *builder, XmlOutcome outcome) {
    builder->outcome = outcome;
    XML_StopParser(builder->parser, XML_FALSE);
}

static void start_element(void *context, const char *name, const char **attributes) {
    TreeBuilder *builder = context;
    if (builder->depth == LIMIT_NESTING) {
        stop(builder, XML_TREE_TOO_DEEP);
        return;
    }
    Buffer *strings = &builder->text;
    strings->length = 0;
    name = local_name(name);
    buffer_append(strings, name, strlen(name) + 1);
    for (size_t i = 0; attributes[i]; i++) {
        const char *string = i % 2 ? attributes[i] : local_name(attributes[i]);
        buffer_append(strings, string, strlen(string) + 1);
    }
    const char *copy = arena_copy(builder->arena, strings->data, strings->length);
    strings->length = 0;
    XmlElement *element = ARENA_NEW(builder->arena, XmlElement);
    *element = (XmlElement){.name = copy, .attributes = copy + strlen(name) + 1, .text = ""};
    *builder->link[builder->depth] = element;
    builder->link[builder->depth] = &element->next;
    builder->open[++builder->depth] = element;
    builder->link[builder->depth] = &element->children;
}

static void end_element(void *context, const char *name) {
    (void)name;
    TreeBuilder *builder = context;
    if (builder->outcome != XML_TREE_READ)
        return;
    XmlElement *element = builder->open[builder->depth--];
    if (!element->children && builder->text.length)
        element->text = arena_copy(builder->arena, builder->text.data, builder->text.length);
    builder->text.length = 0;
}

static void add_text(void *context, const char *text, int length) {
    TreeBuilder *builder = context;
    buffer_append(&builder->text, text, (size_t)length);
}

static void refuse_doctype(void *context, const char *name, const char *system_id, const char *public_id,
                           int subset) {
    (void)name, (void)system_id, (void)public_id, (void)subset;
    stop(context, XML_TREE_MALFORMED);
}

XmlOutcome xml_read(Arena *arena, XmlSource *source, void *context, const XmlElement **root) {
    XmlElement *first = NULL;
    TreeBuilder builder = {
        .arena = arena, .parser = XML_ParserCreate(NULL), .link = {&first}, .text = {.arena = arena}};
    *root = NULL;
    if (!builder.parser)
        return XML_TREE_MALFORMED;
    XML_SetUserData(builder.parser, &builder);
    XML_SetElementHandler(builder.parser, start_element, end_element);
    XML_SetCharacterDataHandler(builder.parser, add_text);
    XML_SetStartDoctypeDeclHandler(builder.parser, refuse_doctype);
    /* Expat reads an unfinished token again with each piece; pieces that double keep that linear. */
    long count = 1;
    for (int piece = 16 << 10; count > 0 && builder.outcome == XML_TREE_READ;) {
        char *buffer = XML_GetBuffer(builder.parser, piece);
        count = buffer ? source(context, buffer, (size_t)piece) : -1;
        bool parsed = count >= 0 && XML_ParseBuffer(builder.parser, (int)count, count == 0) == XML_STATUS_OK;
        if (!parsed && builder.outcome == XML_TREE_READ)
            builder.outcome = XML_TREE_MALFORMED;
        if (count == piece && piece < LIMIT_UNPACKED_BYTES / 8)
            piece *= 2;
    }
    XML_ParserFree(builder.parser);
    if (builder.outcome == XML_TREE_READ)
        *root = first;
    return builder.outcome;
}

const XmlElement *xml_child(const XmlElement *element, const char *name) {
    const XmlElement *child = element ? element->children : NULL;
    while (child && !xml_is(child, name))
        child = child->next;
    return child;
}

const char *xml_attribute(const XmlElement *element, const char *name) {
    for (const char *at = element ? element->attributes : ""; *at;) {
        const char *value = at + strlen(at) + 1;
        if (strcmp(at, name) == 0)
            return value;
        at = value + strlen(value) + 1;
    }
    return NULL;
}
