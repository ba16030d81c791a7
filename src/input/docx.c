/* The ZIP package of a DOCX: which parts hold text that the reader of the document sees, and in what order.
 */
#include "input/docx.h"

#include "base/limits.h"
#include "input/clean.h"
#include "input/messages.h"
#include "input/word.h"

#include <stdlib.h>
#include <zip.h>

static const char DAMAGED[] =
    "the DOCX or ZIP file is damaged or cut short; download it again, or save it again from Word";

typedef struct {
    const char *id, *type, *path;
    bool written;
} Relation;

typedef struct {
    Arena *arena;
    zip_t *archive;
    zip_file_t *part;        /* the one being read */
    size_t packed, unpacked; /* of all parts that were read, however often */
    const char *error;
    VEC(Relation) relations; /* of one part, sorted by ID */
} Package;

/* The sizes that an archive declares may be false, so the bytes are counted as they come. */
static long unpack(void *context, char *buffer, size_t size) {
    Package *package = context;
    zip_int64_t count = zip_fread(package->part, buffer, size);
    package->unpacked += count > 0 ? (size_t)count : 0;
    return package->unpacked > LIMIT_UNPACKED_BYTES ? -1 : (long)count;
}

static bool has_part(const Package *package, const char *path) {
    return zip_name_locate(package->archive, path, 0) >= 0;
}

/* NULL if there is no such part, or with an error in the package. */
static const XmlElement *read_part(Package *package, const char *path) {
    zip_stat_t status;
    if (package->error || !path || zip_stat(package->archive, path, 0, &status) != 0)
        return NULL;
    package->packed += status.comp_size < LIMIT_FILE_BYTES ? status.comp_size : LIMIT_FILE_BYTES;
    if (status.size > LIMIT_UNPACKED_BYTES || package->packed > LIMIT_UNPACKED_BYTES) {
        package->error = input_unpacks_too_large(package->arena);
        return NULL;
    }
    package->part = zip_fopen(package->archive, path, 0);
    if (!package->part) {
        package->error = status.encryption_method
                             ? "the file is locked with a password; save a copy without one"
                             : DAMAGED;
        return NULL;
    }
    const XmlElement *root = NULL;
    XmlOutcome outcome = xml_read(package->arena, unpack, package, &root);
    zip_fclose(package->part);
    if (package->unpacked > LIMIT_UNPACKED_BYTES)
        package->error = input_unpacks_too_large(package->arena);
    else if (outcome == XML_TREE_TOO_DEEP)
        package->error = arena_printf(package->arena,
                                      "its XML is nested deeper than the limit of %d levels; save it as PDF",
                                      LIMIT_NESTING);
    else if (outcome == XML_TREE_MALFORMED)
        package->error = DAMAGED;
    return root;
}

/* ---- Relations between parts ---- */

static int compare_relations(const void *left, const void *right) {
    return strcmp(((const Relation *)left)->id, ((const Relation *)right)->id);
}

/* `path` is "" for the package itself. */
static void read_relations(Package *package, const char *path) {
    enum { LONGEST_FOLDER = 255 };
    const char *slash = strrchr(path, '/');
    int folder = slash && slash - path < LONGEST_FOLDER ? (int)(slash - path) + 1 : 0;
    const XmlElement *list =
        read_part(package, arena_printf(package->arena, "%.*s_rels/%s.rels", folder, path, path + folder));
    package->relations.count = 0;
    for (const XmlElement *element = list ? list->children : NULL; element; element = element->next) {
        const char *id = xml_attribute(element, "Id");
        const char *type = xml_attribute(element, "Type");
        const char *target = xml_attribute(element, "Target");
        if (!id || !type || !target || !strrchr(type, '/'))
            continue;
        target = *target == '/' ? target + 1 : arena_printf(package->arena, "%.*s%s", folder, path, target);
        VEC_PUSH(package->arena, package->relations, (Relation){id, strrchr(type, '/') + 1, target, false});
    }
    if (package->relations.count)
        qsort(package->relations.items, package->relations.count, sizeof(Relation), compare_relations);
}

static const char *path_of_type(const Package *package, const char *type, const char *usual) {
    for (size_t i = 0; i < package->relations.count; i++)
        if (strcmp(package->relations.items[i].type, type) == 0)
            return package->relations.items[i].path;
    return usual;
}

