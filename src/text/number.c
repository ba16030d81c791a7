#include "text/number.h"

#include "base/ascii.h"
#include "base/decimal.h"

#include <string.h>

static size_t count_digits(const char *at) {
    size_t count = 0;
    while (ascii_digit(at[count]))
        count++;
    return count;
}

static const char *add_digits(const char *at, double *value) {
    for (; ascii_digit(*at); at++)
        *value = *value * 10 + (*at - '0');
    return at;
}

/* In "1,6,11" and "2402,2480" the commas part a list. */
static bool is_decimal_comma(const char *comma, size_t whole_digits) {
    size_t digits = count_digits(comma + 1);
    const char *after = comma + 1 + digits;
    bool goes_on = (*after == ',' || *after == '.') && ascii_digit(after[1]);
    return digits && !goes_on && !(digits == 4 && whole_digits == 4);
}

static const char *read_exponent(const char *at, int *exponent) {
    size_t signs = *at == '-' || *at == '+';
    size_t digits = count_digits(at + signs);
    const char *end = at + signs + digits;
    if (!digits || digits > 2 + (at[signs] == '0') || (*end == '.' && ascii_digit(end[1])))
        return NULL;
    double size = 0;
    add_digits(at + signs, &size);
    *exponent = (int)(*at == '-' ? -size : size);
    return end;
}

/* "x 10^(-7)", "*10^-7", and "x 10-7" where the superscript was flattened. */
static const char *read_times_ten(const char *at, int *exponent) {
    at += *at == ' ';
    if (*at != 'x' && *at != 'X' && *at != '*')
        return NULL;
    at += 1 + (at[1] == ' ');
    if (strncmp(at, "10", 2) != 0)
        return NULL;
    at += 2;
    bool raised = *at == '^';
    at += raised || *at == ' ';
    bool bracketed = raised && *at == '(';
    if (at[bracketed] != '-')
        return NULL;
    const char *end = read_exponent(at + bracketed, exponent);
    return end && (!bracketed || *end == ')') ? end + bracketed : NULL;
}

PrintedNumber number_read(const char *text) {
    PrintedNumber number = {0};
    const char *at = add_digits(text, &number.value);
    size_t whole_digits = (size_t)(at - text);
    size_t groups = 0;
    while (whole_digits <= 3 && *text != '0' && *at == ',' && count_digits(at + 1) == 3) {
        at = add_digits(at + 1, &number.value);
        groups++;
    }
    if ((*at == '.' && ascii_digit(at[1])) || (*at == ',' && !groups && is_decimal_comma(at, whole_digits))) {
        number.mark = *at == '.' ? MARK_POINT : MARK_COMMA;
        size_t digits = count_digits(at + 1);
        number.decimals = digits < 300 ? (int)digits : 300;
        at = add_digits(at + 1, &number.value);
    } else if (groups == 1) {
        number.mark = MARK_UNCLEAR;
    }
    int exponent = 0;
    const char *end = *at == 'e' || *at == 'E' ? read_exponent(at + 1, &exponent) : NULL;
    number.digits_length = (size_t)((end ? end : at) - text);
    if (!end)
        end = read_times_ten(at, &exponent);
    if (end && number.mark == MARK_UNCLEAR) {
        number.mark = MARK_COMMA;
        number.decimals = 3;
    }
    number.decimals -= end ? exponent : 0;
    number.length = (size_t)((end ? end : at) - text);
    number.value = number.decimals > 0 ? number.value / decimal_power(number.decimals)
                                       : number.value * decimal_power(-number.decimals);
    return number;
}
