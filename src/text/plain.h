/* In: UTF-8 text with LaTeX, Markdown, HTML and Unicode look-alikes. Out: one plain notation, and a map back
 * to each source position.
 *
 * The notation:
 *  - One line for each source line, without \f. An HTML table becomes a line a row with a tab between cells;
 *    a merged cell stands in its first row and column, and leaves the others empty.
 *  - Tabs, pipes and runs of spaces stay. Where a replacement changes a line's width, the next run of two or
 *    more spaces takes up the difference (never going below two), so that aligned columns stay aligned.
 *  - A break inside a cell (<br>) is \v.
 *  - A heading starts with "# ". A list bullet of any shape is "•". Emphasis, tags, $ and escapes are gone.
 *  - Operators are + - * / = < > ~ ^ ( ) [ ] { } and ± √ π ≤ ≥ Σ λ. Every dash is "-", every times sign "*",
 *    "+/-" is ±, "<=" is ≤, ≈ is "=", µ is "u", ½ is "(1/2)". The letter x stays a letter.
 *  - \frac{a}{b} is "((a)/(b))", \sqrt{a} is "√(a)", \log_{10} is "log_10", \quad is two spaces.
 *  - A superscript is "^2" or, unless it is one unsigned number or word, "^(-7)". A subscript is "_th", with
 *    "_" for each space in it; one that is in brackets already loses only its mark: "f(GHz)".
 *    A space parts either from a letter or digit that follows it.
 *  - In LaTeX a run of spaces is one space, and \\ is "; " unless the next row goes on with "=". A $ that
 *    opens no formula stays. An escaped pipe is "¦", so that it parts no cells.
 *  - Compatibility forms are spelled out (㎒, full-width digits and brackets), Symbol-font private-use
 *    characters are what they show, odd spaces are spaces, zero-width ones are gone. A circled number, a
 * check box and any other character stay as they are.
 */
#ifndef RFA_TEXT_PLAIN_H
#define RFA_TEXT_PLAIN_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint32_t plain, source;
    bool copied; /* the offsets advance together from here; otherwise every byte stands for `source` */
} PlainShift;

typedef struct {
    const char *text; /* with a NUL after it */
    size_t length;
    VEC(PlainShift) shifts; /* where the two offsets part; ascending */
    const char *error;      /* NULL, or the limit that the source is past; the text is then empty */
} PlainText;

/* `source` has a NUL after it. */
PlainText plain_from_source(Arena *arena, const char *source, size_t length);
/* The offset of the source character that gave the byte at `offset`. */
size_t plain_source_offset(const PlainText *plain, size_t offset);

#endif
