/* Refusals that several readers share. */
#ifndef RFA_INPUT_MESSAGES_H
#define RFA_INPUT_MESSAGES_H

#include "base/arena.h"

extern const char INPUT_SPREADSHEET[];

const char *input_too_large(Arena *arena);
const char *input_unpacks_too_large(Arena *arena);
/* The system's text for an errno value, in English under every locale. */
const char *input_system_error(Arena *arena, int number);

#endif
