id: quantities
title: Kinds of quantity, and how a printed number is read as one
version: 1

kinds:
  frequency: {title: frequency, unit: MHz, reported-as: frequency, exact: true}
  band: {title: band, family: frequency, exact: true}
  root-frequency: {title: root of the frequency}
  channel: {title: channel number, reported-as: channel, exact: true}
  power: {title: power, unit: mW, reported-as: power, measured: true, follows-inputs: true}
  target: {title: target power, family: power, reported-as: power, nominal: true, follows-inputs: true}
  tune-up: {title: tune-up maximum, family: power, reported-as: tune-up, includes-tolerance: true, follows-inputs: true}
  chain-power: {title: power of one antenna, family: power, reported-as: power, follows-inputs: true}
  average-power: {title: time-averaged power, family: power, reported-as: power, follows-inputs: true}
  greater-power: {title: greater of conducted and radiated power, family: power, reported-as: power, radiated: true,
    follows-inputs: true}
  eirp: {title: EIRP, family: power, reported-as: eirp, radiated: true, follows-inputs: true}
  erp: {title: ERP, family: power, reported-as: eirp, radiated: true, follows-inputs: true}
  tolerance: {title: tune-up tolerance, reported-as: tolerance, exact: true, applies-once: true}
  own-tolerance: {title: tune-up tolerance, family: tolerance, reported-as: tolerance,
    exact: true} # of the number before it
  percent-tolerance: {title: tune-up tolerance, family: tolerance, reported-as: tolerance, exact: true}
  gain: {title: antenna gain, reported-as: gain, follows-inputs: true}
  bare-gain: {title: antenna gain, family: gain, reported-as: gain, follows-inputs: true}
  directional-gain: {title: directional gain, family: gain, reported-as: gain, follows-inputs: true}
  loss: {title: cable loss, reported-as: loss, exact: true, applies-once: true}
  duty-cycle: {title: duty cycle, reported-as: duty-cycle, follows-inputs: true, applies-once: true}
  duty-factor: {title: duty cycle correction, follows-inputs: true, applies-once: true}
  time: {title: time, unit: ms}
  on-time: {title: transmit time, family: time}
  period: {title: period, family: time}
  distance: {title: separation distance, unit: mm, reported-as: distance, exact: true}
  measuring-distance: {title: measuring distance, unit: m, exact: true}
  field-strength: {title: field strength, unit: dBuV/m, reported-as: field-strength, follows-inputs: true}
  receiver-reading: {title: receiver reading, unit: dBuV}
  antenna-factor: {title: antenna factor, unit: dB/m}

  exclusion-value: {title: exclusion value, result: true}
  numeric-limit: {title: numeric threshold, exact: true}
  power-threshold: {title: power threshold, unit: mW, result: true, reach: 3}
  power-at-50mm: {title: power allowed at 50 mm, unit: mW, result: true, reach: 3}
  erp-at-20cm: {title: ERP at 20 cm, unit: mW, result: true, reach: 3}
  pth-exponent: {title: exponent x, result: true, reach: 3}
  near-field-edge: {title: λ/2π, unit: mm, result: true, reach: 3}
  estimated-sar: {title: estimated SAR, unit: W/kg, result: true}
  reported-sar: {title: SAR, family: estimated-sar}
  sar-sum: {title: sum of SAR, unit: W/kg, result: true, reach: 3}
  power-density: {title: power density, unit: mW/cm2, result: true}
  density-limit: {title: power density limit, unit: mW/cm2, result: true, reach: 5.5}
  density-sum: {title: sum of power densities, unit: mW/cm2, result: true, reach: 3}
  electric-field: {title: electric field, unit: V/m, result: true, reach: 3}
  field-limit: {title: electric field limit, unit: V/m, result: true, reach: 3}
  safe-distance: {title: safe distance, unit: cm, result: true, reach: 4}
  highest-gain: {title: highest allowed gain, result: true, reach: 10}
  margin: {title: margin, result: true, reach: 30}
  density-margin: {title: margin, unit: mW/cm2, result: true, reach: 3}
  ratio: {title: share of the limit, result: true, reach: 3}
  sum: {title: sum, result: true, reach: 3}
  figure: {title: result, result: true} # some result: its arithmetic shows which

