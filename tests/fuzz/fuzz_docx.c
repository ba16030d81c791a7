/* The DOCX reader. Checksums would stop nearly every mutation of a ZIP file, so an input that is not one is
 * taken for the XML of the parts, with a form feed between them, and packed here. */
#include "base/buffer.h"
#include "fuzz.h"
#include "input/docx.h"

#include <string.h>
#include <zip.h>

static const char *const PARTS[] = {"word/document.xml", "word/styles.xml", "word/_rels/document.xml.rels",
                                    "word/a.xml",        "word/b.xml",      "_rels/.rels"};

static Buffer pack(Arena *arena, const uint8_t *data, size_t size) {
    zip_source_t *store = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *archive = zip_open_from_source(store, ZIP_TRUNCATE, NULL);
    zip_source_keep(store);
    for (size_t i = 0, at = 0; i < COUNT_OF(PARTS) && at < size; i++) {
        const uint8_t *end = memchr(data + at, '\f', size - at);
        size_t length = end ? (size_t)(end - data) - at : size - at;
        zip_file_add(archive, PARTS[i], zip_source_buffer(archive, data + at, length, 0), 0);
        zip_set_file_compression(archive, i, ZIP_CM_STORE, 0);
        at += length + 1;
    }
    zip_stat_t status;
    REQUIRE(zip_close(archive) == 0 && zip_source_stat(store, &status) == 0 && zip_source_open(store) == 0);
    Buffer file = {.arena = arena};
    buffer_reserve(&file, status.size);
    file.length = (size_t)zip_source_read(store, file.data, status.size);
    zip_source_close(store);
    zip_source_free(store);
    return file;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena arena = {0};
    if (size && data[0] != 'P') {
        Buffer file = pack(&arena, data, size);
        data = (const uint8_t *)file.data;
        size = file.length;
    }
    Document document = {0};
    if (!docx_read(&arena, data, size, &document))
        fuzz_check_document(&arena, &document);
    arena_free(&arena);
    return 0;
}
