#include "sweep/sources.h"

#include "base/limits.h"
#include "input/messages.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

static const RecordFields DEFAULT_FIELDS = {.text = "text", .id = "id"};

/* "./a//b/" is "a/b", so that a second sweep knows its exhibits however the shell completed their folder. */
static const char *normalise(Arena *arena, const char *path) {
    Buffer plain = {.arena = arena};
    if (*path == '/')
        buffer_putc(&plain, '/');
    for (size_t length = 0; *path; path += length + (path[length] == '/')) {
        length = strcspn(path, "/");
        if (!length || (length == 1 && *path == '.'))
            continue;
        if (plain.length && plain.data[plain.length - 1] != '/')
            buffer_putc(&plain, '/');
        buffer_append(&plain, path, length);
    }
    const char *text = plain.length ? buffer_string(&plain) : ".";
    return strcmp(text, "-") == 0 ? "./-" : text;
}

static bool is_stream(const char *path) {
    struct stat status;
    return strcmp(path, "-") == 0 ||
           (stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode));
}

static bool starts_with_brace(const char *path) {
    FILE *file = fopen(path, "re");
    bool found = file && getc(file) == '{';
    if (file)
        (void)fclose(file);
    return found;
}

static bool holds_records(const Sources *sources, const char *path) {
    const char *dot = strrchr(path, '.');
    if (strcmp(path, "-") == 0 ||
        (dot && (strcasecmp(dot, ".jsonl") == 0 || strcasecmp(dot, ".ndjson") == 0)))
        return true;
    const RecordFields *given = &sources->options.fields;
    return (given->text || given->id) && (is_stream(path) || starts_with_brace(path));
}

bool sources_open(Sources *sources, const SourceOptions *options) {
    *sources = (Sources){.options = *options};
    return !options->list || lines_open(&sources->list, options->list, options->list_separator);
}

static bool next_root(Sources *sources) {
    arena_reset(&sources->root_arena);
    Buffer line = {.arena = &sources->root_arena};
    sources->root_is_named = sources->next < sources->options.count;
    if (sources->root_is_named)
        buffer_puts(&line, sources->options.paths[sources->next++]);
    else if (!sources->list.block || !lines_next(&sources->list, &line))
        return false;
    const char *path = buffer_string(&line);
    bool is_standard_input = sources->root_is_named && strcmp(path, "-") == 0;
    sources->root = is_standard_input ? path : normalise(&sources->root_arena, path);
    return true;
}

static const char *copy_root(const Sources *sources, Arena *arena) {
    return arena_copy(arena, sources->root, strlen(sources->root));
}

static void note_complete(Sources *sources) {
    const char *root = copy_root(sources, &sources->arena);
    VEC_PUSH(&sources->arena, sources->complete, root);
}

static Source root_as_source(const Sources *sources, Arena *arena, const char *error) {
    return (Source){
        .path = copy_root(sources, arena), .record.error = error, .is_named = sources->root_is_named};
}

static bool next_in_folder(Sources *sources, Arena *arena, Source *source) {
    WalkEntry entry;
    if (!walk_next(&sources->walk, arena, &entry)) {
        note_complete(sources);
        sources->walk = (Walk){0};
        return false;
    }
    if (entry.path == sources->root) { /* empty or unreadable: perhaps only not mounted */
        *source = root_as_source(sources, arena, entry.error);
        sources->walk = (Walk){0};
    } else {
        bool is_here = strncmp(entry.path, "./", 2) == 0 && strcmp(entry.path, "./-") != 0;
        *source = (Source){.path = entry.path + (is_here ? 2 : 0), .record.error = entry.error};
    }
    return true;
}

static Source describe_unread_records(const Sources *sources, Arena *arena) {
    const Lines *lines = &sources->records;
    return root_as_source(sources, arena,
                          lines->failure ? arena_printf(arena, "the records cannot be read: %s",
                                                        input_system_error(arena, lines->failure))
                                         : "the file holds no records");
}

static bool next_record(Sources *sources, Arena *arena, Source *source) {
    Lines *lines = &sources->records;
    bool is_first = !lines->number;
    Buffer line = {.arena = arena};
    if (!lines_next(lines, &line)) {
        bool is_whole = !lines->failure && !is_first;
        if (!is_whole)
            *source = describe_unread_records(sources, arena);
        else if (!is_stream(sources->root)) /* the next pipe of that name may bring other records */
            note_complete(sources);
        lines_close(lines);
        return !is_whole;
    }
    const RecordFields *given = &sources->options.fields;
    RecordFields fields = {given->text ? given->text : DEFAULT_FIELDS.text,
                           given->id ? given->id : DEFAULT_FIELDS.id};
    *source = (Source){.records_file = copy_root(sources, arena),
                       .record = line.length > LIMIT_FILE_BYTES
                                     ? (Record){.error = input_too_large(arena)}
                                     : record_read(arena, &fields, line.data, line.length)};
    source->path = source->record.id ? arena_printf(arena, "%s#%s", sources->root, source->record.id)
                                     : arena_printf(arena, "%s#line-%zu", sources->root, lines->number);
    return true;
}

/* True if the root is itself the next source. */
static bool enter_root(Sources *sources, Arena *arena, Source *source) {
    if (walk_is_folder(sources->root)) {
        sources->walk = (Walk){.paths = &sources->root, .count = 1};
        return false;
    }
    if (!holds_records(sources, sources->root))
        *source = root_as_source(sources, arena, NULL);
    else if (!lines_open(&sources->records, sources->root, '\n'))
        *source = describe_unread_records(sources, arena);
    return !sources->records.block;
}

bool sources_next(Sources *sources, Arena *arena, Source *source) {
    for (;;) {
        if (sources->walk.count && next_in_folder(sources, arena, source))
            return true;
        if (sources->records.block && next_record(sources, arena, source))
            return true;
        if (!next_root(sources))
            return false;
        if (enter_root(sources, arena, source))
            return true;
    }
}

void sources_close(Sources *sources) {
    walk_close(&sources->walk);
    lines_close(&sources->list);
    lines_close(&sources->records);
    arena_free(&sources->root_arena);
    arena_free(&sources->arena);
}

static size_t count_in_root(Sources *sources, Arena *arena) {
    Source source;
    size_t count = enter_root(sources, arena, &source);
    for (; sources->walk.count && next_in_folder(sources, arena, &source); arena_reset(arena))
        count++;
    for (; sources->records.block && lines_next(&sources->records, &(Buffer){.arena = arena});
         arena_reset(arena))
        count++;
    lines_close(&sources->records);
    arena_reset(arena);
    return count;
}

size_t sources_count(const SourceOptions *options) {
    if (options->list && is_stream(options->list))
        return 0;
    Sources sources;
    Arena arena = {0};
    size_t count = 0;
    bool is_countable = sources_open(&sources, options);
    while (is_countable && next_root(&sources) && (is_countable = !is_stream(sources.root)))
        count += count_in_root(&sources, &arena);
    sources_close(&sources);
    arena_free(&arena);
    return is_countable ? count : 0;
}
