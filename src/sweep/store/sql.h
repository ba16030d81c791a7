/* SQLite with one lasting error: after the first failure every call does nothing and every query has no rows,
 * so that callers look at `error` once, at the end. One thread at a time may use a Database. */
#ifndef RFA_SWEEP_STORE_SQL_H
#define RFA_SWEEP_STORE_SQL_H

#include "base/arena.h"

#include <math.h>
#include <sqlite3.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    Arena arena; /* lives until sql_close */
    sqlite3 *handle;
    const char *path;
    const char *error; /* NULL, or the file, the cause and the remedy */
    VEC(sqlite3_stmt *) statements;
} Database;

typedef struct {
    int type; /* SQLITE_NULL, SQLITE_INTEGER, SQLITE_FLOAT, SQLITE_TEXT or SQLITE_BLOB */
    int length;
    union {
        int64_t integer;
        double real;
        const char *text;
    };
} SqlValue;

static inline SqlValue sql_null(void) {
    return (SqlValue){.type = SQLITE_NULL};
}

static inline SqlValue sql_integer(int64_t integer) {
    return (SqlValue){.type = SQLITE_INTEGER, .integer = integer};
}

/* NULL for 0, which is no line, page or column. */
static inline SqlValue sql_position(int64_t position) {
    return position ? sql_integer(position) : sql_null();
}

/* NULL for what is not finite. */
static inline SqlValue sql_real(double real) {
    return isfinite(real) ? (SqlValue){.type = SQLITE_FLOAT, .real = real} : sql_null();
}

/* NULL for NULL or "". The text is not copied. */
SqlValue sql_text(const char *text);

/* The file must exist. Call sql_close whether or not it opens. */
void sql_open(Database *database);
void sql_close(Database *database);
/* A name under which SQLite takes `path` for a file, whatever it looks like. */
const char *sql_file_name(Arena *arena, const char *path);
void sql_fail(Database *database, const char *format, ...) __attribute__((format(printf, 2, 3)));

void sql_execute(Database *database, const char *statements);
/* The statement lives as long as the database. */
sqlite3_stmt *sql_prepare(Database *database, const char *statement);
/* Starts the statement afresh. Texts must live as long as it runs. */
void sql_bind(Database *database, sqlite3_stmt *statement, const SqlValue *values, size_t count);
/* True if there is another row. */
bool sql_step(Database *database, sqlite3_stmt *statement);
/* Binds the values and runs a statement that gives no rows. */
void sql_run(Database *database, sqlite3_stmt *statement, const SqlValue *values, size_t count);
/* The first column of the first row, or 0. */
int64_t sql_query_integer(Database *database, const char *query);

#define SQL_VALUES(...) (const SqlValue[]){__VA_ARGS__}, COUNT_OF(((const SqlValue[]){__VA_ARGS__}))

/* "" for NULL; lives until the next step. */
const char *sql_column_text(sqlite3_stmt *statement, int column);
/* NaN for NULL. */
double sql_column_real(sqlite3_stmt *statement, int column);

#endif
