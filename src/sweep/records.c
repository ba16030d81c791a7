#include "sweep/records.h"

#include <jansson.h>

static const char *read_id(Arena *arena, const json_t *id) {
    if (json_is_integer(id))
        return arena_printf(arena, "%" JSON_INTEGER_FORMAT, json_integer_value(id));
    return json_string_length(id) ? arena_copy(arena, json_string_value(id), json_string_length(id)) : NULL;
}

Record record_read(Arena *arena, const RecordFields *fields, const char *line, size_t length) {
    json_error_t failure;
    json_t *object = json_loadb(line, length, JSON_ALLOW_NUL | JSON_DECODE_ANY, &failure);
    if (!object && json_error_code(&failure) == json_error_numeric_overflow)
        object = json_loadb(line, length, JSON_ALLOW_NUL | JSON_DECODE_INT_AS_REAL, &failure);
    if (!object)
        return (Record){.error = arena_printf(arena, "the line is not valid JSON: %s", failure.text)};
    Record record = {.id = read_id(arena, json_object_get(object, fields->id))};
    const json_t *text = json_object_get(object, fields->text);
    if (json_is_string(text)) {
        record.length = json_string_length(text);
        record.text = arena_copy(arena, json_string_value(text), record.length);
    } else {
        record.error = arena_printf(
            arena, "the record has no text in the field '%s'; name the right one with --text-field",
            fields->text);
    }
    json_decref(object);
    return record;
}
