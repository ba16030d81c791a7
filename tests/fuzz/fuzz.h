/* What the fuzz targets share. */
#ifndef RFA_TESTS_FUZZ_H
#define RFA_TESTS_FUZZ_H

#include "input/input.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Aborts, in every build type, so that libFuzzer keeps the input. */
#define REQUIRE(condition) ((condition) ? (void)0 : fuzz_fail(#condition, __FILE__, __LINE__))
_Noreturn void fuzz_fail(const char *condition, const char *file, int line);

bool fuzz_is_utf8(const char *text, size_t length);
/* Holds a document, and its plain form, to what input.h and plain.h promise. */
void fuzz_check_document(Arena *arena, const Document *document);

#endif
