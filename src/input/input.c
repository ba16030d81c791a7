/* Tells the type of a file from its content, and hands it to the reader for that type. */
#include "input/input.h"

#include "base/limits.h"
#include "input/clean.h"
#include "input/docx.h"
#include "input/encoding.h"
#include "input/messages.h"
#include "input/pdf.h"

#include <string.h>

#define BYTES(literal) (literal), sizeof(literal) - 1

static const char PICTURE[] = "this is a picture; run OCR on it and save the result as PDF or text";
static const char ARCHIVE[] = "this is a compressed archive; unpack it first";

static const struct {
    const char *magic;
    size_t length;
    const char *refusal;
} OTHER_FORMATS[] = {
    {BYTES("{\\rtf"), "this is an RTF document; save it as .docx or PDF"},
    {BYTES("\x89PNG"), PICTURE},
    {BYTES("\xFF\xD8\xFF"), PICTURE},
    {BYTES("GIF8"), PICTURE},
    {BYTES("II*\0"), PICTURE},
    {BYTES("MM\0*"), PICTURE},
    {BYTES("\x1F\x8B"), ARCHIVE},
    {BYTES("\xFD\x37zXZ"), ARCHIVE},
    {BYTES("\x28\xB5\x2F\xFD"), ARCHIVE},
    {BYTES("7z\xBC\xAF"), ARCHIVE},
    {BYTES("Rar!\x1A"), ARCHIVE},
};

static bool has_magic(const unsigned char *bytes, size_t size, const char *magic, size_t length) {
    return size >= length && bytes[0] == (unsigned char)magic[0] && memcmp(bytes, magic, length) == 0;
}

/* PDF readers accept a kilobyte of anything before the header; a text that only mentions it has no objects.
 */
static bool is_pdf(const unsigned char *bytes, size_t size) {
    enum { HEADER_REACH = 1024 };
    const unsigned char *end = bytes + (size < HEADER_REACH ? size : HEADER_REACH);
    for (const unsigned char *at = bytes; (at = memchr(at, '%', (size_t)(end - at))) != NULL; at++)
        if (has_magic(at, (size_t)(end - at), BYTES("%PDF-")))
            return at == bytes || memmem(bytes, size, BYTES("endobj"));
    return false;
}

/* Office's old container names its streams in UTF-16. */
static const char *refuse_compound_file(const unsigned char *bytes, size_t size) {
    if (memmem(bytes, size, BYTES("E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k")))
        return "the document is locked with a password; save a copy without one";
    if (memmem(bytes, size, BYTES("W\0o\0r\0k\0b\0o\0o\0k")) &&
        !memmem(bytes, size, BYTES("W\0o\0r\0d\0D\0o\0c")))
        return INPUT_SPREADSHEET;
    return "this is an old Office file (.doc); save it as .docx or PDF";
}

static const char *read_text(Arena *arena, const unsigned char *bytes, size_t size, const char *encoding,
                             Document *document) {
    for (size_t i = 0; i < COUNT_OF(OTHER_FORMATS); i++)
        if (has_magic(bytes, size, OTHER_FORMATS[i].magic, OTHER_FORMATS[i].length))
            return OTHER_FORMATS[i].refusal;
    const char *error = encoding_read(arena, (const char *)bytes, size, encoding, document);
    if (!error && clean_is_blank(document->text, document->length))
        return "the file is empty but for white space; save or download it again";
    return error;
}

static const char *read_by_type(Arena *arena, const unsigned char *bytes, size_t size, const char *encoding,
                                Document *document) {
    if (!size)
        return "the file is empty; save or download it again";
    if (size > LIMIT_FILE_BYTES)
        return input_too_large(arena);
    if (has_magic(bytes, size, BYTES("PK\3\4")) || has_magic(bytes, size, BYTES("PK\5\6")))
        return docx_read(arena, bytes, size, document);
    if (has_magic(bytes, size, BYTES("\xD0\xCF\x11\xE0")))
        return refuse_compound_file(bytes, size);
    if (is_pdf(bytes, size))
        return pdf_read(arena, bytes, size, LIMIT_PDF_SECONDS, document);
    return read_text(arena, bytes, size, encoding, document);
}

const char *input_decode(Arena *arena, const unsigned char *bytes, size_t size, const char *encoding,
                         Document *document) {
    *document = (Document){.text = ""};
    const char *error = read_by_type(arena, bytes, size, encoding, document);
    if (error)
        *document = (Document){.text = ""};
    return error;
}
