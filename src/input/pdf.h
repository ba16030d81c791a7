/* In: the bytes of a PDF. Out: its `pdftotext -layout` text, and the pages that have none. */
#ifndef RFA_INPUT_PDF_H
#define RFA_INPUT_PDF_H

#include "input/input.h"

/* Returns NULL or the refusal. */
const char *pdf_read(Arena *arena, const unsigned char *bytes, size_t size, int seconds, Document *document);

#endif
