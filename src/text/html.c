/* HTML tags and entities. Only known names count, so that "<5" and "a<b and c>d" stay comparisons. */
#include "base/ascii.h"
#include "text/markup.h"

#include <stdlib.h>
#include <utf8proc.h>

typedef enum {
    TAG_INLINE,
    TAG_BLOCK,
    TAG_BREAK,
    TAG_HEADING,
    TAG_ITEM,
    TAG_SUPERSCRIPT,
    TAG_SUBSCRIPT,
    TAG_STYLE,
    TAG_SCRIPT,
    TAG_TABLE,
    TAG_ROW,
    TAG_CELL,
} TagKind;

static const struct {
    const char *name;
    TagKind kind;
} TAGS[] = {
    {"td", TAG_CELL},         {"tr", TAG_ROW},           {"th", TAG_CELL},          {"br", TAG_BREAK},
    {"sup", TAG_SUPERSCRIPT}, {"sub", TAG_SUBSCRIPT},    {"table", TAG_TABLE},      {"b", TAG_INLINE},
    {"i", TAG_INLINE},        {"u", TAG_INLINE},         {"a", TAG_INLINE},         {"em", TAG_INLINE},
    {"strong", TAG_INLINE},   {"span", TAG_INLINE},      {"font", TAG_INLINE},      {"small", TAG_INLINE},
    {"big", TAG_INLINE},      {"mark", TAG_INLINE},      {"code", TAG_INLINE},      {"tt", TAG_INLINE},
    {"ins", TAG_INLINE},      {"var", TAG_INLINE},       {"img", TAG_INLINE},       {"math", TAG_INLINE},
    {"thead", TAG_INLINE},    {"tbody", TAG_INLINE},     {"tfoot", TAG_INLINE},     {"col", TAG_INLINE},
    {"colgroup", TAG_INLINE}, {"html", TAG_INLINE},      {"head", TAG_INLINE},      {"body", TAG_INLINE},
    {"meta", TAG_INLINE},     {"link", TAG_INLINE},      {"pre", TAG_INLINE},       {"p", TAG_BLOCK},
    {"div", TAG_BLOCK},       {"center", TAG_BLOCK},     {"caption", TAG_BLOCK},    {"title", TAG_BLOCK},
    {"figure", TAG_BLOCK},    {"figcaption", TAG_BLOCK}, {"blockquote", TAG_BLOCK}, {"ul", TAG_BLOCK},
    {"ol", TAG_BLOCK},        {"hr", TAG_BLOCK},         {"li", TAG_ITEM},          {"h1", TAG_HEADING},
    {"h2", TAG_HEADING},      {"h3", TAG_HEADING},       {"h4", TAG_HEADING},       {"h5", TAG_HEADING},
    {"h6", TAG_HEADING},      {"style", TAG_STYLE},      {"script", TAG_SCRIPT},    {"input", TAG_INLINE},
};

static const struct {
    const char *name;
    int32_t code;
} ENTITIES[] = {
    {"amp", '&'},       {"lt", '<'},       {"gt", '>'},       {"quot", '"'},      {"apos", '\''},
    {"nbsp", 0xA0},     {"ensp", 0x2002},  {"emsp", 0x2003},  {"thinsp", 0x2009}, {"shy", 0xAD},
    {"zwnj", 0x200C},   {"zwj", 0x200D},   {"le", 0x2264},    {"leq", 0x2264},    {"ge", 0x2265},
    {"geq", 0x2265},    {"ne", 0x2260},    {"asymp", 0x2248}, {"sim", 0x223C},    {"plusmn", 0xB1},
    {"pm", 0xB1},       {"times", 0xD7},   {"divide", 0xF7},  {"middot", 0xB7},   {"sdot", 0x22C5},
    {"lowast", 0x2217}, {"ast", '*'},      {"bull", 0x2022},  {"minus", 0x2212},  {"ndash", 0x2013},
    {"mdash", 0x2014},  {"radic", 0x221A}, {"sum", 0x2211},   {"Sigma", 0x3A3},   {"pi", 0x3C0},
    {"Pi", 0x3A0},      {"lambda", 0x3BB}, {"mu", 0x3BC},     {"micro", 0xB5},    {"Omega", 0x3A9},
    {"Delta", 0x394},   {"eta", 0x3B7},    {"fnof", 0x192},   {"deg", 0xB0},      {"sup1", 0xB9},
    {"sup2", 0xB2},     {"sup3", 0xB3},    {"frac12", 0xBD},  {"frac14", 0xBC},   {"frac34", 0xBE},
    {"frasl", 0x2044},  {"sect", 0xA7},    {"copy", 0xA9},    {"reg", 0xAE},      {"trade", 0x2122},
    {"lsquo", 0x2018},  {"rsquo", 0x2019}, {"ldquo", 0x201C}, {"rdquo", 0x201D},  {"hellip", 0x2026},
    {"rarr", 0x2192},   {"infin", 0x221E},
};

