/* Word and PDF writers put the 256 characters of the Symbol font in the private use area. */
#ifndef RFA_TEXT_SYMBOL_FONT_H
#define RFA_TEXT_SYMBOL_FONT_H

#include <stdint.h>

enum { SYMBOL_FONT = 0xF000 };

/* What Symbol shows for `code`, from SYMBOL_FONT to SYMBOL_FONT + 0xFF; what Wingdings shows where Symbol has
 * only card suits and pieces of brackets. */
int32_t symbol_font_character(int32_t code);

#endif
