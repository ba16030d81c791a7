/* In: XML, piece by piece. Out: a tree of its elements, by their names without a namespace. */
#ifndef RFA_INPUT_XML_H
#define RFA_INPUT_XML_H

#include "base/arena.h"

#include <stdbool.h>
#include <string.h>

typedef struct XmlElement XmlElement;
struct XmlElement {
    const char *name;
    const char *attributes; /* name, NUL, value, NUL, and so on up to an empty name */
    const char *text;       /* of an element without children; otherwise "" */
    XmlElement *children, *next;
};

/* Fills `buffer` and returns how many bytes it gave: 0 at the end, negative on failure. */
typedef long XmlSource(void *context, char *buffer, size_t size);

typedef enum { XML_TREE_READ, XML_TREE_MALFORMED, XML_TREE_TOO_DEEP } XmlOutcome;

/* A document type declaration counts as malformed: Word writes none, and its entities can expand without end.
 */
XmlOutcome xml_read(Arena *arena, XmlSource *source, void *context, const XmlElement **root);

/* These take NULL for an element, and return NULL for what is not there. */
const XmlElement *xml_child(const XmlElement *element, const char *name);
const char *xml_attribute(const XmlElement *element, const char *name);

static inline bool xml_is(const XmlElement *element, const char *name) {
    return element->name[0] == name[0] && strcmp(element->name, name) == 0;
}

#endif
