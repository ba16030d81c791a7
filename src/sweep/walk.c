#include "sweep/walk.h"

#include "base/ascii.h"
#include "base/buffer.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

typedef struct {
    const char *text;
    bool is_folder;
} Name;

struct WalkFolder {
    Arena arena; /* holds the folder itself, too */
    WalkFolder *parent;
    const char *prefix; /* ends in a slash */
    VEC(Name) names;
    size_t next;
};

/* What is skipped is listed rather than what is taken, so that an exhibit with an odd name is never passed
 * over in silence. docs/usage.md repeats the list. */
static const char *const SKIPPED_EXTENSIONS[] = {
    "json",   "jsonl",   "sarif", "yaml", "yml",  "csv", "log", "db",  "db-journal", "db-shm", "db-wal",
    "sqlite", "sqlite3", "bmp",   "gif",  "jpeg", "jpg", "png", "svg", "tif",        "tiff",   "webp",
    "7z",     "bz2",     "gz",    "rar",  "tar",  "tgz", "xz",  "zip", "zst",        "bak",    "tmp",
};

static bool equals_ignoring_case(const char *text, const char *lower) {
    while (*lower && ascii_lower(*text) == *lower) {
        text++;
        lower++;
    }
    return !*text && !*lower;
}

static bool can_be_exhibit(const char *name) {
    /* Word's lock files and editors' backups. */
    if (strncmp(name, "~$", 2) == 0 || name[strlen(name) - 1] == '~')
        return false;
    const char *dot = strrchr(name, '.');
    for (size_t i = 0; dot && i < COUNT_OF(SKIPPED_EXTENSIONS); i++)
        if (equals_ignoring_case(dot + 1, SKIPPED_EXTENSIONS[i]))
            return false;
    return true;
}

/* DT_DIR, DT_REG, or DT_UNKNOWN for what is skipped. A broken link is a file, so that it is reported. */
static int entry_type(DIR *directory, const struct dirent *entry) {
    if (entry->d_type == DT_DIR || entry->d_type == DT_REG)
        return entry->d_type;
    struct stat status;
    if (fstatat(dirfd(directory), entry->d_name, &status, AT_SYMLINK_NOFOLLOW) == 0 &&
        S_ISDIR(status.st_mode))
        return DT_DIR;
    if (fstatat(dirfd(directory), entry->d_name, &status, 0) != 0 || S_ISREG(status.st_mode))
        return DT_REG;
    return DT_UNKNOWN;
}

static int compare_names(const void *left, const void *right) {
    return strcmp(((const Name *)left)->text, ((const Name *)right)->text);
}

/* Returns 0 or an errno. */
static int read_names(WalkFolder *folder, DIR *directory) {
    for (;;) {
        errno = 0;
        const struct dirent *entry = readdir(directory);
        if (!entry)
            return errno;
        if (entry->d_name[0] == '.')
            continue;
        int type = entry_type(directory, entry);
        if (type != DT_DIR && (type != DT_REG || !can_be_exhibit(entry->d_name)))
            continue;
        Name name = {arena_copy(&folder->arena, entry->d_name, strlen(entry->d_name)), type == DT_DIR};
        VEC_PUSH(&folder->arena, folder->names, name);
    }
}

static void leave_folder(Walk *walk) {
    Arena arena = walk->folder->arena;
    walk->folder = walk->folder->parent;
    arena_free(&arena);
}

/* Returns 0 or an errno. */
static int enter_folder(Walk *walk, const char *path) {
    DIR *directory = opendir(path);
    if (!directory)
        return errno;
    Arena arena = {0};
    WalkFolder *folder = ARENA_NEW(&arena, WalkFolder);
    folder->prefix = arena_printf(&arena, "%s%s", path, path[strlen(path) - 1] == '/' ? "" : "/");
    folder->parent = walk->folder;
    folder->arena = arena;
    walk->folder = folder;
    int failure = read_names(folder, directory);
    closedir(directory);
    if (failure)
        leave_folder(walk);
    else if (folder->names.count)
        qsort(folder->names.items, folder->names.count, sizeof(Name), compare_names);
    return failure;
}

bool walk_is_folder(const char *path) {
    struct stat status;
    return strcmp(path, "-") != 0 && stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static Name next_in_folder(WalkFolder *folder, Arena *arena) {
    Name name = folder->names.items[folder->next++];
    Buffer path = {.arena = arena};
    buffer_puts(&path, folder->prefix);
    buffer_puts(&path, name.text);
    return (Name){buffer_string(&path), name.is_folder};
}

bool walk_next(Walk *walk, Arena *arena, WalkEntry *entry) {
    for (;;) {
        if (walk->folder && walk->folder->next == walk->folder->names.count) {
            leave_folder(walk);
            if (walk->folder || walk->found)
                continue;
            *entry =
                (WalkEntry){walk->paths[walk->next - 1], "the folder holds no file that could be an exhibit"};
            return true;
        }
        Name path;
        if (walk->folder) {
            path = next_in_folder(walk->folder, arena);
        } else if (walk->next < walk->count) {
            path = (Name){walk->paths[walk->next], walk_is_folder(walk->paths[walk->next])};
            walk->next++;
            walk->found = false;
        } else {
            return false;
        }
        int failure = path.is_folder ? enter_folder(walk, path.text) : 0;
        if (path.is_folder && !failure)
            continue;
        walk->found = true;
        *entry = (WalkEntry){path.text, NULL};
        if (failure)
            entry->error = arena_printf(arena, "the folder cannot be read: %s", strerror(failure));
        return true;
    }
}

void walk_close(Walk *walk) {
    while (walk->folder)
        leave_folder(walk);
}
