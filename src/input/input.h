/* The first stage. In: a file's bytes (text in any encoding, PDF or DOCX). Out: UTF-8 text with pages. */
#ifndef RFA_INPUT_INPUT_H
#define RFA_INPUT_INPUT_H

#include "base/arena.h"

#include <stdbool.h>

typedef struct {
    /* Valid UTF-8 with a NUL after it. Lines end in \n and are the lines of the user's file. The only other
     * control characters are \t and \f, which ends a page. */
    const char *text;
    size_t length;
    bool paged;                 /* places carry a page */
    VEC(unsigned) unread_pages; /* pages of a PDF that hold no text */
} Document;

/* Both return NULL, or the cause and the remedy as a sentence that does not name the file. */

/* "-" is standard input. */
const char *input_read_file(Arena *arena, const char *path, const unsigned char **bytes, size_t *size);
/* `encoding` is NULL, or overrides detection for text. */
const char *input_decode(Arena *arena, const unsigned char *bytes, size_t size, const char *encoding,
                         Document *document);

#endif
