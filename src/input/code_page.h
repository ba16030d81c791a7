/* In: text that is not Unicode. Out: the name of its likeliest encoding. */
#ifndef RFA_INPUT_CODE_PAGE_H
#define RFA_INPUT_CODE_PAGE_H

#include "base/arena.h"

const char *code_page_guess(Arena *arena, const char *bytes, size_t size);

#endif
