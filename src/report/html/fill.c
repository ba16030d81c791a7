#include "report/escape.h"
#include "report/html/parts.h"

#include <string.h>

void html_fill(Buffer *out, const char *markup, const char *const *texts) {
    for (const char *slot = strchr(markup, '$'); slot; slot = strchr(markup, '$')) {
        buffer_append(out, markup, (size_t)(slot - markup));
        escape_html(out, *texts++);
        markup = slot + 1;
    }
    buffer_puts(out, markup);
}
