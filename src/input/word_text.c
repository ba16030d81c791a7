/* Paragraphs and the runs of text in them. */
#include "base/limits.h"
#include "input/messages.h"
#include "input/word.h"
#include "text/symbol_font.h"

#include <stdlib.h>
#include <utf8proc.h>

bool word_is_left_out(const XmlElement *element) {
    static const char *const names[] = {"del", "moveFrom", "Fallback", "pPr", "rPr", "sdtPr", "rt", "ctrlPr"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (xml_is(element, names[i]))
            return true;
    return false;
}

static bool ends_with(const Buffer *out, const char *suffix) {
    size_t length = strlen(suffix);
    return out->length >= length && memcmp(out->data + out->length - length, suffix, length) == 0;
}

static void set_script(WordWriter *writer, WordScript script) {
    static const char *const opening[] = {"", "<sup>", "<sub>"};
    static const char *const closing[] = {"", "</sup>", "</sub>"};
    if (script == writer->script)
        return;
    buffer_puts(&writer->out, closing[writer->script]);
    buffer_puts(&writer->out, opening[script]);
    writer->script = script;
}

void word_break_line(WordWriter *writer) {
    Buffer *out = &writer->out;
    set_script(writer, WORD_BASELINE);
    if (!writer->in_cell)
        buffer_putc(out, '\n');
    else if (out->length && !ends_with(out, "\t") && !ends_with(out, "\n") && !ends_with(out, "<br>"))
        buffer_puts(out, "<br>");
}

void word_start_block(WordWriter *writer) {
    while (writer->out.length && !ends_with(&writer->out, "\n\n"))
        buffer_putc(&writer->out, '\n');
    writer->last_had_columns = writer->joins_next = false;
}

/* ---- Runs ---- */

static void write_character(WordWriter *writer, int32_t code) {
    utf8proc_uint8_t bytes[4];
    if (code >= SYMBOL_FONT && code <= SYMBOL_FONT + 0xFF)
        code = symbol_font_character(code);
    if ((code < ' ' && (code != '\t' || writer->in_cell)) || !utf8proc_codepoint_valid(code))
        code = ' ';
    buffer_append(&writer->out, (const char *)bytes, (size_t)utf8proc_encode_char(code, bytes));
}

static void write_characters(WordWriter *writer, const char *text, bool symbol_font) {
    const utf8proc_uint8_t *at = (const utf8proc_uint8_t *)text;
    int32_t code = 0;
    for (utf8proc_ssize_t length = 0; *at && (length = utf8proc_iterate(at, -1, &code)) > 0; at += length)
        write_character(writer, symbol_font && code > ' ' && code <= 0xFF && code != 0xA0 ? SYMBOL_FONT + code
                                                                                          : code);
}

static void write_symbol(WordWriter *writer, const XmlElement *symbol) {
    const char *font = xml_attribute(symbol, "font");
    const char *digits = xml_attribute(symbol, "char");
    int32_t code = digits ? (int32_t)(strtoul(digits, NULL, 16) & 0xFFFF) : 0;
    int32_t position = code & 0xFF;
    if (font && strcmp(font, "Symbol") == 0)
        code = SYMBOL_FONT + position;
    else if (font && strcmp(font, "Wingdings") == 0 && position < 0xFC)
        code = position == 'x'                                            ? u'☒'
               : position == 'n'                                          ? u'■'
               : position == 0xA8 || (position >= 'o' && position <= 'r') ? u'☐'
                                                                          : u'▪';
    else if (font && strcmp(font, "Wingdings 2") == 0)
        code = position == 'P'                      ? u'✓'
               : position == 'R'                    ? u'☑'
               : position == 'S' || position == 'T' ? u'☒'
                                                    : u'☐';
    write_character(writer, code);
}

static void write_check_box(WordWriter *writer, const XmlElement *box) {
    const XmlElement *state = xml_child(box, "checked");
    buffer_puts(&writer->out, word_is_on(state ? state : xml_child(box, "default")) ? "☒" : "☐");
}

/* A footnote's mark is left out, since after a number it would read as an exponent. */
static void write_run(WordWriter *writer, const XmlElement *run) {
    WordStyle style = word_style_of(writer, xml_child(run, "rPr"));
    for (const XmlElement *piece = run->children; piece && !style.hidden; piece = piece->next) {
        if (xml_is(piece, "t") || xml_is(piece, "sym") || xml_is(piece, "noBreakHyphen"))
            set_script(writer, style.script);
        if (xml_is(piece, "t")) {
            write_characters(writer, piece->text, style.symbol_font);
        } else if (xml_is(piece, "sym")) {
            write_symbol(writer, piece);
        } else if (xml_is(piece, "noBreakHyphen")) {
            write_character(writer, '-');
        } else if (xml_is(piece, "tab") || xml_is(piece, "ptab")) {
            set_script(writer, WORD_BASELINE);
            write_character(writer, '\t');
        } else if (xml_is(piece, "br") || xml_is(piece, "cr")) {
            word_break_line(writer);
        } else {
            word_write_inline(writer, piece);
        }
    }
}

void word_write_inline(WordWriter *writer, const XmlElement *element) {
    if (word_is_left_out(element))
        return;
    if (xml_is(element, "r")) {
        write_run(writer, element);
    } else if (xml_is(element, "oMath") || xml_is(element, "oMathPara")) {
        set_script(writer, WORD_BASELINE);
        word_write_math(writer, element);
    } else if (xml_is(element, "txbxContent")) {
        VEC_PUSH(writer->out.arena, writer->text_boxes, element);
    } else if (xml_is(element, "checkBox")) {
        write_check_box(writer, element);
    } else {
        for (const XmlElement *child = element->children; child; child = child->next)
            word_write_inline(writer, child);
    }
}

/* ---- Paragraphs ---- */

static bool has_columns(const char *line, size_t length) {
    return memchr(line, '\t', length) || memchr(line, '|', length) || memmem(line, length, "   ", 3);
}

/* Paragraphs that are the rows of a table made of tabs or spaces get no blank line between them. */
static void write_body_paragraph(WordWriter *writer, const XmlElement *paragraph, WordStyle style) {
    Buffer *out = &writer->out;
    bool after_row = writer->last_had_columns;
    size_t previous_end = out->length;
    if (!writer->joins_next)
        word_start_block(writer);
    size_t start = out->length;
    if (start != previous_end || !start || ends_with(out, "\n"))
        buffer_puts(out, style.heading ? "# " : style.listed ? "• " : "");
    size_t contents = out->length;
    word_write_inline(writer, paragraph);
    set_script(writer, WORD_BASELINE);
    if (out->length == contents) {
        out->length = start;
        return;
    }
    writer->last_had_columns =
        style.preformatted || (!style.heading && has_columns(out->data + start, out->length - start));
    if (after_row && writer->last_had_columns && start == previous_end + 2)
        memmove(out->data + start - 1, out->data + start, out->length-- - start);
}

static void write_paragraph(WordWriter *writer, const XmlElement *paragraph) {
    const XmlElement *properties = xml_child(paragraph, "pPr");
    const XmlElement *mark = xml_child(properties, "rPr");
    const XmlElement *section = xml_child(properties, "sectPr");
    size_t first_box = writer->text_boxes.count;
    if (section)
        VEC_PUSH(writer->out.arena, writer->sections, section);
    if (writer->in_cell) {
        if (!writer->joins_next)
            word_break_line(writer);
        word_write_inline(writer, paragraph);
        set_script(writer, WORD_BASELINE);
    } else {
        write_body_paragraph(writer, paragraph, word_style_of(writer, properties));
    }
    writer->joins_next = xml_child(mark, "del") || xml_child(mark, "moveFrom");
    for (size_t i = first_box; i < writer->text_boxes.count; i++)
        word_write_blocks(writer, writer->text_boxes.items[i]);
    writer->text_boxes.count = first_box;
}

void word_write_blocks(WordWriter *writer, const XmlElement *parent) {
    for (const XmlElement *block = parent ? parent->children : NULL; block && !writer->error;
         block = block->next) {
        if (xml_is(block, "p") || xml_is(block, "oMathPara"))
            write_paragraph(writer, block);
        else if (xml_is(block, "tbl"))
            word_write_table(writer, block);
        else if (xml_is(block, "sectPr"))
            VEC_PUSH(writer->out.arena, writer->sections, block);
        else if (!word_is_left_out(block))
            word_write_blocks(writer, block);
        if (writer->out.length > LIMIT_UNPACKED_BYTES)
            writer->error = input_unpacks_too_large(writer->out.arena);
    }
}
