/* Word's equations, in the plain notation with LaTeX's ^{} and _{}. */
#include "input/word.h"

static void write_children(WordWriter *writer, const XmlElement *parent) {
    for (const XmlElement *child = parent ? parent->children : NULL; child; child = child->next)
        word_write_math(writer, child);
}

/* An empty argument leaves no marks behind. */
static void write_between(WordWriter *writer, const char *open, const XmlElement *argument,
                          const char *close) {
    size_t start = writer->out.length;
    buffer_puts(&writer->out, open);
    write_children(writer, argument);
    if (writer->out.length == start + strlen(open))
        writer->out.length = start;
    else
        buffer_puts(&writer->out, close);
}

static void write_scripts(WordWriter *writer, const XmlElement *element) {
    write_between(writer, "_{", xml_child(element, "sub"), "}");
    write_between(writer, "^{", xml_child(element, "sup"), "}");
}

/* A sign is one character; longer ones would be repeated for each part of a list. */
static const char *sign(const XmlElement *properties, const char *name, const char *usual) {
    const char *value = word_value(properties, name);
    return xml_child(properties, name) && strlen(value) <= 4 ? value : usual;
}

/* Writes the children called `name`, with `separator` between them; NULL is a line break. */
static void write_list(WordWriter *writer, const XmlElement *parent, const char *name,
                       const char *separator) {
    bool first = true;
    for (const XmlElement *child = parent->children; child; child = child->next) {
        if (!xml_is(child, name))
            continue;
        if (!first && separator)
            buffer_puts(&writer->out, separator);
        else if (!first)
            word_break_line(writer);
        word_write_math(writer, child);
        first = false;
    }
}

static void write_fraction(WordWriter *writer, const XmlElement *fraction) {
    write_between(writer, "((", xml_child(fraction, "num"), ")");
    write_between(writer, "/(", xml_child(fraction, "den"), "))");
}

static void write_root(WordWriter *writer, const XmlElement *root) {
    size_t start = writer->out.length;
    write_between(writer, "root[", xml_child(root, "deg"), "]");
    if (strcmp(buffer_string(&writer->out) + start, "root[2]") == 0)
        writer->out.length = start;
    write_between(writer, writer->out.length == start ? "√(" : "(", xml_child(root, "e"), ")");
}

static void write_brackets(WordWriter *writer, const XmlElement *brackets) {
    const XmlElement *properties = xml_child(brackets, "dPr");
    buffer_puts(&writer->out, sign(properties, "begChr", "("));
    write_list(writer, brackets, "e", sign(properties, "sepChr", "|"));
    buffer_puts(&writer->out, sign(properties, "endChr", ")"));
}

/* In an array of equations, & only marks where the rows align. */
static void write_array(WordWriter *writer, const XmlElement *array) {
    size_t start = writer->out.length;
    write_list(writer, array, "e", NULL);
    for (size_t i = start; i < writer->out.length; i++)
        if (writer->out.data[i] == '&')
            writer->out.data[i] = ' ';
}

void word_write_math(WordWriter *writer, const XmlElement *element) {
    const XmlElement *base = xml_child(element, "e");
    if (word_is_left_out(element))
        return;
    if (xml_is(element, "r")) {
        word_write_inline(writer, element);
    } else if (xml_is(element, "f")) {
        write_fraction(writer, element);
    } else if (xml_is(element, "rad")) {
        write_root(writer, element);
    } else if (xml_is(element, "d")) {
        write_brackets(writer, element);
    } else if (xml_is(element, "sSup") || xml_is(element, "sSub") || xml_is(element, "sSubSup")) {
        write_children(writer, base);
        write_scripts(writer, element);
    } else if (xml_is(element, "nary")) {
        buffer_puts(&writer->out, sign(xml_child(element, "naryPr"), "chr", "∫"));
        write_scripts(writer, element);
        write_between(writer, " ", base, "");
    } else if (xml_is(element, "func")) {
        write_children(writer, xml_child(element, "fName"));
        write_between(writer, xml_child(base, "d") ? "" : " ", base, "");
    } else if (xml_is(element, "eqArr")) {
        write_array(writer, element);
    } else if (xml_is(element, "m")) {
        write_list(writer, element, "mr", NULL);
    } else if (xml_is(element, "mr")) {
        write_list(writer, element, "e", " ");
    } else if (xml_is(element, "oMathPara")) {
        write_list(writer, element, "oMath", NULL);
    } else {
        write_children(writer, element);
    }
}
