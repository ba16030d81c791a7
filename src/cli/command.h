/* In: the command line. Out: an exit status. Each command is one file that defines a Command; main.c lists
 * them, and parses and explains their options from these descriptions. */
#ifndef RFA_CLI_COMMAND_H
#define RFA_CLI_COMMAND_H

#include "base/arena.h"

#include <stdbool.h>

enum { EXIT_CLEAN = 0, EXIT_FINDINGS = 1, EXIT_TROUBLE = 2, EXIT_NOTHING_RECOMPUTED = 3 };

typedef struct {
    const char *name;  /* with its dashes */
    char letter;       /* the short form, or 0 */
    const char *value; /* what --help calls the value; NULL for a switch */
    const char *help;
} Option;

typedef struct {
    const Option *option;
    const char *value; /* "" for a switch */
} GivenOption;

typedef struct {
    Arena *arena; /* lives as long as the command runs */
    VEC(GivenOption) options;
    VEC(const char *) operands;
} Arguments;

typedef struct {
    const char *name, *operands, *summary;
    const Option *const *options; /* ends with NULL */
    const char *details;          /* the end of --help, with examples */
    int (*run)(const Arguments *arguments);
} Command;

extern const Command COMMAND_CHECK, COMMAND_EXTRACT, COMMAND_CALC, COMMAND_RULES, COMMAND_SWEEP,
    COMMAND_REPORT, COMMAND_MERGE;

/* Every command has it. */
extern const Option OPTION_HELP;

/* `argv[0]` is the command's name. False after complaining. */
bool arguments_parse(const Command *command, int argc, char **argv, Arguments *arguments);
/* The last value given, or NULL. */
const char *arguments_value(const Arguments *arguments, const Option *option);

/* Prints "rfaudit: " and the message, without control characters, on standard error. Returns false. */
bool complain(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
