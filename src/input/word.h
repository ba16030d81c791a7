/* In: the XML of a part of a DOCX. Out: its text.
 *
 * A blank line parts paragraphs and tables. A heading starts with "# ", a list item with "• ". A table row is
 * a line with a tab between cells and <br> inside them. Scripts are <sup> and <sub>; equations are in plain
 * notation.
 */
#ifndef RFA_INPUT_WORD_H
#define RFA_INPUT_WORD_H

#include "base/buffer.h"
#include "input/xml.h"

typedef enum { WORD_BASELINE, WORD_RAISED, WORD_LOWERED } WordScript;

/* What a style, or direct formatting, means for the text. */
typedef struct {
    const char *id;
    bool heading, listed, preformatted, hidden, symbol_font;
    WordScript script;
} WordStyle;

typedef struct {
    Buffer out;
    const char *error;                  /* the limit that was passed */
    VEC(WordStyle) styles;              /* sorted by ID */
    VEC(const XmlElement *) sections;   /* their properties, which name the headers and footers */
    VEC(const XmlElement *) text_boxes; /* those of the paragraph being written, which follow it */
    WordScript script;
    bool in_cell;
    bool joins_next;       /* the last paragraph's end is a tracked deletion */
    bool last_had_columns; /* the last paragraph was a row of a table made of tabs or spaces */
} WordWriter;

/* word_styles.c */
void word_read_styles(WordWriter *writer, const XmlElement *styles);
/* The style that paragraph or run properties name, with their own formatting on top. */
WordStyle word_style_of(const WordWriter *writer, const XmlElement *properties);
/* Whether a property such as <w:vanish/> is there and not switched off. */
bool word_is_on(const XmlElement *property);

/* word_text.c */
void word_write_blocks(WordWriter *writer, const XmlElement *parent);
void word_write_inline(WordWriter *writer, const XmlElement *element);
void word_start_block(WordWriter *writer);
void word_break_line(WordWriter *writer);
/* Tracked deletions, and what Word holds twice or does not show. */
bool word_is_left_out(const XmlElement *element);

/* word_table.c */
void word_write_table(WordWriter *writer, const XmlElement *table);

/* word_math.c */
void word_write_math(WordWriter *writer, const XmlElement *element);

static inline const char *word_value(const XmlElement *properties, const char *name) {
    const char *value = xml_attribute(xml_child(properties, name), "val");
    return value ? value : "";
}

#endif