typedef struct {
    TagKind kind;
    bool closing;
    size_t columns, rows;
    const char *end;
} Tag;

/* `name` is in lower case. */
static bool begins_with_folded(const char *text, const char *name) {
    while (*name && ascii_lower(*text) == *name) {
        text++;
        name++;
    }
    return !*name;
}

static const char *look_ahead(const Markup *markup, Lookahead *search, const char *wanted) {
    const char *at = markup->text.at;
    if (search->absent || (search->found && search->found >= at))
        return search->found;
    while (at && !begins_with_folded(at, wanted))
        at = strchr(at + 1, wanted[0]);
    *search = (Lookahead){at, !at};
    return at;
}

static size_t read_span(const char *value) {
    long span = strtol(value + one_of(*value, "\"'"), NULL, 10);
    return span < 1 ? 1 : span > INT32_MAX ? INT32_MAX : (size_t)span;
}

/* Returns the end of the attribute at `at`, or NULL if there is none. */
static const char *read_attribute(const char *at, Tag *tag) {
    const char *name = at;
    while (ascii_alnum(*at) || one_of(*at, "-:"))
        at++;
    if (!ascii_letter(*name))
        return NULL;
    if (*at != '=')
        return tag->kind >= TAG_TABLE ? at : NULL;
    at++;
    if (begins_with_folded(name, "colspan="))
        tag->columns = read_span(at);
    else if (begins_with_folded(name, "rowspan="))
        tag->rows = read_span(at);
    if (!one_of(*at, "\"'"))
        return at + strcspn(at, " \t\n<>");
    const char *close = at + 1 + strcspn(at + 1, *at == '"' ? "\"<" : "'<");
    return *close == *at ? close + 1 : NULL;
}

static bool parse_tag(const char *at, Tag *tag) {
    *tag = (Tag){.closing = at[1] == '/', .columns = 1, .rows = 1};
    const char *name = at + 1 + tag->closing;
    if (!ascii_letter(*name))
        return false;
    for (at = name; ascii_alnum(*at);)
        at++;
    size_t index = 0;
    while (index < COUNT_OF(TAGS) &&
           !(begins_with_folded(name, TAGS[index].name) && strlen(TAGS[index].name) == (size_t)(at - name)))
        index++;
    if (index == COUNT_OF(TAGS))
        return false;
    tag->kind = TAGS[index].kind;
    while (at) {
        const char *next = at + strspn(at, " \t\n");
        if (*next == '>' || begins_with(next, "/>")) {
            tag->end = strchr(next, '>') + 1;
            return true;
        }
        at = next > at ? read_attribute(next, tag) : NULL;
    }
    return false;
}

/* Drops everything up to `end` but the line ends. */
static void drop_markup(Markup *markup, const char *end) {
    Rewriter *text = &markup->text;
    while (!markup->table.depth && !text->result.error) {
        const char *line_end = memchr(text->at, '\n', (size_t)(end - text->at));
        if (!line_end)
            break;
        rewrite_drop_to(text, line_end);
        rewrite_keep(text, 1);
    }
    rewrite_drop_to(text, end);
}

static void write_break(Markup *markup) {
    Rewriter *text = &markup->text;
    rewrite_trim(text, markup->groups.count ? VEC_LAST(markup->groups).start : 0, " ");
    if (!one_of(rewrite_last(text), "\n\t\v|"))
        rewrite_insert(text, "\v");
}

static void read_script_tag(Markup *markup, const Tag *tag) {
    GroupKind kind = tag->kind == TAG_SUPERSCRIPT ? GROUP_SUPERSCRIPT : GROUP_SUBSCRIPT;
    size_t length = (size_t)(tag->end - markup->text.at);
    const char *opening = kind == GROUP_SUPERSCRIPT ? "<sup>" : "<sub>";
    bool open = markup->groups.count && VEC_LAST(markup->groups).kind == kind;
    if (open && tag->closing && begins_with(tag->end, opening))
        rewrite_drop(&markup->text, length + strlen(opening)); /* one script, written in pieces */
    else if (open && tag->closing)
        group_close(markup, length);
    else if (!open && !tag->closing)
        group_open(markup, kind, length, false);
    else
        rewrite_drop(&markup->text, length);
}

