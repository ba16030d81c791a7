id: kdb447498-v06
title: SAR test exclusion
version: 1
method: true
cite: KDB 447498 D01 v06, 4.3.1
detect: ['447498 ?d01', 'kdb ?447498(?! ?d04)', 'sar (test )?exclusion', 'exclusion (threshold|value|level)\w*',
  '60 ?/ ?f']

definitions:
  threshold-1g: 3.0
  threshold-10g: 7.5
  sar-limit-1g: 1.6 W/kg
  sar-limit-10g: 4 W/kg
  whole-mm: 'max(round(separation[mm]), 5)'
  beyond-50mm: '(separation[mm] - 50) * min(test-frequency[MHz], 1500) / 150'
  low-frequency-factor: '1 + log(100 / test-frequency[MHz])'

tables:
  appendix-a:
    cite: KDB 447498 D01 v06, Appendix A
    frequencies: [150, 300, 450, 835, 900, 1500, 1900, 2450, 3600, 5200, 5400, 5800]
    formula: '3 * distance[mm] / sqrt(frequency[GHz])'
  appendix-b:
    cite: KDB 447498 D01 v06, Appendix B
    unconfirmed: the figures printed in Appendix B
    frequencies: [100, 150, 300, 450, 835, 900, 1500, 1900, 2450, 3600, 5200, 5400, 5800]
    formula: 'round(150 / sqrt(frequency[GHz])) + (distance[mm] - 50) * min(frequency[MHz], 1500) / 150'

inputs:
  exclusion-power:
    title: power
    family: power
    ways: [fed-power, greater-power, eirp, erp, eirp * allowance, eirp * duty,
      {value: conducted-power * antenna-gain, unlikely: true}, {value: field-eirp, fallback: true}]
  numeric-threshold:
    title: numeric threshold
    ways:
      - {value: 'if(numeric-limit > 5, threshold-10g, threshold-1g)', when: numeric-limit > 2.9, near: true}
      - {value: threshold-10g, if: extremity}
      - threshold-1g
  sar-limit:
    title: SAR limit
    unit: W/kg
    ways: [{value: sar-limit-10g, if: extremity}, sar-limit-1g]
  threshold-at-50mm:
    title: power allowed at 50 mm
    unit: mW
    ways:
      - {value: power-at-50mm, near: true}
      - {value: 'numeric-threshold * 50 / sqrt(test-frequency[GHz])', unit: mW}
      - {value: 'round(numeric-threshold * 50 / sqrt(test-frequency[GHz]))', unit: mW}
  threshold-at-100mhz:
    title: power allowed at 100 MHz and 50 mm
    unit: mW
    ways:
      - {value: numeric-threshold * 50 / sqrt(0.1), unit: mW}
      - {value: round(numeric-threshold * 50 / sqrt(0.1)), unit: mW}
  table-frequency:
    title: frequency
    family: frequency
    ways:
      - {value: 'row-nearest(appendix-a, test-frequency[MHz])', unit: MHz}
      - {value: 'row-above(appendix-a, test-frequency[MHz])', unit: MHz}
  sar:
    title: SAR of each transmitter
    unit: W/kg
    ways:
      - total(estimated-sar)
      - total(reported-sar)
      - {value: estimated-sar + reported-sar, near: true}
      - {value: total(estimated-sar) + reported-sar, near: true}

