#include "samples.h"

#include <zip.h>

Arena sample_arena;

int drop_samples(void **state) {
    (void)state;
    arena_free(&sample_arena);
    return 0;
}

Buffer sample_of(const char *bytes, size_t size) {
    Buffer file = {.arena = &sample_arena};
    buffer_append(&file, bytes, size);
    buffer_string(&file);
    return file;
}

Buffer sample_file(const char *path) {
    const unsigned char *bytes = NULL;
    size_t size = 0;
    assert_null(input_read_file(&sample_arena, arena_printf(&sample_arena, "%s/%s", SOURCE_DIR, path), &bytes,
                                &size));
    return sample_of((const char *)bytes, size);
}

const char *repeated(const char *piece, size_t count) {
    Buffer text = {.arena = &sample_arena};
    for (size_t i = 0; i < count; i++)
        buffer_puts(&text, piece);
    return buffer_string(&text);
}

Buffer sample_zip(const char *const *parts) {
    zip_source_t *store = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *archive = zip_open_from_source(store, ZIP_TRUNCATE, NULL);
    assert_non_null(archive);
    zip_source_keep(store);
    for (; *parts; parts += 2) {
        zip_int64_t index =
            zip_file_add(archive, parts[0], zip_source_buffer(archive, parts[1], strlen(parts[1]), 0), 0);
        assert_int_equal(zip_set_file_compression(archive, (zip_uint64_t)index, ZIP_CM_DEFLATE, 1), 0);
    }
    assert_int_equal(zip_close(archive), 0);
    zip_stat_t status;
    assert_int_equal(zip_source_stat(store, &status), 0);
    Buffer file = {.arena = &sample_arena};
    buffer_reserve(&file, status.size);
    assert_int_equal(zip_source_open(store), 0);
    file.length = (size_t)zip_source_read(store, file.data, status.size);
    zip_source_close(store);
    zip_source_free(store);
    return file;
}

Buffer sample_docx(const char *body) {
    const char *xml = arena_printf(&sample_arena, "<w:document><w:body>%s</w:body></w:document>", body);
    return sample_zip((const char *[]){"word/document.xml", xml, NULL});
}

static void put_paragraph(Buffer *xml, const char *text, size_t length) {
    buffer_puts(xml, "<w:p><w:r><w:t xml:space=\"preserve\">");
    for (size_t i = 0; i < length; i++) {
        if (strchr("<>&", text[i]))
            buffer_printf(xml, "&#%d;", text[i]);
        else if (text[i] != '\f')
            buffer_putc(xml, text[i]);
    }
    buffer_puts(xml, "</w:t></w:r></w:p>");
}

static void put_row(Buffer *xml, const char *cell, const char *end) {
    buffer_puts(xml, "<w:tr>");
    for (size_t length = 0; cell <= end; cell += length + 1) {
        length = strcspn(cell, "\t\n");
        buffer_puts(xml, "<w:tc>");
        put_paragraph(xml, cell, length);
        buffer_puts(xml, "</w:tc>");
    }
    buffer_puts(xml, "</w:tr>");
}

Buffer sample_docx_of_text(const char *text) {
    Buffer xml = {.arena = &sample_arena};
    bool in_table = false;
    while (*text) {
        size_t length = strcspn(text, "\n");
        bool row = memchr(text, '\t', length) != NULL;
        if (row != in_table)
            buffer_puts(&xml, row ? "<w:tbl>" : "</w:tbl>");
        in_table = row;
        if (row)
            put_row(&xml, text, text + length);
        else
            put_paragraph(&xml, text, length);
        text += length + (text[length] != '\0');
    }
    buffer_puts(&xml, in_table ? "</w:tbl>" : "");
    return sample_docx(buffer_string(&xml));
}

static const char *decode(Buffer file, Document *document) {
    return input_decode(&sample_arena, (const unsigned char *)file.data, file.length, NULL, document);
}

Document expect_read(Buffer file) {
    Document document;
    const char *error = decode(file, &document);
    if (error)
        fail_msg("refused: %s", error);
    assert_int_equal(document.length, strlen(document.text));
    return document;
}

void expect_text(Buffer file, const char *text) {
    assert_string_equal(expect_read(file).text, text);
}

void expect_refusal(Buffer file, const char *cause) {
    Document document;
    const char *error = decode(file, &document);
    if (!error || !strstr(error, cause))
        fail_msg("expected \"%s\" in: %s", cause, error ? error : "(no refusal)");
    assert_int_equal(document.length, 0);
}