static void read_table_tag(Markup *markup, const Tag *tag) {
    group_close_all(markup);
    if (tag->kind == TAG_TABLE && tag->closing)
        html_table_close(markup);
    else if (tag->kind == TAG_TABLE)
        html_table_open(markup, look_ahead(markup, &markup->table_end, "</table") != NULL);
    else if (markup->table.depth != 1 && tag->kind == TAG_ROW)
        write_break(markup);
    else if (markup->table.depth != 1)
        rewrite_soft_space(&markup->text, 0);
    else if (tag->kind == TAG_ROW)
        (tag->closing ? html_row_close : html_row_open)(markup);
    else if (tag->closing)
        html_cell_close(markup);
    else
        html_cell_open(markup, tag->columns, tag->rows);
}

static bool read_declaration(Markup *markup) {
    const char *at = markup->text.at;
    const char *close = NULL;
    if (begins_with(at, "<!--"))
        close = look_ahead(markup, &markup->comment_end, "-->");
    else if (begins_with_folded(at, "<!doctype"))
        close = strpbrk(at + 1, "<>");
    if (!close || *close == '<')
        return false;
    drop_markup(markup, strchr(close, '>') + 1);
    return true;
}

static void read_block_tag(Markup *markup, const Tag *tag) {
    write_break(markup);
    if (!tag->closing && tag->kind == TAG_ITEM)
        rewrite_insert(&markup->text, "• ");
    else if (!tag->closing && tag->kind == TAG_HEADING && !markup->table.depth)
        rewrite_insert(&markup->text, "# ");
}

bool html_read_tag(Markup *markup) {
    Tag tag;
    if (!parse_tag(markup->text.at, &tag))
        return read_declaration(markup);
    if (tag.kind == TAG_SUPERSCRIPT || tag.kind == TAG_SUBSCRIPT) {
        if (memchr(markup->text.at, '\n', (size_t)(tag.end - markup->text.at)))
            return false; /* a script lies within one line */
        read_script_tag(markup, &tag);
        return true;
    }
    if (tag.kind >= TAG_TABLE) {
        read_table_tag(markup, &tag);
    } else if (tag.kind >= TAG_STYLE && !tag.closing) {
        const char *close = tag.kind == TAG_STYLE ? look_ahead(markup, &markup->style_end, "</style")
                                                  : look_ahead(markup, &markup->script_end, "</script");
        tag.end = close ? close : tag.end;
    } else if (tag.kind != TAG_INLINE) {
        read_block_tag(markup, &tag);
        tag.end = tag.end[0] == ' ' && tag.end[1] != ' ' ? tag.end + 1 : tag.end;
    }
    drop_markup(markup, tag.end);
    return true;
}

static int32_t entity_code(const char *name, size_t length) {
    if (*name == '#') {
        bool hexadecimal = ascii_lower(name[1]) == 'x';
        char *end = NULL;
        long code = strtol(name + 1 + hexadecimal, &end, hexadecimal ? 16 : 10);
        return end == name + length && code <= 0x10FFFF && utf8proc_codepoint_valid((int32_t)code)
                   ? (int32_t)code
                   : 0;
    }
    for (size_t i = 0; i < COUNT_OF(ENTITIES); i++)
        if (strncmp(ENTITIES[i].name, name, length) == 0 && !ENTITIES[i].name[length])
            return ENTITIES[i].code;
    return 0;
}

bool html_read_entity(Markup *markup) {
    const char *name = markup->text.at + 1;
    const char *end = name + (*name == '#');
    while (ascii_alnum(*end))
        end++;
    int32_t code = *end == ';' ? entity_code(name, (size_t)(end - name)) : 0;
    if (!code)
        return false;
    size_t length = (size_t)(end + 1 - markup->text.at);
    if ((code == '<' || code == '>') && end[1] == '=')
        rewrite_replace(&markup->text, length + 1, code == '<' ? "≤" : "≥");
    else if (code == '|')
        rewrite_replace(&markup->text, length, "¦");
    else
        unicode_write(markup, code, length);
    return true;
}
