/* Every limit, with its reason. docs/input.md lists those that users can meet. */
#ifndef RFA_BASE_LIMITS_H
#define RFA_BASE_LIMITS_H

enum {
    /* Radio reports with photographs reach tens of megabytes. */
    LIMIT_FILE_BYTES = 256 << 20,
    /* The text of a file, or an unpacked part of a DOCX. A 200-page report has under one megabyte of text. */
    LIMIT_UNPACKED_BYTES = 64 << 20,
    /* A converter may put a whole page on one line, but not a whole book. */
    LIMIT_LINE_BYTES = 1 << 20,
    /* Real tables have tens of rows and columns; a grid costs rows times columns. */
    LIMIT_TABLE_ROWS = 200000,
    LIMIT_TABLE_COLUMNS = 256,
    /* Brackets, LaTeX groups, XML elements and YAML collections: the readers recurse. */
    LIMIT_NESTING = 100,
    /* pdftotext needs about a second for 200 pages. */
    LIMIT_PDF_SECONDS = 60,
    /* Backtracking steps of one regex match; the built-in patterns need under a thousand. */
    LIMIT_REGEX_STEPS = 100000,
    /* How far one regex match may look: patterns name words and phrases, not paragraphs. */
    LIMIT_REGEX_BYTES = 200,
    /* Terms, kinds and units are bits of fixed-size sets. The built-in rules leave room in each. */
    LIMIT_TERMS = 128,
    LIMIT_KINDS = 128,
    LIMIT_UNITS = 63,
    /* Inputs of one formula, and numbers in one of an exhibit's equations. */
    LIMIT_FORMULA_INPUTS = 32,
    /* Nodes of one formula with its definitions written out; the largest built-in one has under 100. */
    LIMIT_FORMULA_NODES = 1000,
    /* Numbers of one kind that are weighed as the input of one claim, the nearest first. It keeps time
     * linear; a claim whose search was cut short is never called wrong. */
    LIMIT_SEARCH = 256,
    /* A rule file; the built-in ones together are under 100 KiB. */
    LIMIT_RULE_FILE_BYTES = 4 << 20,
    /* Threads; more than any machine has cores, and each costs a scanner. */
    LIMIT_JOBS = 1024,
};

#endif
