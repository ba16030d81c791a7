#include "sweep/store/store.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

extern const char STORE_SCHEMA[]; /* schema.sql, embedded by the build */

/* "RFAU", in the place that SQLite's header keeps for an application's mark. */
enum { APPLICATION_ID = 0x52464155, APPLICATION_ID_OFFSET = 68 };

/* Asked of the bytes, because SQLite may write to a file that it only opens, and takes a very short one for
 * an empty database. */
static void check_mark(Store *store) {
    static const char MAGIC[] = "SQLite format 3";
    char header[APPLICATION_ID_OFFSET + 4];
    struct stat status;
    bool is_file = fstat(store->descriptor, &status) == 0 && S_ISREG(status.st_mode);
    if (is_file && !status.st_size)
        return;
    if (!is_file || pread(store->descriptor, header, sizeof header, 0) != sizeof header ||
        memcmp(header, MAGIC, sizeof MAGIC) != 0 || memcmp(header + APPLICATION_ID_OFFSET, "RFAU", 4) != 0)
        sql_fail(&store->database, "this is not a store of rfaudit sweep, and was left as it is");
}

/* SQLite's own locks last one transaction; this one lasts the run, and the kernel drops it with the process.
 * SQLite never locks the first byte. */
static void lock_out_writers(Store *store) {
    struct flock lock = {.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_len = 1};
    if (fcntl(store->descriptor, F_OFD_SETLK, &lock) == 0)
        return;
    if (errno == EAGAIN || errno == EACCES)
        sql_fail(&store->database, "another sweep or merge is writing to this store; let it finish, or give "
                                   "each sweep a store of its own and merge them");
    else
        sql_fail(&store->database, "the store cannot be locked (%s); keep it on a local disk",
                 strerror(errno));
}

static void check_version(Store *store, StoreAccess access) {
    Database *database = &store->database;
    int64_t version = sql_query_integer(database, "PRAGMA user_version");
    if (version > STORE_VERSION)
        sql_fail(database, "the store has schema version %lld, newer than this rfaudit's %d; upgrade rfaudit",
                 (long long)version, STORE_VERSION);
    else if (version < 1 && access == STORE_READ)
        sql_fail(database, "the store is empty; run rfaudit sweep first");
    else if (version < 1)
        sql_execute(database, arena_printf(&database->arena,
                                           "PRAGMA page_size = 16384; BEGIN; PRAGMA application_id = %d;"
                                           "PRAGMA user_version = %d; %s COMMIT",
                                           APPLICATION_ID, STORE_VERSION, STORE_SCHEMA));
}

bool store_open(Store *store, const char *path, StoreAccess access) {
    int flags = access == STORE_WRITE ? O_RDWR | O_CREAT : O_RDONLY;
    *store = (Store){.database.path = path, .descriptor = open(path, flags | O_CLOEXEC | O_NONBLOCK, 0666)};
    Database *database = &store->database;
    if (store->descriptor < 0) {
        sql_fail(database, "the store cannot be opened: %s", strerror(errno));
        return false;
    }
    if (access == STORE_WRITE)
        lock_out_writers(store);
    check_mark(store);
    sql_open(database);
    check_version(store, access);
    /* Sorts that outgrow the cache go to temporary files, so it bounds memory. */
    sql_execute(database, "PRAGMA cache_size = -4096; PRAGMA secure_delete = OFF");
    return !database->error;
}

void store_settle(Store *store) {
    if (!store->logging)
        return;
    sql_execute(&store->database, "PRAGMA busy_timeout = 0; PRAGMA main.wal_checkpoint");
    /* Refused while someone reads; the last to close the store then takes the log in. */
    if (!store->database.error)
        (void)sqlite3_exec(store->database.handle, "PRAGMA main.journal_mode = DELETE", NULL, NULL, NULL);
    store->logging = false;
}

void store_close(Store *store) {
    sql_close(&store->database);
    /* Last, since closing any descriptor of the file would drop SQLite's locks. */
    if (store->descriptor >= 0)
        close(store->descriptor);
}

void store_begin(Store *store) {
    /* A power cut may then lose the last commits, which the next run makes again, but harms nothing. */
    if (!store->logging)
        sql_execute(&store->database, "PRAGMA main.journal_mode = WAL; PRAGMA synchronous = NORMAL;"
                                      "PRAGMA wal_autocheckpoint = 4096");
    if (!store->in_transaction)
        sql_execute(&store->database, "BEGIN");
    store->logging = store->in_transaction = true;
}

void store_begin_change(Store *store) {
    store_begin(store);
    if (!store->changed)
        sql_execute(&store->database, "DELETE FROM main.compared; DELETE FROM main.group_members;"
                                      "DELETE FROM main.finding_groups");
    store->changed = true;
}

bool store_commit(Store *store) {
    if (store->in_transaction)
        sql_execute(&store->database, "COMMIT");
    store->in_transaction = false;
    return !store->database.error;
}

bool store_is_compared(Store *store) {
    return sql_query_integer(&store->database, "SELECT count(*) FROM compared");
}

bool store_owns_file(const Store *store, Arena *arena, const char *path) {
    static const char *const SUFFIXES[] = {"-wal", "-shm", "-journal"};
    size_t length = strlen(path);
    for (size_t i = 0; i < COUNT_OF(SUFFIXES); i++) {
        size_t suffix = strlen(SUFFIXES[i]);
        if (length > suffix && strcmp(path + length - suffix, SUFFIXES[i]) == 0) {
            path = arena_copy(arena, path, length - suffix);
            break;
        }
    }
    struct stat own, other;
    return fstat(store->descriptor, &own) == 0 && stat(path, &other) == 0 && own.st_dev == other.st_dev &&
           own.st_ino == other.st_ino;
}
