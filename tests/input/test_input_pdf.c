#include "input/child.h"
#include "input/pdf.h"
#include "samples.h"

#include <pthread.h>
#include <stdlib.h>

static void text_comes_with_its_pages(void **state) {
    (void)state;
    Document document = expect_read(sample_pdf("√2.48 ≤ 3\f\fthird\f\f"));
    assert_string_equal(document.text, "√2.48 ≤ 3\n\f\fthird\n\f\f");
    assert_true(document.paged);
    assert_int_equal(document.unread_pages.count, 2);
    assert_int_equal(document.unread_pages.items[0], 2);
    assert_int_equal(document.unread_pages.items[1], 4);
}

static void the_header_may_come_late(void **state) {
    (void)state;
    Buffer file = SAMPLE("\r\n");
    buffer_puts(&file, sample_pdf("5 mW").data);
    expect_text(file, "5 mW\n\f");
}

static void scans_and_damage_are_told_apart(void **state) {
    (void)state;
    expect_refusal(sample_pdf("\f\f"), "OCR");
    expect_refusal(sample_of(sample_pdf("5 mW").data, 200), "damaged");
}

static void a_locked_file(void **state) {
    (void)state;
    Buffer open = sample_pdf("5 mW");
    const char *root = strstr(open.data, "/Root");
    Buffer locked = sample_of(open.data, (size_t)(root - open.data));
    const char *hash = repeated("41", 32);
    buffer_printf(&locked, "/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<%s>/U<%s>>>/ID[<41><41>]%s", hash, hash,
                  root);
    expect_refusal(locked, "password");
}

static void a_missing_pdftotext(void **state) {
    (void)state;
    Buffer file = sample_pdf("5 mW");
    const char *path = arena_printf(&sample_arena, "%s", getenv("PATH"));
    Document document;
    setenv("PATH", SOURCE_DIR "/tests/input/fixtures", 1);
    const char *error = pdf_read(&sample_arena, (const unsigned char *)file.data, file.length, 10, &document);
    setenv("PATH", path, 1);
    assert_non_null(strstr(error, "install poppler-utils"));
}

static void a_child_is_held_to_its_limits(void **state) {
    (void)state;
    Buffer file = sample_pdf("5 mW");
    Document document;
    assert_non_null(strstr(
        pdf_read(&sample_arena, (const unsigned char *)file.data, file.length, 0, &document), "time limit"));
    assert_int_equal(child_run(&sample_arena, (const char *[]){"sleep", "600", NULL}, NULL, 0, 1).end,
                     CHILD_TOO_SLOW);
    assert_int_equal(child_run(&sample_arena, (const char *[]){"yes", NULL}, NULL, 0, 600).end,
                     CHILD_TOO_MUCH_OUTPUT);
}

typedef struct {
    pthread_t thread;
    Buffer file;
    Arena arena;
    Document document;
} Reader;

static void *read_in_thread(void *context) {
    Reader *reader = context;
    input_decode(&reader->arena, (const unsigned char *)reader->file.data, reader->file.length, NULL,
                 &reader->document);
    return NULL;
}

static void threads_get_their_own_text(void **state) {
    (void)state;
    Reader readers[8] = {0};
    for (size_t i = 0; i < COUNT_OF(readers); i++)
        readers[i].file = sample_pdf(arena_printf(&sample_arena, "file %zu", i));
    for (size_t i = 0; i < COUNT_OF(readers); i++)
        assert_int_equal(pthread_create(&readers[i].thread, NULL, read_in_thread, &readers[i]), 0);
    for (size_t i = 0; i < COUNT_OF(readers); i++) {
        pthread_join(readers[i].thread, NULL);
        assert_string_equal(readers[i].document.text, arena_printf(&sample_arena, "file %zu\n\f", i));
        arena_free(&readers[i].arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_comes_with_its_pages),
        cmocka_unit_test(the_header_may_come_late),
        cmocka_unit_test(scans_and_damage_are_told_apart),
        cmocka_unit_test(a_locked_file),
        cmocka_unit_test(a_missing_pdftotext),
        cmocka_unit_test(a_child_is_held_to_its_limits),
        cmocka_unit_test(threads_get_their_own_text),
    };
    return cmocka_run_group_tests(tests, NULL, drop_samples);
}
