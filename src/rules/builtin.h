/* The files of rules/, which the build embeds. */
#ifndef RFA_RULES_BUILTIN_H
#define RFA_RULES_BUILTIN_H

#include <stddef.h>

typedef struct {
    const char *name; /* below rules/ */
    const unsigned char *text;
    size_t length;
} BuiltinFile;

/* Ends with a NULL name. */
extern const BuiltinFile builtin_rule_files[];

#endif
