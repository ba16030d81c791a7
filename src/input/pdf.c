#include "input/pdf.h"

#include "input/child.h"
#include "input/clean.h"
#include "input/messages.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum { EXIT_COPYING_FORBIDDEN = 3, EXIT_NOT_FOUND = 127 };

static const char MISSING[] = "a PDF is read with pdftotext, which is not on PATH; install poppler-utils";
static const char DAMAGED[] = "the PDF is damaged or cut short; download it again, or print it to a new PDF";

static const char *describe_failure(Arena *arena, ChildResult *result, int seconds) {
    switch (result->end) {
    case CHILD_NOT_STARTED:
        if (result->code == ENOENT)
            return MISSING;
        return arena_printf(arena, "pdftotext cannot be started (%s); check that poppler-utils is installed",
                            input_system_error(arena, result->code));
    case CHILD_TOO_SLOW:
        return arena_printf(
            arena, "pdftotext took longer than the time limit of %d s; save the exposure section by itself",
            seconds);
    case CHILD_TOO_MUCH_OUTPUT:
        return input_unpacks_too_large(arena);
    case CHILD_CRASHED:
        return "pdftotext crashed on this PDF; print it to a new PDF";
    case CHILD_EXITED:
        break;
    }
    if (strstr(buffer_string(&result->errors), "Incorrect password") ||
        result->code == EXIT_COPYING_FORBIDDEN)
        return "the PDF is locked with a password; ask for an unlocked copy";
    if (result->code == EXIT_NOT_FOUND)
        return MISSING;
    return result->code || !result->output.length ? DAMAGED : NULL;
}

static void find_unread_pages(Arena *arena, Document *document) {
    const char *page = document->text;
    for (unsigned number = 1; *page; number++) {
        size_t length = strcspn(page, "\f");
        if (!page[length])
            break;
        if (clean_is_blank(page, length))
            VEC_PUSH(arena, document->unread_pages, number);
        page += length + 1;
    }
}

const char *pdf_read(Arena *arena, const unsigned char *bytes, size_t size, int seconds, Document *document) {
    /* The PDF comes on standard input, so no file name can be taken for an option or an address. */
    /* Given a name for its standard input, pdftotext seeks in it instead of first copying it. */
    const char *input = access("/proc/self/fd", X_OK) == 0 ? "/proc/self/fd/0" : "-";
    const char *const arguments[] = {"pdftotext", "-layout", "-enc", "UTF-8", input, "-", NULL};
    ChildResult result = child_run(arena, arguments, bytes, size, seconds);
    const char *error = describe_failure(arena, &result, seconds);
    if (!error)
        error = clean_text(arena, result.output.data, result.output.length, document);
    if (error)
        return error;
    if (clean_is_blank(document->text, document->length))
        return strstr(result.errors.data, "Syntax Error") ? DAMAGED
                                                          : "the PDF has no text, so it is probably a scan; "
                                                            "run OCR on it first, for example with ocrmypdf";
    document->paged = true;
    find_unread_pages(arena, document);
    return NULL;
}
