id: fcc-mpe
title: Maximum permissible exposure
version: 1
method: true
cite: 47 CFR 1.1310; OET Bulletin 65
detect: [mpe, 'maximum permissible', 'power density', 'oet (bulletin )?65', 'mw ?/ ?cm', 'friis']

settings:
  mobile-distance-mm: 200

definitions:
  general-limit: >
    if(test-frequency < 1.34 MHz, 100, if(test-frequency < 30 MHz, 180 / test-frequency[MHz] ^ 2,
    if(test-frequency < 300 MHz, 0.2, if(test-frequency < 1500 MHz, test-frequency[MHz] / 1500, 1.0))))
  occupational-limit: >
    if(test-frequency < 3 MHz, 100, if(test-frequency < 30 MHz, 900 / test-frequency[MHz] ^ 2,
    if(test-frequency < 300 MHz, 1.0, if(test-frequency < 1500 MHz, test-frequency[MHz] / 300, 5))))

limit-tables:
  - cite: 47 CFR 1.1310, Table 1
    rows:
      - [0.3, 1.34, 614, 1.63, 100, 30]
      - [0.3, 3, 614, 1.63, 100, 6]
      - [1.34, 30, 824/f, 2.19/f, 180/f^2, 30]
      - [3, 30, 1842/f, 4.89/f, 900/f^2, 6]
      - [30, 300, 27.5, 0.073, 0.2, 30]
      - [30, 300, 61.4, 0.163, 1.0, 6]
      - [300, 1500, f/1500, f/300]
      - [1500, 100000]
      - [1500, 15000]
  - cite: 47 CFR 1.1310, Table 1
    si: true
    rows:
      - [0.3, 1.34, 614, 1.63, 1000, 30]
      - [0.3, 3, 614, 1.63, 1000, 6]
      - [30, 300, 27.5, 0.073, 2, 30]
      - [30, 300, 61.4, 0.163, 10, 6]
      - [300, 1500, f/150, f/30]

inputs:
  sphere: # 4π, or what an exhibit's own constant makes of it
    title: constant
    ways: [4 * pi, {value: 377 / 30, if: says-377}, {value: 1 / 0.0795, if: says-0795},
      {value: 1 / 0.282 ^ 2, if: says-282}]
  reflected-power:
    title: power and antenna gain
    family: power
    radiated: true
    ways:
      - radiated-power
      - {value: radiated-power * 2.56, if: reflection}
      - {value: radiated-power * 4, if: reflection, unconfirmed: the factor 4 for total reflection}
  mobile-distance:
    title: separation distance
    family: distance
    ways:
      - distance
      - {value: 20 cm, fallback: true, soft: true,
         say: 'no separation distance is printed; the 20 cm of a mobile device stand in'}
  applicable-limit:
    title: limit or frequency
    unit: mW/cm2
    ways:
      - density-limit
      - {value: 'numeric-limit', unit: mW/cm2, when: numeric-limit < 1.1, fallback: true}
      - {value: 0.2 mW/cm2, fallback: true, soft: true, say: 'no frequency is printed; the strictest limit stands in'}

