#include "base/limits.h"
#include "samples.h"

#define RUN(text) "<w:r><w:t>" text "</w:t></w:r>"
#define STYLED(properties, text) "<w:r><w:rPr>" properties "</w:rPr><w:t>" text "</w:t></w:r>"
#define PARAGRAPH(runs) "<w:p>" runs "</w:p>"
#define LINE(text) PARAGRAPH(RUN(text))
#define CELL(blocks) "<w:tc>" blocks "</w:tc>"
#define ROW(cells) "<w:tr>" cells "</w:tr>"
#define TABLE(rows) "<w:tbl>" rows "</w:tbl>"
#define MATH(name, text) "<m:" name "><m:r><m:t>" text "</m:t></m:r></m:" name ">"
#define RELATION(id, type) "<Relationship Id='" id "' Type='a/" type "' Target='" id ".xml'/>"
#define RAISED "<w:vertAlign w:val='superscript'/>"

static void written_by_pandoc(void **state) {
    (void)state;
    expect_text(sample_file("tests/input/fixtures/draft.docx"),
                "# Exposure draft\n\nFCC ID: 2AZZQ-DRAFT1\n\n"
                "• Gain is 2 dBi, so P<sub>max</sub> is 10<sup>0.4</sup> mW.\n\n"
                "S=((P⋅G)/(4πR^{2}))≤√(2.48)\n\n"
                "Mode\tDensity (mW/cm<sup>2</sup>)\nGFSK\t0.0008\n");
}

static void written_by_libreoffice(void **state) {
    (void)state;
    expect_text(
        sample_file("tests/input/fixtures/merged.docx"),
        "FCC ID: 2AZZQ-DRAFT2\n\n# Result\n\nDistance 20 cm, area 4πR<sup>2</sup>\n\n((3)/(5))√(2.48)\n\n"
        "Mode\tOutput<br>power\t\n\tdBm\tmW\n\nReport 17\n");
}

static void tracked_changes_and_hidden_text(void **state) {
    (void)state;
    expect_text(sample_docx(PARAGRAPH(
                    RUN("1") "<w:del>" RUN("9") "</w:del><w:ins>" RUN("2") "</w:ins><w:moveFrom>" RUN(
                        "8") "</w:moveFrom>" STYLED("<w:vanish/>", "7")
                        STYLED("<w:vanish w:val='0'/>", "3") "<w:r><w:instrText>PAGE</w:instrText></w:r>")),
                "123\n");
    expect_text(sample_docx(PARAGRAPH("<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>" RUN("24")) LINE("02")),
                "2402\n");
    expect_text(sample_docx(TABLE(ROW("<w:trPr><w:del/></w:trPr>" CELL(LINE("old")))
                                      ROW(CELL(LINE("a")) CELL(LINE("b"))))),
                "a\tb\n");
}

static void scripts_and_symbols(void **state) {
    (void)state;
    expect_text(sample_docx(PARAGRAPH(RUN("10") STYLED(RAISED, "-") STYLED(RAISED, "7"))),
                "10<sup>-7</sup>\n");
    expect_text(sample_docx(PARAGRAPH(
                    STYLED("<w:rFonts w:ascii='Symbol'/>",
                           "4p") "<w:r><w:sym w:font='Symbol' w:char='F0A3'/>"
                                 "<w:noBreakHyphen/><w:sym w:font='Wingdings' w:char='F078'/></w:r>")),
                "4π≤-☒\n");
}

static void equations(void **state) {
    (void)state;
    expect_text(
        sample_docx(PARAGRAPH(
            "<m:oMath><m:nary><m:naryPr><m:chr m:val='∑'/></m:naryPr>" MATH("sub", "i") "<m:sup/>" MATH(
                "e", "S") "</m:nary>"
                          "<m:d><m:dPr><m:begChr m:val='['/><m:endChr m:val=']'/></m:dPr>" MATH(
                              "e", "x") "</m:d>"
                                        "<m:func>" MATH("fName", "log")
                                            MATH("e", "3") "</m:func></m:oMath>")),
        "∑_{i} S[x]log 3\n");
    expect_text(sample_docx(PARAGRAPH("<m:oMath><m:eqArr>" MATH("e", "S&amp;=1/2")
                                          MATH("e", "&amp;=0.5") "</m:eqArr></m:oMath>")),
                "S =1/2\n =0.5\n");
}

static void tables_that_frame_text(void **state) {
    (void)state;
    expect_text(
        sample_docx(TABLE(ROW(CELL(LINE("Title") TABLE(ROW(CELL(LINE("a")) CELL(LINE("b")))) "<w:p/>")))),
        "Title\n\na\tb\n");
    expect_text(sample_docx(TABLE(ROW("<w:trPr><w:gridBefore w:val='1'/></w:trPr><w:sdt><w:sdtContent>" CELL(
                    LINE("a") "<w:p/>") "</w:sdtContent></w:sdt>" CELL(LINE("b"))))),
                "\ta\tb\n");
}

