/* cmocka, and what most tests of the engine need beside it. */
#ifndef RFA_TESTS_TESTING_H
#define RFA_TESTS_TESTING_H

#include "base/buffer.h"
#include "rfaudit.h"
#include "text/tokens.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

/* These live until the program ends. */
Arena *test_arena(void);
const rfa_rules *builtin_rules(void);

/* By the built-in rules. The result lives until the next call. */
const rfa_audit *audit_text(const char *text);
TokenText tokens_of(const char *source);

/* `piece`, `count` times over. */
const char *repeated(const char *piece, size_t count);
/* The exhibit with its claims and findings, for a test that is about to fail. */
void print_audit(const rfa_audit *audit);

void assert_contains(const char *text, const char *part);
/* To one part in ten thousand, so that right values can be written with five digits. */
void assert_close(double value, double right);

/* Runs each row of a table as a test of its own, with the row as its state. A row starts with its name. */
#define RUN_ROWS(rows, test) run_rows(#rows, rows, COUNT_OF(rows), sizeof *(rows), test)
int run_rows(const char *group, const void *rows, size_t count, size_t size, CMUnitTestFunction test);

#endif
