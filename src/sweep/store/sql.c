#include "sweep/store/sql.h"

#include <string.h>

/* Long enough for another program's commit, short enough for a person to wait for the refusal. */
enum { BUSY_MILLISECONDS = 2000 };

SqlValue sql_text(const char *text) {
    return text && *text ? (SqlValue){.type = SQLITE_TEXT, .length = (int)strlen(text), .text = text}
                         : sql_null();
}

void sql_fail(Database *database, const char *format, ...) {
    if (database->error)
        return;
    va_list arguments;
    va_start(arguments, format);
    const char *cause = arena_vprintf(&database->arena, format, arguments);
    va_end(arguments);
    database->error = arena_printf(&database->arena, "%s: %s", database->path, cause);
}

static void describe_failure(Database *database, int code) {
    int number = sqlite3_system_errno(database->handle);
    switch (code & 0xFF) {
    case SQLITE_FULL:
    case SQLITE_IOERR:
        sql_fail(database, "%s; what was stored is safe, so make room and run the same command again",
                 code == SQLITE_FULL ? "the disk is full"
                                     : arena_printf(&database->arena, "the disk is full or failing (%s)",
                                                    number ? strerror(number) : sqlite3_errstr(code)));
        break;
    case SQLITE_BUSY:
        sql_fail(database, "another program has locked the store; let it finish and run the command again");
        break;
    case SQLITE_READONLY:
    case SQLITE_CANTOPEN:
        sql_fail(database, "%s; check the permissions of the store and its folder", sqlite3_errstr(code));
        break;
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
        sql_fail(database, "the store is damaged; sweep into a new one");
        break;
    default:
        sql_fail(database, "%s", sqlite3_errmsg(database->handle));
    }
}

static void check(Database *database, int code) {
    if (code != SQLITE_OK && code != SQLITE_ROW && code != SQLITE_DONE)
        describe_failure(database, code);
}

const char *sql_file_name(Arena *arena, const char *path) {
    return *path == '/' ? path : arena_printf(arena, "./%s", path);
}

void sql_open(Database *database) {
    if (database->error)
        return;
    /* Counting memory takes a lock for each allocation. Refused, harmlessly, once SQLite is in use. */
    (void)sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);
    /* A reader, too, may have to finish what a killed writer left. A protected file opens for reading. */
    check(database, sqlite3_open_v2(sql_file_name(&database->arena, database->path), &database->handle,
                                    SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, NULL));
    if (!database->error)
        sqlite3_busy_timeout(database->handle, BUSY_MILLISECONDS);
}

void sql_close(Database *database) {
    for (size_t i = 0; i < database->statements.count; i++)
        sqlite3_finalize(database->statements.items[i]);
    sqlite3_close(database->handle);
    arena_free(&database->arena);
    *database = (Database){0};
}

void sql_execute(Database *database, const char *statements) {
    if (!database->error)
        check(database, sqlite3_exec(database->handle, statements, NULL, NULL, NULL));
}

sqlite3_stmt *sql_prepare(Database *database, const char *statement) {
    sqlite3_stmt *prepared = NULL;
    if (!database->error)
        check(database, sqlite3_prepare_v2(database->handle, statement, -1, &prepared, NULL));
    if (prepared)
        VEC_PUSH(&database->arena, database->statements, prepared);
    return prepared;
}

static int bind_value(sqlite3_stmt *statement, int index, const SqlValue *value) {
    switch (value->type) {
    case SQLITE_INTEGER:
        return sqlite3_bind_int64(statement, index, value->integer);
    case SQLITE_FLOAT:
        return sqlite3_bind_double(statement, index, value->real);
    case SQLITE_TEXT:
        return sqlite3_bind_text(statement, index, value->text, value->length, SQLITE_STATIC);
    case SQLITE_BLOB:
        return sqlite3_bind_blob(statement, index, value->text, value->length, SQLITE_STATIC);
    default:
        return sqlite3_bind_null(statement, index);
    }
}

void sql_bind(Database *database, sqlite3_stmt *statement, const SqlValue *values, size_t count) {
    sqlite3_reset(statement);
    for (size_t i = 0; i < count && !database->error; i++)
        check(database, bind_value(statement, (int)i + 1, &values[i]));
}

bool sql_step(Database *database, sqlite3_stmt *statement) {
    if (database->error)
        return false;
    int code = sqlite3_step(statement);
    check(database, code);
    return code == SQLITE_ROW;
}

void sql_run(Database *database, sqlite3_stmt *statement, const SqlValue *values, size_t count) {
    sql_bind(database, statement, values, count);
    sql_step(database, statement);
}

int64_t sql_query_integer(Database *database, const char *query) {
    sqlite3_stmt *statement = sql_prepare(database, query);
    int64_t integer = sql_step(database, statement) ? sqlite3_column_int64(statement, 0) : 0;
    sqlite3_reset(statement);
    return integer;
}

const char *sql_column_text(sqlite3_stmt *statement, int column) {
    const unsigned char *text = sqlite3_column_text(statement, column);
    return text ? (const char *)text : "";
}

double sql_column_real(sqlite3_stmt *statement, int column) {
    return sqlite3_column_type(statement, column) == SQLITE_NULL ? (double)NAN
                                                                 : sqlite3_column_double(statement, column);
}
