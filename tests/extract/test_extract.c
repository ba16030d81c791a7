#include "support/testing.h"

typedef struct {
    const char *text, *found;
} Row;

static const Row ids[] = {
    {"FCC ID: 2AXYZT100", "2AXYZ+T100"},
    {"FCC ID: 2AXYZ-T-100", "2AXYZ+-T-100"},
    {"FCC ID: XYZT100", "XYZ+T100"},
    {"**FCC ID：** 2AXYZ -T1", "2AXYZ+-T1"},
    {"The FCC ID is XYZ-T1.", "XYZ+-T1"},
    {"fcc id: 2axyz-t1", "2AXYZ+-T1"},
    {"Model\tFCC ID\nT1\t2AXYZ-T1\n", "2AXYZ+-T1"},
    {"FCC ID: XYZ-A1\nFCC ID: XYZ-B2\nFCC ID: XYZ-A1\n", "XYZ+-A1, XYZ+-B2"},
    {"FCC ID: 2A1YZ-T1", "2A1YZ+-T1 (malformed)"},
    {"FCC ID: 1AXYZ-T1", "1AXYZ+-T1 (malformed)"},
    {"Contains FCC ID: 2AXYZ-M1", ""},
    {"The FCC ID label is on the back.", ""},
    {"IC: 12345-T1", ""},
};

static void ids_are_split(void **state) {
    const Row *row = *state;
    const rfa_audit *audit = audit_text(row->text);
    Buffer out = {.arena = test_arena()};
    for (size_t i = 0; i < audit->fcc_id_count; i++) {
        const rfa_fcc_id *id = &audit->fcc_ids[i];
        buffer_printf(&out, "%s%s+%s%s", i ? ", " : "", id->grantee, id->product,
                      id->well_formed ? "" : " (malformed)");
    }
    assert_string_equal(buffer_string(&out), row->found);
}

static const Row quantities[] = {
    {"The radio works from 2402 to 2480 MHz.", "frequency 2402 MHz, frequency 2480 MHz"},
    {"Frequency range: 902.3~914.9MHz", "frequency 902.3 MHz, frequency 914.9 MHz"},
    {"Output power: -2.750 dBm", "power -2.750 dBm"},
    {"Output power: 0,25 W", "power 0,25 W"},
    {"Target power: 4 ± 1.5 dBm", "power 4 dBm, tolerance 1.5 dB"},
    {"Maximum tune-up power: 5.5 dBm", "tune-up 5.5 dBm"},
    {"The e.i.r.p. is 12 mW.", "eirp 12 mW"},
    {"The antenna has a gain of -0.5 dBi and is 8 mm from the body.", "gain -0.5 dBi, distance 8 mm"},
    {"$P = 3.2\\,\\text{mW}$, $d = 5\\,\\mathrm{mm}$", "power 3.2 mW, distance 5 mm"},
    {"Channel\tFrequency (GHz)\tPower (mW)\n39\t2.441\t1.26\n",
     "channel 39 , frequency 2.441 GHz, power 1.26 mW"},
    /* Numbers that are not the device's. */
    {"From 100 MHz to 6 GHz, and at distances ≤ 50 mm, the value must be ≤ 3.0 for 1-g SAR.", ""},
    {"Where the distance is less than 5 mm, 5 mm is applied.", ""},
    {"Field strength at 3 m: 88.2 dBuV/m", "field-strength 88.2 dBuV/m"},
    {"See section 4.3.1 and Table 2 of KDB 447498, and 47 CFR 2.1093. Page 3 of 7", ""},
    {"Supply: 5 V, 10 W adapter. Channel spacing: 2 MHz.", ""},
    {"Frequency (MHz)\tPower density (mW/cm2)\n30-300\t0.2\n300-1500\tf/1500\n1500-100000\t1.0\n", ""},
};

static void quantities_are_the_devices_own(void **state) {
    const Row *row = *state;
    const rfa_audit *audit = audit_text(row->text);
    Buffer out = {.arena = test_arena()};
    for (size_t i = 0; i < audit->quantity_count; i++) {
        const rfa_quantity *quantity = &audit->quantities[i];
        buffer_printf(&out, "%s%s %s %s", i ? ", " : "", quantity->kind, quantity->stated, quantity->unit);
    }
    assert_string_equal(buffer_string(&out), row->found);
}

static void a_quantity_keeps_its_precision_and_place(void **state) {
    (void)state;
    const rfa_audit *audit =
        audit_text("Größe\r\n\r\n**Measured power** ≈ −4.120 dBm\r\nEIRP: 1.30E-04 W\r\n");
    assert_int_equal(audit->quantity_count, 2);
    const rfa_quantity *power = &audit->quantities[0], *eirp = &audit->quantities[1];
    assert_close(power->value, -4.12);
    assert_int_equal(power->decimals, 3);
    assert_true(power->measured);
    assert_int_equal(power->place.line, 3);
    assert_int_equal(power->place.column, 22);
    assert_string_equal(arena_copy(test_arena(), audit->text + power->place.offset, power->place.length),
                        "−4.120");
    assert_close(eirp->value, 0.00013);
    assert_int_equal(eirp->decimals, 6);
}

static void a_heading_outside_the_vocabulary_is_listed(void **state) {
    (void)state;
    const rfa_audit *audit =
        audit_text("Frequency (MHz)\tPower (mW)\tWobble\n2402\t2.00\t17.31\n2480\t3.00\t19.47\n");
    assert_int_equal(audit->unknown_heading_count, 1);
    assert_contains(audit->unknown_headings[0], "obble");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_quantity_keeps_its_precision_and_place),
        cmocka_unit_test(a_heading_outside_the_vocabulary_is_listed),
    };
    return RUN_ROWS(ids, ids_are_split) + RUN_ROWS(quantities, quantities_are_the_devices_own) +
           cmocka_run_group_tests(tests, NULL, NULL);
}
