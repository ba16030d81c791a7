#include "base/buffer.h"
#include "base/limits.h"
#include "text/plain.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

static void expect(const char *source, const char *expected) {
    Arena arena = {0};
    PlainText plain = plain_from_source(&arena, source, strlen(source));
    assert_null(plain.error);
    assert_string_equal(plain.text, expected);
    assert_int_equal(plain.length, strlen(expected));
    for (size_t i = 0; i < plain.length; i++)
        assert_true(plain_source_offset(&plain, i) <= plain_source_offset(&plain, i + 1));
    assert_int_equal(plain_source_offset(&plain, plain.length), strlen(source));
    arena_free(&arena);
}

static void expect_unchanged(const char *source) {
    expect(source, source);
}

static void latex_formulas(void **state) {
    (void)state;
    expect("$$S = \\frac{PG}{4\\pi R^2}$$", "S = ((PG)/(4π R^2))");
    expect("$\\dfrac{1.2\\text{ mW}}{5 \\text{ mm}} \\cdot \\sqrt{2.44} \\le 3$",
           "((1.2 mW)/(5 mm)) * √(2.44) ≤ 3");
    expect("$x = -\\log_{10}\\left(\\frac{60}{E_{20\\,\\text{cm}}\\sqrt{f}}\\right)$",
           "x = -log_10(((60)/(E_20_cm√(f))))");
    expect("$\\frac12 \\sqrt2.4 \\sqrt[3]{8}$", "((1)/(2)) √(2.4) root[3]8");
    expect("$a \\quad b\\;c~d$", "a  b c d");
    expect("$80\\ \\mathrm{dB}\\mu V$, $50\\%$, $\\pm$1, $25^\\circ$C", "80 dBuV, 50%, ±1, 25°C");
    expect("$\\left\\{ 1{,}250 \\right.$", "{1,250");
    expect("\\(P_\\text{max}\\) and \\[ a \\times b \\]", "P_max and a * b");
    expect("$2 . 4 8 \\mathrm { G H z } ^ { 2 }$", "2.48 GHz^2");
    expect("d \\leq 50 mm in C:\\Reports", "d ≤ 50 mm in C:\\Reports");
    expect("\\[ $\\\\sqrt{f}$ \\]", "[ √(f) ]");
    expect("$20\\\u00A0\u00A0\\text{cm}$", "20 cm");
    expect("$\\frac{a}{b$ c", "((a)/(b)) c");
}

static void latex_environments(void **state) {
    (void)state;
    expect("$$\\begin{aligned} S &= 2/4 \\\\ &= 0.5 \\\\ T &= 1 \\end{aligned}$$", "S = 2/4 = 0.5; T = 1");
    expect("$$P = \\begin{cases} 1 & d < 2 \\\\ 3 & d > 2 \\end{cases}$$", "P = 1  d < 2; 3  d > 2");
    expect("$$\na = \\frac{1}\n$$\n{b}", "\na = ((1)/())\n\n{b}");
    expect("\\begin{equation}\nx^{2} \\tag{1}\n\\end{equation} {a}", "\nx^2 \n {a}");
    expect("\\begin{tabular}{|l|l|l|}\n\\hline \\multicolumn{2}{c}{Power} & f \\\\\n1 & & 3 "
           "\\\\\n\\end{tabular}",
           "\nPower\t\tf\n1\t\t3\n");
}

static void dollars_that_open_nothing(void **state) {
    (void)state;
    expect_unchanged("costs $5 {net}   2402~2480\nand $ more");
    expect_unchanged("from $5   to $10");
}

static void scripts(void **state) {
    (void)state;
    expect("cm<sup>2</sup> cm² $cm^{2}$ cm^2^ ㎠", "cm^2 cm^2 cm^2 cm^2 cm^2");
    expect("10<sup>-7</sup> 10⁻⁷ $10^{-7}$ 10^-7 10<sup>−</sup><sup>7</sup>",
           "10^(-7) 10^(-7) 10^(-7) 10^(-7) 10^(-7)");
    expect("10<sup>(P + G)/10</sup> 10<sup>(P/10)</sup> f⁰·⁵ x¹/²",
           "10^((P + G)/10) 10^(P/10) f^0.5 x^(1/2)");
    expect("P<sub>th</sub> P~th~ E<sub>5G Wi-Fi</sub> f<sub>(GHz)</sub> log₁₀",
           "P_th P_th E_5G_Wi-Fi f(GHz) log_10");
    expect("$\\log_{10}100$ R<sup>2 </sup>= 4", "log_10 100 R^2 = 4");
    expect("for SAR,<sup>16</sup> where<sup></sup>", "for SAR,^16 where");
    expect("a<sup>2\nb", "a^2\nb");
}

