id: fcc-exemption
title: Exemptions from routine evaluation
version: 1
method: true
cite: 47 CFR 1.1307(b)(3); KDB 447498 D04
detect: ['1\.1307 ?\(b\) ?\(3\)', '§ ?1\.1307 ?\(b\) ?\(3\)', d04, 'p ?_?th', '(sar|mpe) based', 'erp ?_?20',
  '\(b\) ?\(3\) ?\(i']

definitions:
  erp20: 'min(2040 * test-frequency[GHz], 3060)'
  exponent-x: '-log(60 / (erp20 * sqrt(test-frequency[GHz])))'
  erp-per-square-metre: >
    if(test-frequency < 1.34 MHz, 1920, if(test-frequency < 30 MHz, 3450 / test-frequency[MHz] ^ 2,
    if(test-frequency < 300 MHz, 3.83, if(test-frequency < 1500 MHz, 0.0128 * test-frequency[MHz], 19.2))))
  wavelength-over-2pi: '299.792458 / test-frequency[MHz] / (2 * pi)'

tables:
  table-b2:
    cite: KDB 447498 D04, Table B.2
    unconfirmed: the figures printed in Table B.2 beyond its first three rows
    frequencies: [300, 450, 835, 1900, 2450, 3600, 5800]
    formula: >
      min(2040 * frequency[GHz], 3060) *
      (distance[cm] / 20) ^ -log(60 / (min(2040 * frequency[GHz], 3060) * sqrt(frequency[GHz])))

inputs:
  exempt-power:
    title: power
    family: power
    radiated: true
    ways:
      - greater-power
      - max(fed-power, dipole-power)
      - {value: fed-power, fallback: true}
      - {value: dipole-power, fallback: true}
  compared-power: # whichever an exhibit divides by its threshold
    title: power
    family: power
    radiated: true
    ways: [exempt-power, dipole-power, fed-power, radiated-power]
  exempt-erp:
    title: ERP
    family: power
    radiated: true
    ways: [erp, greater-power, dipole-power, {value: fed-power, fallback: true}]

