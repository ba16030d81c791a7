/* In: one line of JSON Lines. Out: the exhibit's text and ID, or why it holds no exhibit. */
#ifndef RFA_SWEEP_RECORDS_H
#define RFA_SWEEP_RECORDS_H

#include "base/arena.h"

typedef struct {
    const char *text, *id;
} RecordFields;

typedef struct {
    const char *id;   /* NULL if the record has none */
    const char *text; /* NULL with an error */
    size_t length;
    const char *error;
} Record;

Record record_read(Arena *arena, const RecordFields *fields, const char *line, size_t length);

#endif
