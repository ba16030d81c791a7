/* Builds files in memory, and reads them with the input stage. */
#ifndef RFA_TESTS_INPUT_SAMPLES_H
#define RFA_TESTS_INPUT_SAMPLES_H

#include "base/buffer.h"
#include "input/input.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

/* Everything a test builds lives here, until drop_samples ends the group. */
extern Arena sample_arena;
int drop_samples(void **state);

#define SAMPLE(literal) sample_of((literal), sizeof(literal) - 1)
Buffer sample_of(const char *bytes, size_t size);
/* `path` starts at the top of the source tree. */
Buffer sample_file(const char *path);
const char *repeated(const char *piece, size_t count);

/* `parts` is name, contents, name, contents, ..., NULL. */
Buffer sample_zip(const char *const *parts);
/* `body` is the XML inside <w:body>. */
Buffer sample_docx(const char *body);
/* A paragraph for each line, and a table for each run of lines with tabs. */
Buffer sample_docx_of_text(const char *text);
/* Sets `text` in Courier, with the cells of lines with tabs aligned. Each \f ends a page. */
Buffer sample_pdf(const char *text);

Document expect_read(Buffer file);
void expect_text(Buffer file, const char *text);
/* `cause` is part of the message. */
void expect_refusal(Buffer file, const char *cause);

#endif