relations:
  - id: exclusion-value
    gives: exclusion-value
    cite: KDB 447498 D01 v06, 4.3.1 a
    value: 'exclusion-power[mW] / max(separation[mm], 5) * sqrt(test-frequency[GHz])'
    prescribed: 'round(exclusion-power[mW]) / whole-mm * sqrt(test-frequency[GHz])'
    scope: 100 MHz <= test-frequency <= 6 GHz and separation <= 50 mm
    scope-text: 100 MHz to 6 GHz, at up to 50 mm
    stands-alone: true
    test: {title: exclusion value, value: 'round(result, 1)', limit: numeric-threshold}
    slips:
      - {value: 'exclusion-power[mW] / max(separation[mm], 5) * test-frequency[GHz]', say: the square root is left out}
      - {value: 'exclusion-power[mW] / max(separation[mm], 5) / sqrt(test-frequency[GHz])',
         say: the root divides instead of multiplying}
      - {value: 'exclusion-power[mW] / max(separation[mm], 5)', say: the frequency is left out}
    examples:
      - {exclusion-power: 3.162 mW, separation: 5 mm, test-frequency: 2480 MHz, value: 0.996}
      - {exclusion-power: 7.943 mW, separation: 3 mm, test-frequency: 2.412 GHz, value: 2.467}
  - id: exclusion-value-below-floor
    gives: exclusion-value
    cite: KDB 447498 D01 v06, 4.3.1 a
    when: 0 mm < separation < 5 mm
    value: 'exclusion-power[mW] / separation[mm] * sqrt(test-frequency[GHz])'
    prescribed: 'round(exclusion-power[mW]) / whole-mm * sqrt(test-frequency[GHz])'
    soft: true
    test: {title: exclusion value, value: 'round(result, 1)', limit: numeric-threshold}
    examples: [{exclusion-power: 2 mW, separation: 2 mm, test-frequency: 2250 MHz, value: 1.500}]

  - id: power-threshold
    gives: power-threshold
    cite: KDB 447498 D01 v06, 4.3.1 a
    when: 100 MHz <= test-frequency and separation <= 50 mm
    unit: mW
    value: 'numeric-threshold * max(separation[mm], 5) / sqrt(test-frequency[GHz])'
    scope: test-frequency <= 6 GHz
    scope-text: 100 MHz to 6 GHz, at up to 50 mm
    test: {title: power, value: exclusion-power, limit: result, unit: mW}
    slips: [{value: 'numeric-threshold * max(separation[mm], 5) / test-frequency[GHz]', say: the square root is left out}]
    examples:
      - {numeric-threshold: 3, separation: 5 mm, test-frequency: 2480 MHz, value: 9.525 mW}
      - {numeric-threshold: 7.5, separation: 50 mm, test-frequency: 2442 MHz, value: 240 mW}
  - id: threshold-beyond-50mm
    gives: power-threshold
    cite: KDB 447498 D01 v06, 4.3.1 b
    when: 100 MHz <= test-frequency <= 6 GHz and separation > 50 mm
    unit: mW
    value: threshold-at-50mm[mW] + beyond-50mm
    stands-alone: true
    test: {title: power, value: exclusion-power, limit: result, unit: mW}
    slips:
      - {value: 'threshold-at-50mm[mW] + (separation[mm] - 50) * 10', say: the step for above 1500 MHz is used}
      - {value: 'threshold-at-50mm[mW] + (separation[mm] - 50) * test-frequency[MHz] / 150',
         say: the step for up to 1500 MHz is used}
    examples:
      - {threshold-at-50mm: 164 mW, separation: 100 mm, test-frequency: 835 MHz, value: 442 mW}
      - {threshold-at-50mm: 96 mW, separation: 190 mm, test-frequency: 2450 MHz, value: 1496 mW}
  - id: threshold-below-100mhz
    gives: power-threshold
    cite: KDB 447498 D01 v06, 4.3.1 c 2
    unconfirmed: that the factor 1 + log(100/f) is kept when the threshold is halved
    when: test-frequency < 100 MHz and separation <= 50 mm
    unit: mW
    value: threshold-at-100mhz[mW] * low-frequency-factor / 2
    stands-alone: true
    test: {title: power, value: exclusion-power, limit: result, unit: mW}
    examples: [{threshold-at-100mhz: 474.342 mW, test-frequency: 13.56 MHz, separation: 5 mm, value: 442.97 mW}]
  - id: threshold-below-100mhz-literal
    gives: power-threshold
    cite: KDB 447498 D01 v06, 4.3.1 c 2
    when: test-frequency < 100 MHz and separation <= 50 mm
    unit: mW
    value: threshold-at-100mhz[mW] / 2
    soft: true
    test: {title: power, value: exclusion-power, limit: result, unit: mW}
    examples: [{threshold-at-100mhz: 474.342 mW, test-frequency: 13.56 MHz, separation: 5 mm, value: 237.17 mW}]
  - id: threshold-below-100mhz-beyond-50mm
    gives: power-threshold
    cite: KDB 447498 D01 v06, 4.3.1 c 1
    when: test-frequency < 100 MHz and 50 mm < separation < 200 mm
    unit: mW
    value: '(threshold-at-100mhz[mW] + (separation[mm] - 50) * 100 / 150) * low-frequency-factor'
    stands-alone: true
    test: {title: power, value: exclusion-power, limit: result, unit: mW}
    examples: [{threshold-at-100mhz: 474 mW, test-frequency: 10 MHz, separation: 100 mm, value: 1015 mW}]
  - id: threshold-from-table
    gives: power-threshold
    cite: KDB 447498 D01 v06, Appendix A
    when: 100 MHz <= test-frequency <= 6 GHz and separation <= 50 mm and abs(stated[mW] - round(stated[mW])) < 0.001
    unit: mW
    value: 'round(3 * max(separation[mm], 5) / sqrt(table-frequency[GHz])) * numeric-threshold / 3'
    prescribed: 'numeric-threshold * max(separation[mm], 5) / sqrt(test-frequency[GHz])' # the formula decides
    test: {title: power, value: exclusion-power, limit: result, unit: mW}
    examples:
      - {separation: 5 mm, table-frequency: 2450 MHz, test-frequency: 2480 MHz, numeric-threshold: 3, stated: 10 mW,
         value: 10.0 mW}
  - id: step-at-100mhz
    gives: power-threshold
    when: test-frequency < 100 MHz
    value: threshold-at-100mhz
    soft: true
  - {id: step-at-50mm, gives: power-threshold, value: threshold-at-50mm, soft: true}
  - id: old-threshold
    gives: power-threshold
    cite: KDB 447498 D01 before v05
    unconfirmed: the low threshold of 60/f mW
    if: old-threshold
    unit: mW
    value: 60 / test-frequency[GHz]
    test: {title: power, value: exclusion-power, limit: result, unit: mW}
    examples: [{test-frequency: 2.48 GHz, value: 24.19 mW}]
  - id: power-at-50mm
    gives: power-at-50mm
    cite: KDB 447498 D01 v06, 4.3.1 b
    unit: mW
    value: 'numeric-threshold * 50 / sqrt(max(test-frequency[GHz], 0.1))'
    examples: [{numeric-threshold: 3, test-frequency: 470.2 MHz, value: 218.75 mW}]

  - id: estimated-sar
    gives: estimated-sar
    cite: KDB 447498 D01 v06, 4.3.2 b
    when: separation <= 50 mm
    unit: W/kg
    value: 'exclusion-power[mW] / max(separation[mm], 5) * sqrt(test-frequency[GHz]) / 7.5'
    prescribed: 'round(exclusion-power[mW]) / whole-mm * sqrt(test-frequency[GHz]) / 7.5'
    test: {title: estimated SAR, value: result, limit: sar-limit-1g / 4, unit: W/kg, secondary: true}
    examples: [{exclusion-power: 1.26 mW, separation: 5 mm, test-frequency: 2.5 GHz, value: 0.0531 W/kg}]
  - id: estimated-sar-10g
    gives: estimated-sar
    cite: KDB 447498 D01 v06, 4.3.2 b
    unconfirmed: the divisor 18.75 for 10-g SAR
    if: extremity
    when: separation <= 50 mm
    unit: W/kg
    value: 'exclusion-power[mW] / max(separation[mm], 5) * sqrt(test-frequency[GHz]) / 18.75'
    examples: [{exclusion-power: 1.26 mW, separation: 5 mm, test-frequency: 2.5 GHz, value: 0.0213 W/kg}]
  - id: estimated-sar-of-value
    gives: estimated-sar
    cite: KDB 447498 D01 v06, 4.3.2 b
    unit: W/kg
    value: exclusion-value / 7.5
    examples: [{exclusion-value: 0.398, value: 0.0531 W/kg}]
  - id: estimated-sar-beyond-50mm
    gives: estimated-sar
    cite: KDB 447498 D01 v06, 4.3.2 b
    unconfirmed: the fixed estimate beyond 50 mm
    when: separation > 50 mm
    value: sar-limit / 4
    examples: [{separation: 60 mm, sar-limit: 1.6 W/kg, value: 0.400 W/kg}]
  - id: sum-of-sar
    gives: sar-sum
    cite: KDB 447498 D01 v06, 4.3.2
    value: sar
    test: {title: sum of SAR, value: result, limit: sar-limit, unit: W/kg}
    examples: [{sar: 0.39 W/kg, value: 0.390 W/kg}]
  - {id: share-of-threshold, gives: ratio, value: exclusion-value / numeric-threshold}
  - {id: share-of-sar-limit, gives: ratio, value: estimated-sar / sar-limit}
  - {id: share-of-power-threshold, gives: ratio, value: exclusion-power / power-threshold}
  - {id: sum-of-values, gives: sum, value: total(exclusion-value), soft: true}
  - {id: sum-of-shares, gives: sum, value: total(ratio), test: {title: sum of ratios, value: result, limit: '1'}}

equations:
  - {gives: exclusion-value, value: 'power[mW] / distance[mm] * sqrt(frequency[GHz])'}
  - {gives: estimated-sar, unit: W/kg, value: 'power[mW] / distance[mm] * sqrt(frequency[GHz]) / 7.5'}
  - {gives: power-threshold, unit: mW, value: '3 * distance[mm] / sqrt(frequency[GHz])'}
  - {gives: exclusion-value, value: 'power[mW] / distance[mm] * root-frequency[numeric]', needs-label: true}
