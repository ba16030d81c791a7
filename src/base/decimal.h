/* Decimal digits of binary numbers, the same under every locale. */
#ifndef RFA_BASE_DECIMAL_H
#define RFA_BASE_DECIMAL_H

/* 10 to the power of `exponent`. */
double decimal_power(int exponent);
/* The place of the first digit: 0 for 3.5, -2 for 0.035; 0 for zero and for what is not finite. */
int decimal_magnitude(double value);
/* Rounds half away from zero, as on paper: 2.675 gives 2.68 although its double lies just below. */
double decimal_round(double value, int decimals);
/* Reads [sign]digits[.digits][e[sign]digits]. `*end` is the first unread byte: `text` if there is no number.
 */
double decimal_parse(const char *text, const char **end);

#endif
