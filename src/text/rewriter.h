/* Walks through a source once, keeping or replacing each piece, and records where every output byte came
 * from. */
#ifndef RFA_TEXT_REWRITER_H
#define RFA_TEXT_REWRITER_H

#include "base/buffer.h"
#include "text/plain.h"

typedef struct {
    const char *source, *end;
    const char *at; /* the first byte not yet consumed */
    Buffer out;
    PlainText result;
    ptrdiff_t lag;   /* characters by which the output line is narrower than the source line */
    bool word_ended; /* a letter or digit that comes next needs a space before it */
} Rewriter;

void rewrite_keep(Rewriter *rewriter, size_t length);
/* Consumes `length` bytes and writes `text` in their place. */
void rewrite_replace(Rewriter *rewriter, size_t length, const char *text);
/* Consumes `length` bytes that take no room on the user's screen. */
void rewrite_skip_invisible(Rewriter *rewriter, size_t length);
/* Replaces `length` bytes that show as `width` spaces by as many as bring the columns back in line. */
void rewrite_gap(Rewriter *rewriter, size_t length, size_t width);
/* Replaces `length` bytes by one space, or by nothing if the output ends in white space. */
void rewrite_soft_space(Rewriter *rewriter, size_t length);
/* Takes back the trailing bytes that are in `set`, but none before the output offset `floor`. */
void rewrite_trim(Rewriter *rewriter, size_t floor, const char *set);
/* Takes back one byte of the output; the cost is that of the bytes after it. */
void rewrite_delete(Rewriter *rewriter, size_t offset);
/* Ends the walk: the source is past a limit. */
void rewrite_refuse(Rewriter *rewriter, const char *error);

static inline void rewrite_drop(Rewriter *rewriter, size_t length) {
    rewrite_replace(rewriter, length, "");
}

static inline void rewrite_drop_to(Rewriter *rewriter, const char *end) {
    rewrite_replace(rewriter, (size_t)(end - rewriter->at), "");
}

static inline void rewrite_insert(Rewriter *rewriter, const char *text) {
    rewrite_replace(rewriter, 0, text);
}

/* The last byte written; the start of the text counts as a line end. */
static inline char rewrite_last(const Rewriter *rewriter) {
    return (char)(rewriter->out.length ? rewriter->out.data[rewriter->out.length - 1] : '\n');
}

#endif