relations:
  - id: power-density
    gives: power-density
    cite: OET Bulletin 65, equation 3
    unit: mW/cm2
    value: reflected-power[mW] / (sphere * mobile-distance[cm] ^ 2)
    derives: true
    stands-alone: true
    scope: mobile-distance >= 19.9 cm or test-frequency > 6 GHz # filings above 100 GHz go on with the last row
    scope-text: 20 cm or more from the body, or above 6 GHz; closer than that, SAR applies
    test: {title: power density, value: result, limit: applicable-limit, unit: mW/cm2}
    slips:
      - {value: 'reflected-power[mW] / (sphere * mobile-distance[cm])', say: the distance is not squared}
      - {value: 'reflected-power[mW] / 1.64 / (sphere * mobile-distance[cm] ^ 2)', say: the ERP is used for the EIRP}
      - {value: 'reflected-power[mW] / (4 * mobile-distance[cm] ^ 2)', say: π is left out}
      - {value: 'reflected-power[mW] / (pi * mobile-distance[cm] ^ 2)', say: the 4 of 4π is left out}
    examples:
      - {reflected-power: 22.37 dBm, sphere: 12.566371, mobile-distance: 20 cm, value: 0.034334 mW/cm2}
      - {reflected-power: 36 dBm, sphere: 12.566371, mobile-distance: 0.2 m, value: 7.920 W/m2}
  - id: general-limit
    gives: density-limit
    cite: 47 CFR 1.1310, Table 1 (general population)
    unit: mW/cm2
    value: general-limit
    derives: true
    slips:
      - {value: '1', say: the limit for above 1500 MHz is used}
      - {value: 'test-frequency[MHz] / 1500', say: f/1500 is used above 1500 MHz}
      - {value: occupational-limit, say: the occupational limit is used}
    examples:
      - {test-frequency: 13.56 MHz, value: 0.9789 mW/cm2}
      - {test-frequency: 433.92 MHz, value: 0.2893 mW/cm2}
      - {test-frequency: 2402 MHz, value: 1.000 mW/cm2}
  - id: occupational-limit
    gives: density-limit
    cite: 47 CFR 1.1310, Table 1 (occupational)
    if: occupational
    unit: mW/cm2
    value: occupational-limit
    derives: true
    examples: [{test-frequency: 848.8 MHz, value: 2.83 mW/cm2}]
  - id: flat-limit # without a frequency, only the limit above 1500 MHz can be told
    gives: density-limit
    cite: 47 CFR 1.1310, Table 1
    when: stated >= 1 mW/cm2 and abs(stated[mW/cm2] - 5) > 0.001 and stated < 9 mW/cm2
    value: 1 mW/cm2
    fallback: true
    examples: [{stated: 10 W/m2, value: 1.0 mW/cm2}]
  - id: electric-field
    gives: electric-field
    cite: OET Bulletin 65
    unit: V/m
    value: sqrt(30 * radiated-power[W]) / mobile-distance[m]
    test: {title: electric field, value: result, limit: field-limit, unit: V/m, secondary: true}
    examples: [{radiated-power: 1 W, mobile-distance: 20 cm, value: 27.39 V/m}]
  - id: field-of-density
    gives: electric-field
    cite: OET Bulletin 65, equation 1
    unit: V/m
    value: sqrt(377 * power-density[W/m2])
    near: true
    examples: [{power-density: 0.725 W/m2, value: 16.53 V/m}]
  - id: density-of-field
    gives: power-density
    cite: OET Bulletin 65, equation 1
    unit: mW/cm2
    value: electric-field[V/m] ^ 2 / 3770
    near: true
    test: {title: power density, value: result, limit: applicable-limit, unit: mW/cm2}
    examples: [{electric-field: 27.39 V/m, value: 0.199 mW/cm2}]
  - id: field-limit
    gives: field-limit
    cite: 47 CFR 1.1310, Table 1 (general population)
    when: test-frequency < 300 MHz
    unit: V/m
    value: 'if(test-frequency < 1.34 MHz, 614, if(test-frequency < 30 MHz, 824 / test-frequency[MHz], 27.5))'
    examples: [{test-frequency: 13.56 MHz, value: 60.77 V/m}]
  - id: safe-distance
    gives: safe-distance
    cite: OET Bulletin 65, equation 3
    unit: cm
    value: sqrt(reflected-power[mW] / (sphere * applicable-limit[mW/cm2]))
    test: {title: safe distance, value: result, limit: distance, unit: cm, secondary: true}
    slips: [{value: 'reflected-power[mW] / (sphere * applicable-limit[mW/cm2])', say: the square root is left out}]
    examples: [{reflected-power: 36 dBm, sphere: 12.566371, applicable-limit: 0.61 mW/cm2, value: 22.79 cm}]
  - id: highest-gain
    gives: highest-gain
    cite: OET Bulletin 65, equation 3
    value: applicable-limit[mW/cm2] * sphere * mobile-distance[cm] ^ 2 / fed-power[mW]
    examples: [{applicable-limit: 0.549333 mW/cm2, sphere: 12.566371, mobile-distance: 20 cm, fed-power: 408.263 mW, value: 8.30 dBi}]
  - id: gain-within-eirp-limit # of the radio service, which exhibits set beside the exposure limit
    gives: highest-gain
    value: power-threshold / conducted-power
    near: true
    soft: true
    examples: [{power-threshold: 33 dBm, conducted-power: 24.5 dBm, value: 8.50 dBi}]
  - {id: gain-within-erp-limit, gives: highest-gain, value: power-threshold * dipole-gain / conducted-power, near: true,
     soft: true}
  - id: margin
    gives: margin
    printed-in: dB
    value: 'if(stated < 1, power-density / applicable-limit, applicable-limit / power-density)'
    examples: [{stated: 4 dB, applicable-limit: 0.6016 mW/cm2, power-density: 0.23526 mW/cm2, value: 4.08 dB}]
  - {id: margin-of-gain, gives: margin, printed-in: dB, value: highest-gain / antenna-gain}
  - {id: margin-in-percent, gives: margin, printed-in: '%', value: 1 - power-density / applicable-limit}
  - id: margin-in-density
    gives: density-margin
    value: 'if(stated < 0 mW/cm2, power-density - applicable-limit, applicable-limit - power-density)'
  - id: share-of-limit
    gives: ratio
    value: power-density / applicable-limit
    test: {title: share of the limit, value: result, limit: '1', secondary: true}
    examples: [{power-density: 0.792 mW/cm2, applicable-limit: 0.61 mW/cm2, value: 1.298}]
  - id: sum-of-ratios
    gives: sum
    value: total(ratio)
    test: {title: sum of ratios, value: result, limit: '1'}
    examples: [{total-ratio: 1.0442, value: 1.0442}]
  - id: sum-at-limit-of-one # where every limit is 1 mW/cm², the densities are the ratios
    gives: sum
    value: total(power-density)[mW/cm2]
    fallback: true
    test: {title: sum of ratios, value: result, limit: '1'}
  - id: sum-of-densities
    gives: density-sum
    value: total(power-density)
    test: {title: sum of power densities, value: result, limit: applicable-limit, unit: mW/cm2}