# The first reading that a number meets gives its kind. `none` is a number that is not the device's.
readings:
  # Tolerances.
  - {kind: none, unit: [dB, '%', none], with: uncertainty}
  - {kind: none, unit: [dB, '%', none], near: uncertainty, form: cell}
  - {kind: own-tolerance, unit: [dB, dBm, none], as: dB, form: [plus-minus, attached], between: [0, 10]}
  - {kind: tolerance, unit: [dB, dBm, none], as: dB, form: plus-minus, between: [0, 10]}
  - {kind: percent-tolerance, unit: '%', form: plus-minus}
  - {kind: tolerance, unit: dB, with: tolerance|tune-up, without: gain|loss, between: [-6, 6],
     not-form: [operand, nominal]}
  - {kind: tolerance, unit: [dBm, none], as: dB, with: tolerance, without: power|maximum|tune-up|target|limit|including,
     between: [0, 4], form: assigned, not-form: [nominal, operand]}

  # Frequencies.
  - {kind: none, unit: GHz, values: [3 GHz, 7.5 GHz, 0.1 GHz], form: prose,
     not-form: [own-unit, operand]} # the thresholds, after a lost ≤
  - {kind: none, unit: MHz, values: [300 MHz, 1500 MHz], form: prose}
  - {kind: none, unit: frequency, form: own-unit,
     values: [100 MHz, 300 MHz, 1500 MHz, 6 GHz, 100 GHz, 300 GHz, 100 kHz, 300 kHz, 1.5 GHz, 30 MHz, 1 GHz, 1 MHz]}
  - {kind: none, unit: frequency, with: spacing, without: frequency}
  - {kind: none, unit: MHz, with: mode, values: [5 MHz, 10 MHz, 15 MHz, 20 MHz, 40 MHz, 80 MHz, 160 MHz, 2 MHz]}
  - {kind: none, unit: kHz, with: radio-lora}
  - {kind: none, unit: frequency, form: [prose, bound]}
  - {kind: band, unit: GHz, with: mode, without: frequency, form: own-unit, not-form: [range, operand],
     values: [2.4 GHz, 5 GHz, 5.2 GHz, 5.3 GHz, 5.6 GHz, 5.8 GHz]}
  - {kind: band, unit: MHz, with: mode, without: frequency, form: [cell, own-unit], not-form: range,
     values: [700 MHz, 800 MHz, 850 MHz, 900 MHz, 1800 MHz, 1900 MHz, 2100 MHz, 2400 MHz]}
  - {kind: frequency, unit: GHz, as: MHz, between: [400, 7200]}
  - {kind: frequency, unit: MHz, as: GHz, between: [2.4, 2.5], not-form: whole}
  - {kind: frequency, unit: frequency, between: [1e-9, 1e6]}
  - {kind: frequency, unit: none, as: MHz, with: frequency|channel|symbol-frequency, without: limit|density,
     between: [300, 7200], form: assigned, not-form: operand}
  - {kind: frequency, unit: none, as: GHz, with: frequency|symbol-frequency,
     without: limit|result|root|exclusion|power|distance|density, between: [0.3, 7.2], form: assigned,
     not-form: [operand, whole, result]}
  - {kind: frequency, unit: none, as: MHz, with: mode|frequency, form: range, between: [400, 7200]}
  - {kind: none, unit: none, form: range, between: [-1e9, 399]}
  - {kind: channel, unit: none, with: channel, without: counter, form: [cell, whole], between: [0, 233]}

  # Lengths.
  - {kind: near-field-edge, unit: length, with: wavelength, not-form: [whole, operand]}
  - {kind: none, unit: length, with: size, without: distance}
  - {kind: none, unit: [inch, ft], without: distance|safe, form: prose, not-form: restated}
  - {kind: none, unit: [inch, ft, m], with: antenna, without: distance|safe|result, form: [cell, own-unit]}
  - {kind: none, unit: mm, values: [50 mm, 200 mm], form: bound}
  - {kind: none, unit: mm, values: [50 mm], form: prose, near: limit|exclusion|sar}
  - {kind: none, unit: mm, values: [50 mm], form: heading}
  - {kind: none, unit: mm, values: [50 mm], form: operand}
  - {kind: none, unit: length, values: [40 cm], form: [own-unit, prose], not-form: assigned, not-near: antenna|people}
  - {kind: none, unit: length, values: [5 mm], form: prose, near: floor-rule}
  - {kind: none, unit: length, values: [20 cm, 50 mm], form: prose, with: portable-rule}
  - {kind: none, unit: length, values: [50 mm], form: prose, near: portable-rule}
  - {kind: none, unit: length, values: [20 cm], form: prose, near: erp20}
  - {kind: measuring-distance, unit: m, values: [3 m, 10 m], without: safe|density, not-near: people}
  - {kind: measuring-distance, unit: m, with: measured, without: safe}
  - {kind: distance, unit: length, values: [20 cm]}
  - {kind: safe-distance, unit: [cm, m, inch, ft], with: safe, not-form: [whole, operand, heading, bound]}
  - {kind: safe-distance, unit: [cm, m], with: [result|limit|density, distance],
     not-form: [whole, operand, heading, bound, prose]}
  - {kind: distance, or: safe-distance, unit: [cm, m, inch, ft], not-form: [operand, heading]}
  - {kind: distance, unit: length, between: [0, 1e6]}

  # Powers.
  - {kind: none, unit: power, form: heading}
  - {kind: none, unit: W, with: supply}
  - {kind: none, unit: [power, dBi, density], near: example, form: prose, not-form: [operand, result]}
  - {kind: none, unit: power, with: limit, without: tune-up|exclusion,
     values: [1 W, 30 dBm, 125 mW, 21 dBm, 250 mW, 24 dBm, 36 dBm, 4 W, 20.97 dBm, 1.5 W, 3 W, 2.5 W, 5 W]}
  - {kind: none, unit: W, form: [prose, bound]}
  - {kind: erp-at-20cm, unit: power, with: erp20, not-form: operand}
  - {kind: power-at-50mm, unit: power, with: at-50mm, form: cell}
  - {kind: tune-up, or: power-threshold, unit: power, with: [maximum, meeting, power], without: exclusion|sar|eirp|erp,
     form: cell}
  - {kind: tune-up, unit: power, with: [tune-up, limit], without: exclusion|sar|eirp|erp|comparison, form: assigned}
  - {kind: tune-up, unit: power, with: tune-up-limit, without: exclusion|sar|eirp|erp|comparison}
  - {kind: power-threshold, or: tune-up, unit: power, with: limit, not-form: [operand, compared]}
  - {kind: none, unit: power, form: [prose, bound], near: duty}
  - {kind: power-threshold, unit: mW, form: [prose, bound], guess: true}
  - {kind: greater-power, unit: power, with: greater}
  - {kind: erp, unit: power, with: erp, without: conducted}
  - {kind: eirp, unit: power, with: eirp, without: conducted}
  - {kind: target, unit: power, form: nominal}
  - {kind: target, unit: power, with: target, without: maximum|including|tolerance}
  - {kind: target, unit: power, with: tune-up|declared, without: maximum|including, form: before-tolerance}
  - {kind: average-power, unit: power, with: averaged}
  - {kind: chain-power, unit: power, with: chain, without: sum, form: cell}
  - {kind: tune-up, unit: power, with: tune-up|tolerance}
  - {kind: tune-up, unit: power, with: [declared, maximum], without: measured}
  - {kind: tune-up, unit: power, with: maximum, without: measured, form: after-tolerance}
  - {kind: eirp, unit: power, with: eirp}
  - {kind: erp, unit: power, with: erp}
  - {kind: power, or: power-threshold, unit: mW, with: result|sar|exclusion|trunk|extremity, without: power,
     guess: true}
  - {kind: power, or: [eirp, erp, tune-up, average-power], unit: [dBm, dBW], without: power|measured|detector,
     not-form: operand, between: [-150, 100]}
  - {kind: power, or: [eirp, erp, average-power, power-threshold], unit: [mW, W], without: power|measured|detector,
     not-form: operand, between: [-150, 1e9]}
  - {kind: power, or: tune-up, unit: dBm, without: measured|detector, form: cell, between: [-150, 100]}
  - {kind: power, unit: [dBm, dBW], between: [-150, 100]}
  - {kind: power, unit: [mW, W, kW, uW, nW]}
  - {kind: target, unit: none, as: dBm, form: nominal, between: [-60, 50]}

  # Gains, losses and duty cycles.
  - {kind: none, unit: [none, numeric], with: pi, between: [3.1, 3.2], not-form: operand}
  - {kind: none, unit: dBi, values: [6 dBi], form: bound}
  - {kind: highest-gain, unit: [dBi, dBd, numeric], with: [gain, meeting], not-form: [operand, heading, whole]}
  - {kind: directional-gain, unit: [dBi, numeric], with: directional|sum, not-form: operand}
  - {kind: none, unit: dBd, form: prose, not-form: own-unit, without: gain|antenna}
  - {kind: gain, or: highest-gain, unit: dBi, with: maximum|density|eirp|erp, without: antenna, form: cell,
     not-form: whole, between: [-60, 70]}
  - {kind: gain, unit: [dBi, dBd], between: [-60, 70]}
  - {kind: tolerance, unit: dB, form: [prose, bound], without: gain|loss|margin|limit, between: [0.1, 3], guess: true}
  - {kind: margin, unit: dB, with: margin, not-form: operand}
  - {kind: loss, unit: dB, with: loss, without: gain, between: [-60, 60]}
  - {kind: duty-factor, unit: dB, with: duty}
  - {kind: antenna-factor, unit: dB/m}
  - {kind: gain, unit: dB, as: dBi, with: gain|antenna, without: directional|factor}
  - {kind: gain, unit: numeric, with: gain|antenna|symbol-gain, without: limit|power}
  - {kind: numeric-limit, unit: numeric, with: limit, values: [3, 7.5]}
  - {kind: gain, unit: numeric, without: limit|result|ratio|duty, between: [1e-6, 1e7]}
  - {kind: none, unit: '%', form: [prose, bound]}
  - {kind: duty-cycle, unit: ['%', numeric], with: duty, without: ratio|density}
  - {kind: percent-tolerance, unit: '%', with: tolerance}
  - {kind: percent-tolerance, unit: '%', near: over-rating, form: whole, between: [1, 30]}
  - {kind: none, unit: '%', values: [100 %]}
  - {kind: sum, unit: '%', with: sum|together, without: limit}
  - {kind: sum, unit: '%', with: [sum, ratio]}
  - {kind: sum, or: ratio, unit: '%', near: sum, form: cell, without: duty|limit}
  - {kind: sum, or: ratio, unit: '%', near: sum, form: cell, with: ratio}
  - {kind: margin, unit: '%', with: margin}
  - {kind: ratio, unit: '%', with: ratio|limit|density|result, not-form: operand}
  - {kind: duty-cycle, unit: '%', form: operand}
  - {kind: ratio, or: sum, unit: '%', not-form: whole, guess: true}
  - {kind: on-time, unit: time, with: on-time}
  - {kind: period, unit: time, with: period}
  - {kind: time, unit: time}

  # Fields, densities and SAR.
  - {kind: none, unit: [dBuV/m, dBuV, uV/m, mV/m], with: limit}
  - {kind: field-strength, unit: [dBuV/m, uV/m, mV/m]}
  - {kind: receiver-reading, unit: dBuV}
  - {kind: field-limit, unit: V/m, with: limit, form: cell}
  - {kind: field-strength, or: electric-field, unit: V/m, form: cell, between: [0, 0.5]}
  - {kind: electric-field, or: field-limit, unit: V/m, form: cell, guess: true}
  - {kind: field-strength, unit: V/m, without: limit}
  - {kind: density-limit, unit: density, form: heading, values: [0.2 mW/cm2, 1 mW/cm2, 5 mW/cm2], guess: true}
  - {kind: none, unit: density, form: heading}
  - {kind: none, unit: density, form: [prose, whole], not-form: own-unit,
     values: [2 mW/cm2, 2 W/m2]} # a superscript on a line of its own
  - {kind: none, unit: density, form: prose, values: [1500 mW/cm2, 300 mW/cm2]} # f/1500
  - {kind: none, unit: density, form: prose, near: quoted-band, not-form: [result, compared],
     values: [1 mW/cm2, 5 mW/cm2, 0.2 mW/cm2, 100 mW/cm2]}
  - {kind: density-margin, unit: density, with: margin}
  - {kind: density-limit, unit: density, form: [prose, bound], without: limit, guess: true}
  - {kind: density-limit, unit: density, with: limit, not-form: compared}
  - {kind: density-limit, unit: density, values: [1 mW/cm2], not-form: [result, compared], guess: true}
  - {kind: density-limit, unit: density, values: [5 mW/cm2, 0.2 mW/cm2, 100 mW/cm2], form: prose,
     not-form: [result, compared], guess: true}
  - {kind: density-sum, or: power-density, unit: density, with: sum|together, not-form: operand}
  - {kind: density-sum, or: power-density, unit: density, near: sum, form: cell}
  - {kind: power-density, or: density-limit, unit: density}
  - {kind: none, unit: W/kg, values: [1.6 W/kg, 4 W/kg, 0.08 W/kg, 8 W/kg, 20 W/kg, 0.4 W/kg, 7.5 W/kg, 18.75 W/kg],
     form: prose, not-form: result}
  - {kind: none, unit: W/kg, with: limit, without: sum}
  - {kind: none, unit: W/kg, form: heading}
  - {kind: sar-sum, unit: W/kg, with: sum|together, not-form: operand}
  - {kind: sar-sum, or: estimated-sar, unit: W/kg, near: sum, form: cell}
  - {kind: estimated-sar, unit: W/kg, with: estimated|result}
  - {kind: reported-sar, or: estimated-sar, unit: W/kg}

  # Numbers without a unit.
  - {kind: none, unit: none, form: heading}
  # Nearly every exhibit quotes 7.5; it applies only where a result is held against it.
  - {kind: none, unit: none, values: [7.5], form: prose, not-form: [operand, result, attached], near: trunk}
  - {kind: none, unit: none, values: [7.5], form: [prose, bound], not-form: attached}
  - {kind: numeric-limit, unit: none, form: bound, values: [3, 7.5, 1, 1.6, 4]}
  - {kind: none, unit: none, form: [prose, bound]}
  - {kind: none, unit: none, with: counter, form: [cell, whole], without: result|limit|power|gain}
  - {kind: power-threshold, unit: none, as: mW, with: old-threshold, form: cell}
  - {kind: numeric-limit, unit: none, values: [3, 7.5], not-form: [operand, result],
     with: limit|sar|exclusion|trunk|extremity|symbol-density}
  - {kind: numeric-limit, unit: none, values: [3, 7.5], form: prose, not-form: [operand, result, whole], without: gain}
  - {kind: density-limit, unit: none, as: mW/cm2, with: [limit, density], without: ratio|sum|result, form: cell,
     values: [1]}
  - {kind: numeric-limit, unit: none, values: [1, 1.6], not-form: [operand, result], with: limit, without: exclusion}
  - {kind: power-threshold, unit: none, as: mW, with: [limit, exclusion], form: [assigned, whole], not-form: operand,
     between: [60, 1e4]}
  - {kind: figure, or: power-threshold, unit: none, with: limit, form: [assigned, whole], not-form: operand,
     between: [9, 1e4], guess: true}
  - {kind: none, unit: none, values: [7.5, 18.75], not-form: result, with: exponent|factor}
  - {kind: duty-cycle, unit: none, with: duty, without: power, form: assigned, not-form: operand, between: [1e-6, 1]}
  - {kind: gain, unit: none, as: dBi, with: gain, without: power|density|result|ratio, form: assigned,
     not-form: operand, between: [-40, 0]}
  - {kind: gain, unit: none, as: numeric, with: symbol-gain, without: power|density|symbol-power|symbol-density|sar,
     form: assigned, not-form: [operand, whole]}
  - {kind: gain, unit: none, as: numeric, with: gain, form: restated, not-form: [whole, operand], between: [0.01, 1e5]}
  - {kind: bare-gain, unit: none, with: gain|symbol-gain, without: power|density|result|limit|distance, form: assigned,
     not-form: operand}
  - {kind: pth-exponent, unit: none, with: exponent, without: power|gain|density|result|exclusion|ratio, form: assigned,
     not-form: [operand, whole], between: [0.1, 4]}
  - {kind: none, unit: none, with: splsr}
  - {kind: sum, or: sar-sum, unit: none, with: sum, form: assigned, not-form: [operand, whole]}
  - {kind: sum, or: [sar-sum, ratio], unit: none, near: sum, form: cell, not-form: whole, with: ratio}
  - {kind: sum, unit: none, with: together, form: result}
  - {kind: estimated-sar, unit: none, as: W/kg, with: estimated, form: assigned, not-form: [operand, whole]}
  - {kind: ratio, or: exclusion-value, unit: none, with: ratio, form: assigned, not-form: [operand, whole]}
  - {kind: exclusion-value, or: [ratio, power-threshold], unit: none, with: [exclusion, result],
     without: limit|ratio|density, form: cell, not-form: whole}
  - {kind: figure, or: [density-limit, power-threshold], unit: none, with: [limit, density|power],
     without: result|exclusion, form: assigned, not-form: operand}
  - {kind: figure, or: [exclusion-value, power-density, ratio], unit: none, with: result|exclusion|sar|density,
     without: limit, form: assigned,
     not-form: [operand, whole]}
  - {kind: figure, or: [exclusion-value, power-density, ratio, density-limit, power-threshold], unit: none, with: limit,
     form: assigned, not-form: [operand, whole]}
  - {kind: figure, or: [exclusion-value, power-density, ratio], unit: none, form: compared, not-form: [operand, whole]}
  - {kind: figure, or: [exclusion-value, power-density, ratio, sum], unit: none, form: result}
  - {kind: figure, or: [exclusion-value, power-density, ratio, density-limit, power-threshold, estimated-sar, sum, pth-exponent], unit: none,
     form: cell, not-form: [whole, range], guess: true}
  - {kind: figure, or: [exclusion-value, power-density, ratio], unit: none, form: [prose, assigned],
     not-form: [operand, whole, range], between: [0, 8], guess: true}
