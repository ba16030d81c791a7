/* In: the bytes of a ZIP file. Out: if it is a DOCX, its text in the forms that text/plain.h reads. */
#ifndef RFA_INPUT_DOCX_H
#define RFA_INPUT_DOCX_H

#include "input/input.h"

/* Returns NULL or the refusal. */
const char *docx_read(Arena *arena, const unsigned char *bytes, size_t size, Document *document);

#endif
