/* From a file in each format to its audit. */
#include "rfaudit.h"
#include "samples.h"

#include <math.h>

enum { REPORT_PAGES = 200, EXPOSURE_PAGE = 137 };

/* 10 mW at 3 dBi and 20 cm gives 0.00397 mW/cm². The %s is the density of the second row, rightly 0.0063. */
#define EXPOSURE_SECTION                                                                                     \
    "9. RF Exposure Evaluation\n\n"                                                                          \
    "The device is a mobile transmitter under 47 CFR 2.1091, and the MPE limits of 47 CFR 1.1310 apply.\n"   \
    "The separation distance is 20 cm.\n\n"                                                                  \
    "S = PG / 4πR²\n\n"                                                                                    \
    "Mode\tFrequency (MHz)\tTune-up power (dBm)\tTune-up power (mW)\tAntenna gain (dBi)\tPower density "     \
    "(mW/cm²)\tLimit (mW/cm²)\n"                                                                           \
    "802.11b\t2412\t10.0\t10.00\t3.0\t0.0040\t1.0\n"                                                         \
    "802.11g\t2437\t12.0\t15.85\t3.0\t%s\t1.0\n\n"                                                           \
    "The power density is below the limit, so the device complies.\n"

/* What a radio report holds besides. None of it is about exposure, and none of it is wrong. */
static const char *const OTHER_PAGES[] = {
    "3. Conducted Emissions on the AC Power Line\n\n"
    "The EUT stood 0.8 m above the ground plane and 40 cm from the wall. Level = Reading + Factor.\n\n"
    "Frequency (MHz)\tReading (dBµV)\tFactor (dB)\tLevel (dBµV)\tLimit (dBµV)\tMargin (dB)\tDetector\n"
    "0.162\t38.41\t9.72\t48.13\t65.36\t-17.23\tQP\n0.534\t21.07\t9.80\t30.87\t46.00\t-15.13\tAV\n"
    "13.560\t30.22\t10.11\t40.33\t60.00\t-19.67\tQP\n",

    "4. Occupied Bandwidth\n\nRBW = 100 kHz, VBW ≥ 3 × RBW. The 6 dB bandwidth shall be at least 500 kHz.\n\n"
    "Mode\tChannel\tFrequency (MHz)\t6 dB bandwidth (MHz)\t99% bandwidth (MHz)\tLimit (kHz)\tResult\n"
    "802.11b\t1\t2412\t9.08\t13.92\t≥500\tPass\n802.11g\t6\t2437\t16.36\t16.71\t≥500\tPass\n",

    "5. Maximum Conducted Output Power\n\nThe limit of 15.247(b)(3) is 1 W (30 dBm) for a gain of up to 6 "
    "dBi.\n\n"
    "Mode\tFrequency (MHz)\tAverage power (dBm)\tAverage power (mW)\tLimit (dBm)\tResult\n"
    "802.11b\t2412\t9.42\t8.75\t30\tPass\n802.11g\t2437\t11.61\t14.49\t30\tPass\n\n"
    "Mode\tFrequency (MHz)\tPeak power (dBm)\tLimit (dBm)\tMargin (dB)\n"
    "802.11b\t2412\t12.35\t30.00\t17.65\n802.11g\t2437\t19.80\t30.00\t10.20\n",

    "6. Power Spectral Density\n\nThe power density shall not be greater than 8 dBm in any 3 kHz band.\n\n"
    "Mode\tFrequency (MHz)\tPower density (dBm/3kHz)\tLimit (dBm/3kHz)\tResult\n"
    "802.11b\t2412\t-12.44\t8\tPass\n802.11g\t2437\t-14.02\t8\tPass\n",

    "7. Radiated Spurious Emissions\n\nTest distance: 3 m. The antenna was raised from 1 m to 4 m.\n\n"
    "Frequency (MHz)\tField strength (µV/m)\tMeasurement distance (m)\n"
    "0.009-0.490\t2400/F(kHz)\t300\n30-88\t100\t3\nAbove 960\t500\t3\n\n"
    "Frequency (MHz)\tReading (dBµV)\tAntenna factor (dB/m)\tCable loss (dB)\tPreamp gain (dB)\tLevel "
    "(dBµV/m)\tLimit (dBµV/m)\tPolarity\n"
    "4824.00\t45.10\t32.90\t6.20\t35.40\t48.80\t74.00\tH\n7236.00\t39.75\t36.10\t7.85\t35.10\t48.60\t74."
    "00\tV\n",

    "8. Test Equipment\n\nTemperature: 23.5 °C. Humidity: 52%. Uncertainty of conducted power: ±0.62 dB.\n\n"
    "Equipment\tModel\tRange\tSerial number\tCalibration due\n"
    "Spectrum analyser\tSA-40\t9 kHz-40 GHz\t100231\t2026-03-14\nHorn antenna\tHA-18\t1-18 "
    "GHz\t00917\t2026-05-02\n"
    "Attenuator\tAT-10\t10 dB, 2 W\t5512\t2026-01-30\nPower sensor\tPS-6\t-60 to 20 dBm\t77140\t2026-02-11\n",
};

static rfa_rules *rules;
static rfa_scanner *scanner;

static int load_rules(void **state) {
    (void)state;
    rfa_error error;
    rules = rfa_rules_load(NULL, 0, &error);
    scanner = rules ? rfa_scanner_new(rules, NULL, &error) : NULL;
    return !scanner;
}