equations:
  - {gives: power-density, unit: mW/cm2, value: 'power[mW] * gain[numeric] / (4 * pi * distance[cm] ^ 2)'}
  - {gives: power-density, unit: mW/cm2, value: 'eirp[mW] / (4 * pi * distance[cm] ^ 2)'}
  - {gives: power-density, unit: W/m2, value: 'power[W] * gain[numeric] / (4 * pi * distance[m] ^ 2)'}
  - {gives: power-density, unit: W/m2, value: 'eirp[W] / (4 * pi * distance[m] ^ 2)'}
  - {gives: power-density, unit: W/m2, value: '30 * power[W] * gain[numeric] / (377 * distance[m] ^ 2)'}
  - {gives: safe-distance, unit: cm, value: 'sqrt(power[mW] * gain[numeric] / (4 * pi * density-limit[mW/cm2]))'}
  - {gives: safe-distance, unit: cm, value: 'sqrt(power[mW] * gain[numeric] / (4 * pi))'}
  - {gives: safe-distance, unit: cm, value: 'sqrt(eirp[mW] / (4 * pi * density-limit[mW/cm2]))'}
  - {gives: safe-distance, unit: m, value: 'sqrt(power[W] * gain[numeric] / (4 * pi * density-limit[W/m2]))'}
  - {gives: density-limit, unit: mW/cm2, value: 'frequency[MHz] / 1500'}
