id: rss102-6
title: RSS-102 Issue 6
version: 1
method: true
cite: RSS-102 Issue 6
detect: ['issue 6', 'rss ?102,? ?\(?(issue|i) ?6']

tables:
  issue-6-exemption:
    cite: RSS-102 Issue 6, Table 11
    unconfirmed: the cells of Table 11 other than 3 mW at 2450 MHz
    frequencies: [300, 450, 835, 1900, 2450, 3500, 5800]
    distances: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50]
    cells:
      - [45, 116, 139, 163, 189, 216, 246, 280, 319, 362]
      - [32, 71, 87, 104, 124, 147, 175, 208, 248, 296]
      - [21, 32, 41, 54, 72, 96, 129, 172, 228, 298]
      - [6, 10, 18, 33, 57, 92, 138, 194, 257, 323]
      - [3, 7, 16, 32, 56, 89, 128, 170, 209, 245]
      - [2, 6, 15, 29, 50, 72, 94, 114, 134, 158]
      - [1, 5, 13, 23, 32, 41, 54, 74, 102, 128]

relations:
  - id: sar-exemption
    gives: power-threshold
    cite: RSS-102 Issue 6, Table 11
    unconfirmed: the cells of Table 11 other than 3 mW at 2450 MHz, and the interpolation between them
    when: separation <= 20 cm and test-frequency <= 6 GHz
    unit: mW
    value: 'cell(issue-6-exemption, test-frequency[MHz], column-below(issue-6-exemption, separation[mm])) * use-factor'
    stands-alone: true
    test: {title: output power level, value: output-power-level, limit: result, unit: mW}
    examples:
      - {test-frequency: 2402 MHz, separation: 5 mm, use-factor: 1, value: 3.26 mW}
      - {test-frequency: 915 MHz, separation: 5 mm, use-factor: 1, value: 19.87 mW}
  - id: sar-exemption-nearest-row
    gives: power-threshold
    cite: RSS-102 Issue 6, Table 11
    unconfirmed: the cells of Table 11 other than 3 mW at 2450 MHz, and the interpolation between them
    when: separation <= 20 cm and test-frequency <= 6 GHz
    unit: mW
    value: 'cell(issue-6-exemption, row-nearest(issue-6-exemption, test-frequency[MHz]), column-below(issue-6-exemption, separation[mm])) * use-factor'
    test: {title: output power level, value: output-power-level, limit: result, unit: mW}
    examples:
      - {test-frequency: 2480 MHz, separation: 5 mm, use-factor: 1, value: 3.0 mW}
  - id: sar-exemption-next-row
    gives: power-threshold
    cite: RSS-102 Issue 6, Table 11
    unconfirmed: the cells of Table 11 other than 3 mW at 2450 MHz, and the interpolation between them
    when: separation <= 20 cm and test-frequency <= 6 GHz
    unit: mW
    value: 'cell(issue-6-exemption, row-above(issue-6-exemption, test-frequency[MHz]), column-below(issue-6-exemption, separation[mm])) * use-factor'
    soft: true
    test: {title: output power level, value: output-power-level, limit: result, unit: mW}
    examples:
      - {test-frequency: 2480 MHz, separation: 5 mm, use-factor: 1, value: 2.0 mW}
  - id: sar-exemption-between-columns
    gives: power-threshold
    cite: RSS-102 Issue 6, Table 11
    unconfirmed: the cells of Table 11 other than 3 mW at 2450 MHz, and the interpolation between them
    when: separation <= 20 cm and test-frequency <= 6 GHz
    unit: mW
    value: 'cell(issue-6-exemption, test-frequency[MHz], separation[mm]) * use-factor'
    soft: true
    test: {title: output power level, value: output-power-level, limit: result, unit: mW}
    examples:
      - {test-frequency: 2450 MHz, separation: 7 mm, use-factor: 1, value: 4.6 mW}
  - id: eirp-exemption
    gives: power-threshold
    cite: RSS-102 Issue 6, 6.6 (section number unconfirmed)
    when: mobile-distance >= 20 cm
    unit: W
    value: eirp-exemption
    stands-alone: true
    test: {title: e.i.r.p., value: radiated-power, limit: result, unit: W}
    examples:
      - {test-frequency: 27.12 MHz, mobile-distance: 20 cm, value: 0.862 W}
      - {test-frequency: 2480 MHz, mobile-distance: 20 cm, value: 2.736 W}
  - id: reference-level
    gives: density-limit
    cite: RSS-102 Issue 6, reference levels for the general public
    when: test-frequency >= 10 MHz
    unit: W/m2
    value: reference-level
    derives: true
    stands-alone: true
    test: {title: power density, value: power-density, limit: result, unit: W/m2}
    examples:
      - {test-frequency: 915 MHz, value: 2.767 W/m2}
      - {test-frequency: 5180 MHz, value: 9.047 W/m2}
  - id: power-density
    gives: power-density
    when: mobile-distance >= 20 cm
    unit: W/m2
    value: reflected-power[W] / (sphere * mobile-distance[m] ^ 2)
    derives: true
    fallback: true
    examples: [{reflected-power: 1 W, sphere: 12.566371, mobile-distance: 0.2 m, value: 1.989 W/m2}]
  - {id: share-of-level, gives: ratio, value: power-density / density-limit, fallback: true}
  - {id: share-of-exemption, gives: ratio, value: compared-power / power-threshold}
  - {id: sum-of-shares, gives: sum, value: total(ratio), test: {title: sum of ratios, value: result, limit: '1'}}
