#include "base/limits.h"
#include "samples.h"

#include <iconv.h>
#include <stdlib.h>
#include <unistd.h>

#define INVISIBLE "\u200B"

static Buffer encoded(const char *encoding, const char *text) {
    Buffer file = {.arena = &sample_arena};
    size_t left = strlen(text);
    size_t room = 4 * left + 4;
    buffer_reserve(&file, room);
    char *in = (char *)text;
    char *out = file.data;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    assert_int_equal(iconv(converter, &in, &left, &out, &room), 0);
    iconv_close(converter);
    file.length = (size_t)(out - file.data);
    return file;
}

static void unicode_with_and_without_a_mark(void **state) {
    (void)state;
    static const char *const encodings[] = {"UTF-8",    "UTF-16LE", "UTF-16BE",
                                            "UTF-32LE", "UTF-32BE", "GB18030"};
    for (size_t i = 0; i < COUNT_OF(encodings); i++) {
        expect_text(encoded(encodings[i], "\uFEFF功率 3±1 dBm ≤ 5\r\n"), "功率 3±1 dBm ≤ 5\n");
        expect_text(encoded(encodings[i], "功率 3±1 dBm ≤ 5\r\n"), "功率 3±1 dBm ≤ 5\n");
    }
}

static void code_pages_with_a_few_signs_or_whole_words(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"CP1252", "Power 3±1 dBm"},
        {"CP1252", "5 µW/cm² – “Société Müller” × ½"},
        {"GB18030", "Power 3±1 dBm"},
        {"GB18030", "√2.48 ≤ 3.0 in mW/cm²"},
        {"GB18030", "射频暴露评估报告，最大输出功率 3 dBm"},
        {"BIG5", "3±1 dBm × √2.48 ≦ 3.0"},
        {"BIG5", "§2.1093"},
        {"BIG5", "射頻暴露評估報告，最大輸出功率 3 dBm"},
        {"CP932", "3±1 dBm \\times √2.48 ~ 3.0"},
        {"CP932", "電波ばく露の評価、最大出力は 3 dBm です"},
        {"EUC-KR", "3±1 dBm × √2.48 ≤ 3.0 at 2480 ㎒"},
        {"EUC-KR", "전자파 노출 평가 보고서 최대 출력 3 dBm"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_text(encoded(cases[i][0], cases[i][1]), cases[i][1]);
}

static void a_named_encoding_overrides_detection(void **state) {
    (void)state;
    const unsigned char bytes[] = "6 \xA1\xC0 2 \\";
    Document document;
    assert_null(input_decode(&sample_arena, bytes, sizeof bytes - 1, "euc-kr", &document));
    assert_string_equal(document.text, "6 ÷ 2 \\");
    assert_null(input_decode(&sample_arena, bytes + 5, 3, "Shift_JIS", &document));
    assert_string_equal(document.text, "2 \\");
    assert_non_null(
        strstr(input_decode(&sample_arena, bytes, 4, "klingon", &document), "\"klingon\" is not known"));
}

static void line_ends_and_pages(void **state) {
    (void)state;
    expect_text(SAMPLE("a\r\nb\rc\nd\r\r\ne\r\rf"), "a\nb\nc\nd\ne\n\nf");
    assert_false(expect_read(SAMPLE("a\nb")).paged);
    assert_true(expect_read(SAMPLE("a\n\fb")).paged);
}

static void oddities_keep_their_columns(void **state) {
    (void)state;
    expect_text(SAMPLE("\x1B[1m5\x1B[m"),
                INVISIBLE INVISIBLE INVISIBLE INVISIBLE "5" INVISIBLE INVISIBLE INVISIBLE);
    expect_text(SAMPLE("2402\0 MHz\x7F\xC2\x9B\x1A"), "2402" INVISIBLE " MHz" INVISIBLE INVISIBLE INVISIBLE);
    expect_text(SAMPLE("5 mW\xFF\n"), "5 mW" INVISIBLE "\n");
    expect_text(SAMPLE("≤ 3\xB1"
                       "1, ≤ 2\xFF"
                       "4"),
                "≤ 3±1, ≤ 2\uFFFD4");
    Buffer padded = SAMPLE("2402 MHz\n");
    buffer_append(&padded, arena_alloc(&sample_arena, 500), 500);
    assert_memory_equal(expect_read(padded).text, "2402 MHz\n" INVISIBLE, 12);
}