static void rows_made_of_tabs_stay_together(void **state) {
    (void)state;
    expect_text(sample_docx(LINE("Title") PARAGRAPH(RUN("f") "<w:r><w:tab/></w:r>" RUN("P"))
                                LINE("1   2") "<w:p/>" LINE("3   4") LINE("End")),
                "Title\n\nf\tP\n1   2\n\n3   4\n\nEnd\n");
}

#define BOX "<w:txbxContent>" LINE("boxed") "</w:txbxContent>"

static void a_text_box_is_read_once(void **state) {
    (void)state;
    expect_text(sample_docx(PARAGRAPH(RUN("a") "<w:r><mc:AlternateContent><mc:Choice>" BOX
                                               "</mc:Choice><mc:Fallback>" BOX
                                               "</mc:Fallback></mc:AlternateContent></w:r>" RUN("b"))),
                "ab\n\nboxed\n");
}

static void only_headers_that_are_shown(void **state) {
    (void)state;
    const char *body = "<w:document><w:body>" LINE(
        "body") "<w:sectPr><w:headerReference w:type='first' r:id='old'/>"
                "<w:headerReference w:type='default' r:id='new'/></w:sectPr></w:body></w:document>";
    const char *relations = "<Relationships>" RELATION("old", "header") RELATION("new", "header")
        RELATION("notes", "footnotes") "</Relationships>";
    const char *old_header = "<w:hdr>" LINE("old ID") "</w:hdr>";
    const char *new_header = "<w:hdr>" LINE("new ID") "</w:hdr>";
    const char *notes = "<w:footnotes><w:footnote>" LINE("note") "</w:footnote></w:footnotes>";
    expect_text(sample_zip((const char *[]){"word/document.xml", body, "word/_rels/document.xml.rels",
                                            relations, "word/old.xml", old_header, "word/new.xml", new_header,
                                            "word/notes.xml", notes, NULL}),
                "new ID\n\nbody\n\nnote\n");
}

static void other_packages_are_named(void **state) {
    (void)state;
    expect_refusal(sample_zip((const char *[]){"xl/workbook.xml", "<a/>", NULL}), "spreadsheet");
    expect_refusal(sample_zip((const char *[]){"content.xml", "<a/>", NULL}), "OpenDocument");
    expect_refusal(sample_zip((const char *[]){"exhibit.txt", "5 mW", NULL}), "unpack");
    expect_refusal(sample_docx("<w:p/>"), "no text");
    expect_refusal(sample_docx("<w:p>"), "damaged");
    expect_refusal(sample_of(sample_docx(LINE("a")).data, 60), "damaged");
    expect_refusal(sample_zip((const char *[]){"word/document.xml",
                                               "<!DOCTYPE d [<!ENTITY a 'b'>]><d><body/></d>", NULL}),
                   "damaged");
}

static Buffer wrapped(const char *open, const char *piece, size_t count, const char *close) {
    return sample_docx(arena_printf(&sample_arena, "%s%s%s", open, repeated(piece, count), close));
}

static void limits_are_named(void **state) {
    (void)state;
    assert_int_equal(
        expect_read(wrapped("<tbl><tr>", CELL(LINE("a")), LIMIT_TABLE_COLUMNS, "</tr></tbl>")).length,
        2 * LIMIT_TABLE_COLUMNS);
    expect_refusal(wrapped("<tbl><tr>", "<tc/>", LIMIT_TABLE_COLUMNS + 1, "</tr></tbl>"),
                   "columns than the limit of 256");
    expect_refusal(wrapped("<tbl>", "<tr/>", LIMIT_TABLE_ROWS + 1, "</tbl>"),
                   "rows than the limit of 200000");
    expect_refusal(wrapped("", "<w:sdt>", LIMIT_NESTING, ""), "limit of 100 levels");
    expect_refusal(wrapped("", repeated(" ", 1024), LIMIT_UNPACKED_BYTES / 1024, ""),
                   "unpacked size limit of 64 MiB");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(written_by_pandoc),
        cmocka_unit_test(written_by_libreoffice),
        cmocka_unit_test(tracked_changes_and_hidden_text),
        cmocka_unit_test(scripts_and_symbols),
        cmocka_unit_test(equations),
        cmocka_unit_test(tables_that_frame_text),
        cmocka_unit_test(rows_made_of_tabs_stay_together),
        cmocka_unit_test(a_text_box_is_read_once),
        cmocka_unit_test(only_headers_that_are_shown),
        cmocka_unit_test(other_packages_are_named),
        cmocka_unit_test(limits_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, drop_samples);
}