static void asterisks_that_are_not_emphasis(void **state) {
    (void)state;
    expect_unchanged("S = P*G*2 and 4 * 3.14 * 0.47");
    expect_unchanged("(100)*\t*(900/f)\t*100\t(180/f)*");
    expect_unchanged("*1: upper limit, *2: lower limit");
    expect_unchanged("4 *pi* r and P *G* D and S = power *gain* duty");
    expect_unchanged("10**(a/10) * 10**(b/10) / r**2");
    expect_unchanged("* = plane wave");
    expect_unchanged("S = (2 * 3)\n* sqrt(4)");
    expect_unchanged("P_out and G_ant, signed ______ or _x");
}

static void markdown(void **state) {
    (void)state;
    expect("**FCC ID:** X, **0.33**, ***both***, __b__, _f_, `c`", "FCC ID: X, 0.33, both, b, f, c");
    expect("at *short distances* of, where *f* is **P*G**", "at short distances of, where f is P*G");
    expect("##\u00A0Result\n-\u200B\u00A0one\n-\u200B3", "# Result\n• one\n-3");
    expect("**a *b***", "a b");
    expect("P\\*G\\_1 \\[dBm\\] a\\|b", "P*G_1 [dBm] a¦b");
    expect("### Result\n- one\n  * two\n● three\n\uF0B7 four", "# Result\n• one\n  • two\n• three\n• four");
    expect("see [the rule](https://example.org/a_b) ![logo](a.png)[P/d](1.5)", "see the rule [P/d](1.5)");
    expect_unchanged("- 3.5 dBm\n-\t5\n---\n|---|---|");
}

static void html(void **state) {
    (void)state;
    expect("<b>Power</b><br/>(dBm)\t<span class=\"x\">5</span><!-- a\nb -->", "Power\v(dBm)\t5\n");
    expect("&lt;5 &amp; &le; &#177;1&nbsp;&#x3C0; R&D; &#0;", "<5 & ≤ ±1 π R&D; &#0;");
    expect("<h2>Result</h2>\n<li>a</li>\n", "# Result\n• a\n");
    expect_unchanged("<5 mm, < 50 mm and > 20, a<b and c>d, <Table 1>");
}

static void html_tables(void **state) {
    (void)state;
    expect("<table>\n <tr>\n  <th rowspan=\"2\">Mode</th>\n  <th colspan=2>Power</th>\n </tr>\n"
           " <tr><td>dBm</td><td><p>m</p>\n<p>W</p></td></tr>\n</table>\nafter",
           "Mode\tPower\t\n\tdBm\tm\vW\n\nafter");
    expect("a<TABLE><tr><td>1<td rowspan=2>2<tr><td>3</TABLE>b", "a\n1\t2\n3\t\nb");
    expect("<table><tr><td>1<td><table><tr><td>2<td>3</table></table>", "1\t2 3\n");
    expect("<table><tr><td>1</td>\n<td>2\nprose\nmore", "1\t2\n\nprose\nmore");
}

static void unicode(void **state) {
    (void)state;
    expect("−3 – 4 × 5 · 6 ≦ 7 ≈ 8 µW ½ +/-1 <= >=", "-3 - 4 * 5 * 6 ≤ 7 = 8 uW (1/2) ±1 ≤ ≥");
    expect("２．４㎓ （５㎜） ㎼ 𝑃 ﬁeld", "2.4GHz (5mm) uW P field");
    expect("4\uF070R \uF0A3 3 \uF0B4 \uF0D6f \uF06DW", "4πR ≤ 3 * √f uW");
    expect("1\u00A0m\u200BW\uFEFF \u00AD3 ex\u00ADposure", "1 mW -3 exposure");
    expect("[a] • [b]\n• [c]\n\n• d", "[a] * [b]\n* [c]\n\n• d");
    expect("a\n\f- b\fc", "a\n• b c");
    expect_unchanged("① ☒ ■ □ § 功率 ™ x");
}