static void other_files_are_named(void **state) {
    (void)state;
    expect_refusal(SAMPLE(""), "empty");
    expect_refusal(SAMPLE("\xEF\xBB\xBF \r\n"), "empty");
    expect_refusal(SAMPLE("\x89PNG\r\n"), "picture");
    expect_refusal(SAMPLE("{\\rtf1 a}"), "RTF");
    expect_refusal(SAMPLE("\x1F\x8B\x08"), "unpack");
    expect_refusal(SAMPLE("\xD0\xCF\x11\xE0 W\0o\0r\0d\0D\0o\0c"), "(.doc); save it as .docx");
    expect_refusal(SAMPLE("\xD0\xCF\x11\xE0 W\0o\0r\0k\0b\0o\0o\0k"), "spreadsheet");
    expect_refusal(SAMPLE("\xD0\xCF\x11\xE0 E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k"), "password");
    Buffer noise = {.arena = &sample_arena};
    for (uint32_t i = 0, random = 1; i < 2000; i++, random = random * 1664525U + 1013904223U)
        buffer_putc(&noise, (char)(random >> 24));
    expect_refusal(noise, "binary data");
    expect_text(SAMPLE("made from a %PDF-1.7 file"), "made from a %PDF-1.7 file");
}

static const char *read_failure(const char *path) {
    const unsigned char *bytes = NULL;
    size_t size = 0;
    const char *error = input_read_file(&sample_arena, path, &bytes, &size);
    assert_null(bytes);
    return error;
}

static void paths_that_are_no_files(void **state) {
    (void)state;
    assert_non_null(strstr(read_failure(SOURCE_DIR "/no such exhibit"), "no such file"));
    assert_non_null(strstr(read_failure(SOURCE_DIR), "folder"));
}

static void standard_input(void **state) {
    (void)state;
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    assert_int_equal(write(ends[1], "5 mW", 4), 4);
    close(ends[1]);
    assert_int_equal(dup2(ends[0], STDIN_FILENO), STDIN_FILENO);
    const unsigned char *bytes = NULL;
    size_t size = 0;
    assert_null(input_read_file(&sample_arena, "-", &bytes, &size));
    assert_int_equal(size, 4);
    assert_memory_equal(bytes, "5 mW", 4);
}

static void limits_are_named(void **state) {
    (void)state;
    char path[] = "/tmp/rfaudit-large-XXXXXX";
    int file = mkstemp(path);
    assert_int_equal(ftruncate(file, LIMIT_FILE_BYTES + 1L), 0);
    const char *error = read_failure(path);
    close(file);
    unlink(path);
    assert_non_null(strstr(error, "limit of 256 MiB"));

    Buffer text = SAMPLE("short\n");
    buffer_puts(&text, repeated("a", LIMIT_LINE_BYTES));
    assert_int_equal(expect_read(text).length, text.length);
    buffer_putc(&text, 'a');
    expect_refusal(text, "line 2 is longer than the line length limit of 1 MiB");
    buffer_puts(&text, repeated(repeated("abc\n", 256), LIMIT_UNPACKED_BYTES / 1024));
    expect_refusal(text, "limit of 64 MiB");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(unicode_with_and_without_a_mark),
        cmocka_unit_test(code_pages_with_a_few_signs_or_whole_words),
        cmocka_unit_test(a_named_encoding_overrides_detection),
        cmocka_unit_test(line_ends_and_pages),
        cmocka_unit_test(oddities_keep_their_columns),
        cmocka_unit_test(other_files_are_named),
        cmocka_unit_test(paths_that_are_no_files),
        cmocka_unit_test(standard_input),
        cmocka_unit_test(limits_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, drop_samples);
}
