/* The LaTeX commands that converters write, and what each does. */
#ifndef RFA_TEXT_LATEX_COMMANDS_H
#define RFA_TEXT_LATEX_COMMANDS_H

#include <stddef.h>

typedef enum {
    LATEX_SYMBOL,    /* stands for `text` */
    LATEX_PREFIX,    /* stands for `text`, and takes the spaces after it along */
    LATEX_FUNCTION,  /* stands for its own name */
    LATEX_GAP,       /* two spaces */
    LATEX_DELIMITER, /* sizes the bracket after it */
    LATEX_TEXT,
    LATEX_UPRIGHT,
    LATEX_FRACTION,
    LATEX_ROOT,
    LATEX_SUPERSCRIPT,
    LATEX_SUBSCRIPT,
    LATEX_HIDDEN, /* its first argument is not printed */
    LATEX_HEADING,
    LATEX_BEGIN,
    LATEX_END,
    LATEX_MULTICOLUMN,
    LATEX_MULTIROW,
} LatexAction;

typedef struct {
    const char *name;
    LatexAction action;
    const char *text;
} LatexCommand;

/* NULL for an unknown name. */
const LatexCommand *latex_find_command(const char *name, size_t length);

#endif