static int drop_rules(void **state) {
    rfa_scanner_free(scanner);
    rfa_rules_free(rules);
    return drop_samples(state);
}

static const rfa_audit *audit_of(Buffer file) {
    const rfa_audit *audit = rfa_audit_bytes(scanner, "exhibit", file.data, file.length);
    if (audit->error)
        fail_msg("refused: %s", audit->error);
    return audit;
}

static Buffer sample_text(const char *text) {
    return sample_of(text, strlen(text));
}

static Buffer (*const FORMATS[])(const char *) = {sample_text, sample_docx_of_text, sample_pdf};

static const char *claims_and_verdict(const rfa_audit *audit) {
    Buffer list = {.arena = &sample_arena};
    for (size_t i = 0; i < audit->claim_count; i++) {
        const rfa_claim *claim = &audit->claims[i];
        buffer_printf(&list, "%s %s %s %.6g\n", claim->kind, claim->stated, rfa_status_name(claim->status),
                      claim->recomputed);
    }
    buffer_puts(&list, rfa_verdict_name(audit->verdict));
    return buffer_string(&list);
}

static void an_exhibit_gives_the_same_claims_in_each_format(void **state) {
    (void)state;
    const char *exhibits[] = {sample_file("corpus/example.txt").data,
                              arena_printf(&sample_arena, EXPOSURE_SECTION, "0.0036")};
    for (size_t i = 0; i < COUNT_OF(exhibits); i++) {
        const rfa_audit *audit = audit_of(sample_text(exhibits[i]));
        assert_int_equal(audit->status_counts[RFA_WRONG], 1);
        const char *expected = claims_and_verdict(audit);
        assert_string_equal(claims_and_verdict(audit_of(sample_docx_of_text(exhibits[i]))), expected);
        assert_string_equal(claims_and_verdict(audit_of(sample_pdf(exhibits[i]))), expected);
    }
}

static const char *radio_report(const char *density) {
    Buffer report = {.arena = &sample_arena};
    for (size_t page = 1; page <= REPORT_PAGES; page++) {
        buffer_printf(&report, "Report No. 25-0417        FCC ID: 2AZZQ-GW200        Page %zu of %d\n\n",
                      page, REPORT_PAGES);
        if (page == EXPOSURE_PAGE)
            buffer_printf(&report, EXPOSURE_SECTION, density);
        else
            buffer_puts(&report, OTHER_PAGES[page % COUNT_OF(OTHER_PAGES)]);
        buffer_puts(&report, "\n\f");
    }
    return buffer_string(&report);
}

/* The only finding above a note, or NULL. */
static const rfa_finding *only_alarm(const rfa_audit *audit) {
    const rfa_finding *alarm = NULL;
    for (size_t i = 0; i < audit->finding_count; i++) {
        if (audit->findings[i].severity == RFA_NOTE)
            continue;
        if (alarm)
            fail_msg("both \"%s\" and \"%s\"", alarm->message, audit->findings[i].message);
        alarm = &audit->findings[i];
    }
    return alarm;
}

static void the_other_tables_of_a_radio_report_raise_no_alarm(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        const rfa_audit *audit = audit_of(FORMATS[i](radio_report("0.0063")));
        const rfa_finding *alarm = only_alarm(audit);
        if (alarm)
            fail_msg("line %u: %s", alarm->place.line, alarm->message);
        assert_int_equal(audit->verdict, RFA_COMPLIES);
        assert_non_null(strstr(claims_and_verdict(audit), " 0.0063 ok "));
    }
}

static void a_mistake_deep_in_a_radio_report_is_found(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        const rfa_finding *alarm = only_alarm(audit_of(FORMATS[i](radio_report("0.0036"))));
        assert_non_null(alarm);
        assert_string_equal(alarm->rule, "arithmetic");
        assert_true(fabs(alarm->claim->recomputed - 0.00629) < 0.00001);
        assert_int_equal(alarm->place.page, FORMATS[i] == sample_docx_of_text ? 0 : EXPOSURE_PAGE);
    }
}

static void a_page_without_text_is_reported(void **state) {
    (void)state;
    const rfa_audit *audit =
        audit_of(sample_pdf(arena_printf(&sample_arena, EXPOSURE_SECTION "\f\f", "0.0063")));
    size_t mentions = 0;
    for (size_t i = 0; i < audit->finding_count; i++)
        mentions += strcmp(audit->findings[i].rule, "unread-page") == 0;
    assert_int_equal(mentions, 1);
}

static void markup_past_a_limit_is_refused(void **state) {
    (void)state;
    const char *text = repeated("\\sqrt{", 1000);
    const rfa_audit *audit = rfa_audit_bytes(scanner, "exhibit", text, strlen(text));
    assert_non_null(audit->error);
    assert_non_null(strstr(audit->error, "limit of 100 levels"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_exhibit_gives_the_same_claims_in_each_format),
        cmocka_unit_test(the_other_tables_of_a_radio_report_raise_no_alarm),
        cmocka_unit_test(a_mistake_deep_in_a_radio_report_is_found),
        cmocka_unit_test(a_page_without_text_is_reported),
        cmocka_unit_test(markup_past_a_limit_is_refused),
    };
    return cmocka_run_group_tests(tests, load_rules, drop_rules);
}
