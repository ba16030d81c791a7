#include "support/testing.h"
#include "text/number.h"

static const struct Row {
    const char *text, *rest;
    double value;
    int decimals;
    DecimalMark mark;
} rows[] = {
    {"2402MHz", "MHz", 2402, 0, MARK_NONE},
    {"4.120", "", 4.12, 3, MARK_POINT},
    {".5", "", 0.5, 1, MARK_POINT},
    {"5. Next", ". Next", 5, 0, MARK_NONE},
    {"3,98", "", 3.98, 2, MARK_COMMA},
    {"0,034", "", 0.034, 3, MARK_COMMA},
    {"1866,600", "", 1866.6, 3, MARK_COMMA},
    {"1,500", "", 1500, 0, MARK_UNCLEAR},
    {"1,500.25", "", 1500.25, 2, MARK_POINT},
    {"1,000,000", "", 1e6, 0, MARK_NONE},
    {"1,6,11", ",6,11", 1, 0, MARK_NONE},
    {"2402,2480", ",2480", 2402, 0, MARK_NONE},
    {"5, 10", ", 10", 5, 0, MARK_NONE},
    {"1.30E-04", "", 0.00013, 6, MARK_POINT},
    {"2.5e+02", "", 250, -1, MARK_POINT},
    {"1,234E-03", "", 0.001234, 6, MARK_COMMA},
    {"7.82 x 10-7", "", 7.82e-7, 9, MARK_POINT},
    {"7.82*10^(-7) W", " W", 7.82e-7, 9, MARK_POINT},
    {"3 x 10 mm", " x 10 mm", 3, 0, MARK_NONE},
    {"20EIRP", "EIRP", 20, 0, MARK_NONE},
};

static void is_read(void **state) {
    const struct Row *row = *state;
    PrintedNumber number = number_read(row->text);
    assert_close(number.value, row->value);
    assert_int_equal(number.decimals, row->decimals);
    assert_int_equal(number.mark, row->mark);
    assert_string_equal(row->text + number.length, row->rest);
}

int main(void) {
    return RUN_ROWS(rows, is_read);
}
