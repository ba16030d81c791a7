#include "base/decimal.h"

#include "base/ascii.h"

#include <math.h>

double decimal_power(int exponent) {
    static const double exact[] = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                   1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    if (exponent < -15 || exponent > 15)
        return pow(10, exponent);
    return exponent < 0 ? 1 / exact[-exponent] : exact[exponent];
}

int decimal_magnitude(double value) {
    value = fabs(value);
    if (value == 0 || !isfinite(value))
        return 0;
    int place = 0;
    while (value >= decimal_power(place + 1))
        place++;
    while (value < decimal_power(place))
        place--;
    return place;
}

double decimal_round(double value, int decimals) {
    double scale = decimal_power(decimals);
    double scaled = fabs(value) * scale;
    return copysign(floor(scaled + 0.5 + fmin(scaled * 1e-15, 1e-3)) / scale, value);
}

static const char *read_exponent(const char *at, int *exponent) {
    if (*at != 'e' && *at != 'E')
        return at;
    const char *digit = at + 1 + (at[1] == '-' || at[1] == '+');
    if (!ascii_digit(*digit))
        return at;
    int size = 0;
    for (; ascii_digit(*digit); digit++)
        size = size < 1000 ? size * 10 + (*digit - '0') : size;
    *exponent += at[1] == '-' ? -size : size;
    return digit;
}

double decimal_parse(const char *text, const char **end) {
    const char *at = text + (*text == '-' || *text == '+');
    *end = text;
    if (!ascii_digit(*at) && !(*at == '.' && ascii_digit(at[1])))
        return 0;
    double digits = 0;
    int exponent = 0;
    for (; ascii_digit(*at); at++)
        digits = digits * 10 + (*at - '0');
    if (*at == '.' && ascii_digit(at[1]))
        for (at++; ascii_digit(*at); at++, exponent--)
            digits = digits * 10 + (*at - '0');
    *end = read_exponent(at, &exponent);
    double value = exponent < 0 ? digits / decimal_power(-exponent) : digits * decimal_power(exponent);
    return *text == '-' ? -value : value;
}