static void columns_stay_aligned(void **state) {
    (void)state;
    expect("**Mode**  cm²    5\nb  c", "Mode      cm^2   5\nb  c");
    expect("㎒  a     b", "MHz  a   b");
    expect("\u200B\u200Ba  b", "a  b");
    expect("**a**\tb  c", "a\tb  c");
}

static void offsets_lead_back_to_the_source(void **state) {
    (void)state;
    static const char *const numbers[] = {"1.5", "27", "33", "44", "58", "69"};
    const char *source =
        "**P** = $\\frac{1.5}{x^{27}}$ ㎒   33 <sub>(44)</sub>\n<table><tr><td>58<td>&le;69</table>";
    Arena arena = {0};
    PlainText plain = plain_from_source(&arena, source, strlen(source));
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        size_t offset = (size_t)(strstr(plain.text, numbers[i]) - plain.text);
        assert_ptr_equal(source + plain_source_offset(&plain, offset), strstr(source, numbers[i]));
        assert_ptr_equal(source + plain_source_offset(&plain, offset + 1), strstr(source, numbers[i]) + 1);
    }
    size_t last_of_unit = (size_t)(strstr(plain.text, "MHz") - plain.text) + 2;
    assert_ptr_equal(source + plain_source_offset(&plain, last_of_unit), strstr(source, "㎒"));
    arena_free(&arena);
}

static PlainText convert_repeated(Arena *arena, const char *start, const char *piece, size_t count) {
    Buffer source = {.arena = arena};
    buffer_puts(&source, start);
    for (size_t i = 0; i < count; i++)
        buffer_puts(&source, piece);
    const char *text = buffer_string(&source);
    return plain_from_source(arena, text, source.length);
}

static void limits_are_named(void **state) {
    (void)state;
    Arena arena = {0};
    assert_null(convert_repeated(&arena, "", "\\sqrt{", LIMIT_NESTING).error);
    assert_non_null(strstr(convert_repeated(&arena, "", "\\sqrt{", LIMIT_NESTING + 1).error, "100 levels"));
    assert_null(convert_repeated(&arena, "<table>", "<td>", LIMIT_TABLE_COLUMNS).error);
    assert_non_null(
        strstr(convert_repeated(&arena, "<table>", "<td>", LIMIT_TABLE_COLUMNS + 1).error, "columns"));
    assert_non_null(strstr(convert_repeated(&arena, "<table>", "<tr>", LIMIT_TABLE_ROWS + 1).error, "rows"));
    arena_free(&arena);
}

/* A reader that searched to the end for each of these would need minutes. */
static void marks_that_never_close(void **state) {
    (void)state;
    static const char *const pieces[] = {"[a",  "![a](", "<!--", "<b a=\"", " *a",
                                         " _a", "&a",    "$1 ",  "{",       "^a b"};
    for (size_t i = 0; i < COUNT_OF(pieces); i++) {
        Arena arena = {0};
        assert_int_equal(convert_repeated(&arena, "", pieces[i], 200000).length, 200000 * strlen(pieces[i]));
        arena_free(&arena);
    }
}

static void markup_that_could_be_read_again_and_again(void **state) {
    (void)state;
    Arena arena = {0};
    assert_int_equal(convert_repeated(&arena, "", "\\\\*", 300000).length, 2 * 300000);
    assert_int_equal(convert_repeated(&arena, "", "<h1>  ", 300000).text[0], '#');
    arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(latex_formulas),
        cmocka_unit_test(latex_environments),
        cmocka_unit_test(dollars_that_open_nothing),
        cmocka_unit_test(scripts),
        cmocka_unit_test(asterisks_that_are_not_emphasis),
        cmocka_unit_test(markdown),
        cmocka_unit_test(html),
        cmocka_unit_test(html_tables),
        cmocka_unit_test(unicode),
        cmocka_unit_test(columns_stay_aligned),
        cmocka_unit_test(offsets_lead_back_to_the_source),
        cmocka_unit_test(limits_are_named),
        cmocka_unit_test(marks_that_never_close),
        cmocka_unit_test(markup_that_could_be_read_again_and_again),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
