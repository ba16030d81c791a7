id: rss102-5
title: RSS-102 Issue 5
version: 1
method: true
cite: RSS-102 Issue 5
detect: ['rss ?102', ised, 'industry canada', 'safety code 6']
yields-to: rss102-6

definitions: # Issue 6 keeps these
  eirp-exemption: >
    if(test-frequency < 20 MHz, 1, if(test-frequency < 48 MHz, 4.49 / sqrt(test-frequency[MHz]),
    if(test-frequency < 300 MHz, 0.6, if(test-frequency < 6 GHz, 0.0131 * test-frequency[MHz] ^ 0.6834, 5))))
  reference-level: >
    if(test-frequency < 20 MHz, 2, if(test-frequency < 48 MHz, 8.944 / sqrt(test-frequency[MHz]),
    if(test-frequency < 300 MHz, 1.291, if(test-frequency < 6 GHz, 0.02619 * test-frequency[MHz] ^ 0.6834,
    if(test-frequency < 150 GHz, 10, 6.67e-5 * test-frequency[MHz])))))

limit-tables:
  - cite: RSS-102, reference levels
    rows: [[0.003, 10], [0.1, 10], [1.1, 10], [10, 20], [20, 48], [48, 300], [300, 6000], [6000, 15000], [6000, 150000],
      [15000, 150000], [150000, 300000]]

inputs:
  output-power-level: # the higher of conducted power and e.i.r.p.
    title: power
    family: power
    radiated: true
    ways: [greater-power, 'max(fed-power, radiated-power)', {value: fed-power, fallback: true},
      {value: radiated-power, fallback: true}]
  use-factor:
    title: factor for limb-worn or controlled use
    ways:
      - {value: '2.5', if: extremity, unconfirmed: the factor 2.5 for limb-worn devices}
      - {value: '5', if: occupational, unconfirmed: the factor 5 for controlled use}
      - '1'

tables:
  issue-5-exemption:
    cite: RSS-102 Issue 5, Table 1
    unconfirmed: the cells of Table 1 other than 4 and 7 mW at 2450 MHz
    frequencies: [300, 450, 835, 1900, 2450, 3500, 5800]
    distances: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50]
    cells:
      - [71, 101, 132, 162, 193, 223, 254, 284, 315, 345]
      - [52, 70, 88, 106, 123, 141, 159, 177, 195, 213]
      - [17, 30, 42, 55, 67, 80, 92, 105, 117, 130]
      - [7, 10, 18, 34, 60, 99, 153, 225, 316, 431]
      - [4, 7, 15, 30, 52, 83, 123, 173, 235, 309]
      - [2, 6, 16, 32, 55, 86, 124, 170, 225, 290]
      - [1, 6, 15, 27, 41, 56, 71, 85, 97, 106]

relations:
  - id: sar-exemption
    gives: power-threshold
    cite: RSS-102 Issue 5, Table 1
    unconfirmed: the cells of Table 1 other than 4 and 7 mW at 2450 MHz, and the interpolation between them
    when: separation <= 20 cm and test-frequency <= 6 GHz
    unit: mW
    value: 'cell(issue-5-exemption, test-frequency[MHz], column-below(issue-5-exemption, separation[mm])) * use-factor'
    stands-alone: true
    test: {title: output power level, value: output-power-level, limit: result, unit: mW}
    examples:
      - {test-frequency: 2402 MHz, separation: 5 mm, use-factor: 1, value: 4.26 mW}
      - {test-frequency: 915 MHz, separation: 5 mm, use-factor: 1, value: 16.25 mW}
  - id: sar-exemption-nearest-row
    gives: power-threshold
    cite: RSS-102 Issue 5, Table 1
    unconfirmed: the cells of Table 1 other than 4 and 7 mW at 2450 MHz, and the interpolation between them
    when: separation <= 20 cm and test-frequency <= 6 GHz
    unit: mW
    value: 'cell(issue-5-exemption, row-nearest(issue-5-exemption, test-frequency[MHz]), column-below(issue-5-exemption, separation[mm])) * use-factor'
    test: {title: output power level, value: output-power-level, limit: result, unit: mW}
    examples:
      - {test-frequency: 2480 MHz, separation: 5 mm, use-factor: 1, value: 4.0 mW}
  - id: sar-exemption-next-row
    gives: power-threshold
    cite: RSS-102 Issue 5, Table 1
    unconfirmed: the cells of Table 1 other than 4 and 7 mW at 2450 MHz, and the interpolation between them
    when: separation <= 20 cm and test-frequency <= 6 GHz
    unit: mW
    value: 'cell(issue-5-exemption, row-above(issue-5-exemption, test-frequency[MHz]), column-below(issue-5-exemption, separation[mm])) * use-factor'
    soft: true
    test: {title: output power level, value: output-power-level, limit: result, unit: mW}
    examples:
      - {test-frequency: 2480 MHz, separation: 5 mm, use-factor: 1, value: 2.0 mW}
  - id: sar-exemption-between-columns
    gives: power-threshold
    cite: RSS-102 Issue 5, Table 1
    unconfirmed: the cells of Table 1 other than 4 and 7 mW at 2450 MHz, and the interpolation between them
    when: separation <= 20 cm and test-frequency <= 6 GHz
    unit: mW
    value: 'cell(issue-5-exemption, test-frequency[MHz], separation[mm]) * use-factor'
    soft: true
    test: {title: output power level, value: output-power-level, limit: result, unit: mW}
    examples:
      - {test-frequency: 2450 MHz, separation: 7 mm, use-factor: 1, value: 5.2 mW}
  - id: eirp-exemption
    gives: power-threshold
    cite: RSS-102 Issue 5, 2.5.2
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
    cite: RSS-102 Issue 5, reference levels for the general public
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
