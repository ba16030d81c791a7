#include "base/ascii.h"
#include "input/word.h"

#include <stdlib.h>

bool word_is_on(const XmlElement *property) {
    const char *value = xml_attribute(property, "val");
    return property &&
           (!value || (strcmp(value, "0") != 0 && strcmp(value, "false") != 0 && strcmp(value, "off") != 0));
}

static void apply_properties(WordStyle *style, const XmlElement *properties) {
    for (const XmlElement *property = properties ? properties->children : NULL; property;
         property = property->next) {
        const char *value = xml_attribute(property, "val");
        if (xml_is(property, "vanish"))
            style->hidden = word_is_on(property);
        else if (xml_is(property, "numPr"))
            style->listed = strcmp(word_value(property, "numId"), "0") != 0;
        else if (xml_is(property, "outlineLvl") && value)
            style->heading = strcmp(value, "9") != 0; /* 9 is body text */
        else if (xml_is(property, "rFonts") && xml_attribute(property, "ascii"))
            style->symbol_font = strcmp(xml_attribute(property, "ascii"), "Symbol") == 0;
        else if (xml_is(property, "vertAlign") && value)
            style->script = strcmp(value, "superscript") == 0 ? WORD_RAISED
                            : strcmp(value, "subscript") == 0 ? WORD_LOWERED
                                                              : WORD_BASELINE;
    }
}

/* Style IDs are translated; the names of built-in styles are English in every Word. */
static bool is_named(const char *name, const char *prefix) {
    for (; *prefix; name++, prefix++)
        if (ascii_lower(*name) != *prefix)
            return false;
    return true;
}

static int compare_styles(const void *left, const void *right) {
    return strcmp(((const WordStyle *)left)->id, ((const WordStyle *)right)->id);
}

void word_read_styles(WordWriter *writer, const XmlElement *styles) {
    for (const XmlElement *element = styles ? styles->children : NULL; element; element = element->next) {
        const char *name = word_value(element, "name");
        WordStyle style = {
            .id = xml_attribute(element, "styleId"),
            .heading = is_named(name, "heading ") || is_named(name, "title"),
            .preformatted = is_named(name, "preformatted") || is_named(name, "plain text") ||
                            is_named(name, "html preformatted"),
        };
        apply_properties(&style, xml_child(element, "pPr"));
        apply_properties(&style, xml_child(element, "rPr"));
        if (style.id)
            VEC_PUSH(writer->out.arena, writer->styles, style);
    }
    if (writer->styles.count)
        qsort(writer->styles.items, writer->styles.count, sizeof(WordStyle), compare_styles);
}

WordStyle word_style_of(const WordWriter *writer, const XmlElement *properties) {
    WordStyle style = {
        .id = word_value(properties, properties && xml_is(properties, "pPr") ? "pStyle" : "rStyle")};
    const WordStyle *named =
        *style.id && writer->styles.count
            ? bsearch(&style, writer->styles.items, writer->styles.count, sizeof style, compare_styles)
            : NULL;
    if (named)
        style = *named;
    else
        style.heading = is_named(style.id, "heading");
    apply_properties(&style, properties);
    return style;
}