static Relation *relation_of(const Package *package, const XmlElement *reference) {
    Relation wanted = {.id = xml_attribute(reference, "id")};
    if (!wanted.id || !package->relations.count)
        return NULL;
    return bsearch(&wanted, package->relations.items, package->relations.count, sizeof wanted,
                   compare_relations);
}

/* ---- The text ---- */

/* Word keeps first-page and even-page headers that are switched off, often with an older product's FCC ID. */
static void write_margins(Package *package, WordWriter *writer, const char *reference_name, bool even_pages) {
    size_t count = writer->sections.count;
    for (size_t i = 0; i < count; i++) {
        const XmlElement *section = writer->sections.items[i];
        bool first_page = word_is_on(xml_child(section, "titlePg"));
        for (const XmlElement *reference = section->children; reference; reference = reference->next) {
            const char *type = xml_attribute(reference, "type");
            Relation *relation = xml_is(reference, reference_name) ? relation_of(package, reference) : NULL;
            bool shown = !type || ((first_page || strcmp(type, "first") != 0) &&
                                   (even_pages || strcmp(type, "even") != 0));
            if (!relation || relation->written || !shown)
                continue;
            relation->written = true;
            word_start_block(writer);
            word_write_blocks(writer, read_part(package, relation->path));
        }
    }
}

static const char *refuse_other_package(const Package *package, const char *main_path) {
    if (strncmp(main_path, "xl/", 3) == 0 || has_part(package, "xl/workbook.xml"))
        return INPUT_SPREADSHEET;
    if (has_part(package, "ppt/presentation.xml"))
        return "this is a presentation; save it as PDF";
    if (has_part(package, "content.xml") || has_part(package, "mimetype"))
        return "this is an OpenDocument file; save a text as .docx or PDF, a spreadsheet as PDF or "
               "tab-separated text";
    if (has_part(package, "[Content_Types].xml"))
        return "this Office file holds no Word document; save it as .docx or PDF";
    return "this is a ZIP archive, not a DOCX; unpack it first";
}

/* The body is written first, since its sections name the headers; these are then put before it. */
static const char *write_package(Package *package, Buffer *text) {
    read_relations(package, "");
    const char *main_path = path_of_type(package, "officeDocument", "word/document.xml");
    const XmlElement *body =
        strncmp(main_path, "xl/", 3) == 0 ? NULL : xml_child(read_part(package, main_path), "body");
    if (!body)
        return package->error ? package->error : refuse_other_package(package, main_path);
    read_relations(package, main_path);
    WordWriter writer = {.out = {.arena = package->arena}};
    word_read_styles(&writer, read_part(package, path_of_type(package, "styles", "word/styles.xml")));
    const XmlElement *settings = read_part(package, path_of_type(package, "settings", NULL));
    bool even_pages = word_is_on(xml_child(settings, "evenAndOddHeaders"));

    word_write_blocks(&writer, body);
    word_write_blocks(&writer, read_part(package, path_of_type(package, "footnotes", NULL)));
    word_write_blocks(&writer, read_part(package, path_of_type(package, "endnotes", NULL)));
    write_margins(package, &writer, "footerReference", even_pages);
    Buffer rest = writer.out;
    writer.out = *text;
    write_margins(package, &writer, "headerReference", even_pages);
    word_start_block(&writer);
    *text = writer.out;
    while (rest.length && rest.data[rest.length - 1] == '\n')
        rest.length--;
    buffer_append(text, rest.data, rest.length);
    buffer_putc(text, '\n');
    return package->error ? package->error : writer.error;
}

const char *docx_read(Arena *arena, const unsigned char *bytes, size_t size, Document *document) {
    zip_error_t failure;
    zip_error_init(&failure);
    zip_source_t *source = zip_source_buffer_create(bytes, size, 0, &failure);
    Package package = {.arena = arena,
                       .archive = source ? zip_open_from_source(source, ZIP_RDONLY, &failure) : NULL};
    zip_error_fini(&failure);
    if (!package.archive) {
        zip_source_free(source);
        return DAMAGED;
    }
    Buffer text = {.arena = arena};
    const char *error = write_package(&package, &text);
    zip_discard(package.archive);
    if (!error)
        error = clean_text(arena, text.data, text.length, document);
    if (!error && clean_is_blank(document->text, document->length))
        return "the document has no text; if it holds scanned pages, run OCR on them first";
    return error;
}