relations:
  - id: sar-based-threshold
    gives: power-threshold
    cite: 47 CFR 1.1307(b)(3)(i)(B)
    unit: mW
    value: 'erp20 * (min(max(separation[cm], 0.5), 20) / 20) ^ exponent-x'
    scope: 0.3 GHz <= test-frequency <= 6 GHz and separation <= 40 cm
    scope-text: 0.3 to 6 GHz, at 0.5 to 40 cm
    derives: true
    stands-alone: true
    test: {title: greater of power and ERP, value: exempt-power, limit: result, unit: mW}
    examples:
      - {test-frequency: 2.48 GHz, separation: 0.5 cm, value: 2.717 mW}
      - {test-frequency: 0.45 GHz, separation: 1 cm, value: 44.37 mW}
      - {test-frequency: 915 MHz, separation: 20 cm, value: 1866.6 mW}
  - id: mpe-based-threshold
    gives: power-threshold
    cite: 47 CFR 1.1307(b)(3)(i)(C)
    unit: W
    value: erp-per-square-metre * distance[m] ^ 2
    scope: distance[m] >= wavelength-over-2pi
    scope-text: distances of λ/2π or more
    derives: true
    stands-alone: true
    test: {title: ERP, value: exempt-erp, limit: result, unit: mW}
    slips: [{value: 'erp-per-square-metre * distance[m]', say: the distance is not squared}]
    examples:
      - {test-frequency: 2450 MHz, distance: 0.2 m, value: 0.768 W}
      - {test-frequency: 444 MHz, distance: 1 m, value: 5.683 W}
  - id: threshold-from-printed-steps
    gives: power-threshold
    cite: 47 CFR 1.1307(b)(3)(i)(B)
    unit: mW
    value: 'erp-at-20cm[mW] * (min(max(separation[cm], 0.5), 20) / 20) ^ pth-exponent'
    test: {title: greater of power and ERP, value: exempt-power, limit: result, unit: mW}
    examples: [{erp-at-20cm: 3060 mW, separation: 0.5 cm, pth-exponent: 1.9048, value: 2.717 mW}]
  - id: extremity-threshold
    gives: power-threshold
    cite: KDB 447498 D04
    unconfirmed: the factor 2.5 for extremities
    if: extremity
    unit: mW
    value: '2.5 * erp20 * (min(max(separation[cm], 0.5), 20) / 20) ^ exponent-x'
    test: {title: greater of power and ERP, value: exempt-power, limit: result, unit: mW}
    examples: [{test-frequency: 2.48 GHz, separation: 5 mm, value: 6.793 mW}]
  - id: threshold-from-table
    gives: power-threshold
    cite: KDB 447498 D04, Table B.2
    when: separation <= 50 mm and abs(stated[mW] - round(stated[mW])) < 0.001
    unit: mW
    value: >
      round(min(2.04 * row-nearest(table-b2, test-frequency[MHz]), 3060) * (max(separation[cm], 0.5) / 20) ^
      -log(60 / (min(2.04 * row-nearest(table-b2, test-frequency[MHz]), 3060) * sqrt(row-nearest(table-b2, test-frequency[MHz]) / 1000))))
    prescribed: 'erp20 * (max(separation[cm], 0.5) / 20) ^ exponent-x' # the formula decides
    test: {title: greater of power and ERP, value: exempt-power, limit: result, unit: mW}
    examples: [{test-frequency: 2480 MHz, separation: 5 mm, stated: 3 mW, value: 3.0 mW}]
  - id: one-milliwatt
    gives: power-threshold
    cite: 47 CFR 1.1307(b)(3)(i)(A)
    value: 1 mW
    soft: true
    stands-alone: true
    test: {title: power, value: exclusion-power, limit: result, unit: mW}
    examples: [{value: 0.0 dBm}]
  - id: erp-at-20cm
    gives: erp-at-20cm
    cite: 47 CFR 1.1307(b)(3)(i)(B)
    unit: mW
    value: erp20
    examples: [{test-frequency: 0.9234 GHz, value: 1883.7 mW}]
  - {id: erp-at-20cm-flat, gives: erp-at-20cm, value: 3060 mW, soft: true}
  - id: exponent-x
    gives: pth-exponent
    cite: 47 CFR 1.1307(b)(3)(i)(B)
    value: '-log(60 / (erp20 * sqrt(test-frequency[GHz])))'
    examples: [{test-frequency: 2.48 GHz, value: 1.9048}]
  - id: near-field-edge
    gives: near-field-edge
    cite: 47 CFR 1.1307(b)(3)(i)(C)
    unit: m
    value: '299.792458 / test-frequency[MHz] / (2 * pi)'
    examples: [{test-frequency: 13.56 MHz, value: 3.519 m}]
  - {id: near-field-edge-round, gives: near-field-edge, unit: m, value: '300 / test-frequency[MHz] / (2 * pi)'}
  - {id: wavelength, gives: near-field-edge, unit: m, value: '299.792458 / test-frequency[MHz]', soft: true}
  - {id: wavelength-round, gives: near-field-edge, unit: m, value: '300 / test-frequency[MHz]', soft: true}
  - id: share-of-threshold
    gives: ratio
    cite: 47 CFR 1.1307(b)(3)(ii)(B)
    value: compared-power / power-threshold
    test: {title: share of the threshold, value: result, limit: '1', secondary: true}
    examples: [{compared-power: 1.5 mW, power-threshold: 2.717 mW, value: 0.552}]
  - id: margin-to-threshold
    gives: margin
    printed-in: dB
    value: 'if(stated < 1, compared-power / power-threshold, power-threshold / compared-power)'
  - id: sum-of-shares
    gives: sum
    cite: 47 CFR 1.1307(b)(3)(ii)(B)
    value: total(ratio)
    test: {title: sum of ratios, value: result, limit: '1'}
    examples: [{total-ratio: 0.921, value: 0.921}]
