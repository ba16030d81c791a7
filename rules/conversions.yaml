id: conversions
title: Powers, gains and fields, as all methods use them
version: 1

# What a formula may take for each input, the likeliest first.
inputs:
  test-frequency:
    title: frequency
    family: frequency
    ways:
      - frequency
      - {value: '2407 + 5 * channel', unit: MHz, when: 1 <= channel <= 13, if: wifi, fallback: true}
      - {value: '5000 + 5 * channel', unit: MHz, when: 32 <= channel <= 177, if: wifi, fallback: true}
      - {value: '2405 + 5 * (channel - 11)', unit: MHz, when: 11 <= channel <= 26, if: zigbee, fallback: true}
      - {value: channel-frequency, fallback: true}
      - {value: band, fallback: true, soft: true}
  channel-frequency:
    title: frequency
    family: frequency
    ways:
      - {value: '2402 + channel', unit: MHz, when: channel <= 78, if: bluetooth}
      - {value: '2402 + 2 * channel', unit: MHz, when: channel <= 39, if: bluetooth}
  allowance:
    title: tune-up tolerance
    ways: [own-tolerance, general-allowance]
  general-allowance: # one that is not printed with a target power
    title: tune-up tolerance
    ways: ['max(tolerance, 1 / tolerance)', 1 + percent-tolerance]
  declared-maximum:
    title: tune-up maximum
    family: power
    ways: [tune-up, target * allowance]
  conducted-power:
    title: power
    family: power
    ways:
      - average-power
      - tune-up
      - power
      - target * allowance
      - power * general-allowance
      - total(chain-power)
      - chain-power
      - {value: target, when: allowance > 1, slip: the tune-up tolerance is left out}
      - {value: target, fallback: true}
  duty:
    title: duty cycle
    ways: [duty-cycle, 'min(duty-factor, 1 / duty-factor)']
  line-loss:
    title: cable loss
    ways: ['max(loss, 1 / loss)']
  fed-power: # what reaches the antenna, averaged over time
    title: power
    family: power
    ways: [conducted-power, conducted-power / line-loss, conducted-power * duty, conducted-power * duty / line-loss]
  antenna-gain:
    title: antenna gain
    family: gain
    ways: [directional-gain, gain, bare-gain, 10 ^ (bare-gain / 10), {value: highest-gain, soft: true, fallback: true}]
  dipole-gain:
    title: gain of a dipole
    ways: [2.15 dB, 1.64, {value: 2.17 dB, if: says-217}, {value: 2.14 dB, if: says-214}]
  field-offset: # EIRP = E + 20 log d - this
    title: constant
    ways: [104.7712, 104.77, 104.8, 104.7, 104.7424, 104.7724]
  field-distance:
    title: measuring distance
    unit: m
    ways:
      - measuring-distance
      - {value: 3 m, fallback: true, say: 'no measuring distance is printed; the usual 3 m stands in'}
  field-eirp:
    title: field strength
    family: power
    radiated: true
    ways:
      - {value: 'field-strength[dBuV/m] + 20 * log(field-distance[m]) - field-offset', unit: dBm}
  radiated-power:
    title: power and antenna gain
    family: power
    radiated: true
    ways:
      - eirp
      - fed-power * antenna-gain
      - erp * dipole-gain
      - eirp * duty
      - eirp * allowance
      - greater-power
      - {value: erp, fault: not-worst-case,
         say: 'the ERP is used where the formula takes the EIRP, which is 2.15 dB higher'}
      - {value: field-eirp, fallback: true}
      - {value: fed-power, fallback: true, soft: true, say: 'no antenna gain is printed; 0 dBi stands in'}
      - {value: conducted-power, when: antenna-gain > 1.05, slip: the antenna gain is left out}
  dipole-power:
    title: ERP
    family: power
    radiated: true
    ways: [erp, radiated-power / dipole-gain]
  separation: # for the methods that go down to the body
    title: separation distance
    family: distance
    ways:
      - distance
      - {value: 5 mm, fallback: true, say: 'no separation distance is printed; the 5 mm floor stands in'}

relations:
  - id: tune-up-maximum
    gives: tune-up
    unit: dBm
    value: target[dBm] + allowance[dB]
    slips:
      - {value: 'target[dBm]', say: the tolerance is left out}
      - {value: 'target[dBm] - allowance[dB]', say: the tolerance is subtracted}
    examples: [{target: -6 dBm, allowance: 1 dB, value: -5.0 dBm}]
  - id: maximum-of-target
    gives: power
    unit: dBm
    value: target[dBm] + allowance[dB]
    with: maximum
    without: measured
    printed-in: dBm
    soft: true
  - id: linear-maximum
    gives: power
    printed-in: [mW, W]
    value: declared-maximum
    without: measured
    near: true
  - id: linear-maximum-of-any
    gives: power
    printed-in: [mW, W]
    value: declared-maximum
    soft: true
  - id: measured-plus-tolerance
    gives: [tune-up, power]
    unit: dBm
    value: power[dBm] + general-allowance[dB]
    without: measured
    soft: true
    examples: [{power: 3.92 dBm, general-allowance: 1 dB, value: 4.92 dBm}]
  - {id: power-plus-percent, gives: [tune-up, power], value: power * (1 + percent-tolerance), soft: true}
  - id: level-plus-tolerance
    gives: tune-up
    unit: dBm
    value: tune-up[dBm] + general-allowance[dB]
    soft: true
  - id: radiated-plus-tolerance
    gives: [tune-up, eirp]
    unit: dBm
    value: eirp[dBm] + allowance[dB]
    soft: true
  - id: maximum-of-radiated
    gives: power
    unit: dBm
    value: eirp[dBm] + allowance[dB]
    with: maximum
    near: true
    soft: true
  - id: sum-of-antennas
    gives: power
    cite: KDB 662911 D01
    value: total(chain-power)
    with: sum|together
    examples: [{total-chain-power: 81.74 mW, value: 19.12 dBm}]
  - {id: maximum-of-antennas, gives: tune-up, value: total(chain-power), with: sum|together, soft: true}
  - {id: two-equal-antennas, gives: [power, tune-up], value: 2 * conducted-power, with: sum|together, near: true,
     soft: true}
  - {id: three-equal-antennas, gives: [power, tune-up], value: 3 * conducted-power, with: sum|together, near: true,
     soft: true}
  - {id: four-equal-antennas, gives: [power, tune-up], value: 4 * conducted-power, with: sum|together, near: true,
     soft: true}
  - id: time-average
    gives: average-power
    value: conducted-power * duty
    slips: [{value: conducted-power * duty * duty, say: 'the duty cycle counts twice (20 log instead of 10 log)'}]
    examples: [{conducted-power: 32 dBm, duty: 25 %, value: 25.98 dBm}]
  - id: power-after-duty
    gives: [power, tune-up]
    value: conducted-power * duty
    when: duty < 1
    soft: true
  - id: power-during-burst
    gives: power
    value: power / duty
    when: duty < 1
    near: true
    soft: true
    examples: [{power: 3.44 dBm, duty: 62.4 %, value: 5.49 dBm}]
  - id: power-after-duty-and-loss
    gives: [power, average-power]
    value: conducted-power * duty / line-loss
    when: duty < 1 and line-loss > 1
    soft: true
    examples: [{conducted-power: 30 W, duty: 50 %, line-loss: 0.8 dB, value: 12.48 W}]
  - id: average-of-erp
    gives: average-power
    value: erp
    when: erp < conducted-power
    soft: true
    with: conducted
    fault: not-worst-case
    say: the ERP is taken as the power, but the conducted power is higher
  - id: power-rounded
    gives: [power, tune-up]
    printed-in: mW
    unit: mW
    value: round(fed-power[mW])
    with: rounded
    examples: [{fed-power: 5.75 mW, value: 6.0 mW}]
  - id: reading-plus-losses
    gives: power
    value: power * product(loss)
    near: true
    soft: true
    examples: [{power: -6.41 dBm, product-loss: 11.05 dB, value: 4.64 dBm}]
  - {id: reading-plus-loss, gives: power, value: power * line-loss, when: line-loss > 1, near: true, soft: true}
  - id: power-after-loss
    gives: [power, tune-up]
    unit: dBm
    value: conducted-power[dBm] - line-loss[dB]
    when: line-loss > 1
    soft: true
    examples: [{conducted-power: 29.8 dBm, line-loss: 0.7 dB, value: 29.10 dBm}]
  - id: conducted-from-eirp
    gives: [power, target]
    unit: dBm
    value: eirp[dBm] - antenna-gain[dBi]
    soft: true
    examples: [{eirp: 5 dBm, antenna-gain: 2 dBi, value: 3.0 dBm}]
  - id: conducted-from-field
    gives: power
    value: field-eirp / antenna-gain
    soft: true
  - id: power-from-field
    gives: power
    value: field-eirp
    soft: true

  - id: eirp
    gives: eirp
    cite: KDB 412172 D01
    unit: dBm
    value: fed-power[dBm] + antenna-gain[dBi]
    without: measured|target
    slips:
      - {value: 'fed-power[dBm] + antenna-gain[dBi] - 2.15', say: the ERP is given for the EIRP}
      - {value: 'fed-power[dBm] - antenna-gain[dBi]', say: the gain is subtracted}
      - {value: 'fed-power[dBm]', say: the gain is left out}
    examples: [{fed-power: 12.43 dBm, antenna-gain: 2.6 dBi, value: 31.842 mW}]
  - id: eirp-from-field
    gives: eirp
    cite: KDB 412172 D01
    value: field-eirp
    without: target|declared|tune-up
    examples: [{field-eirp: 1.41 mW, value: 1.49 dBm}]
  - id: eirp-from-erp
    gives: eirp
    unit: dBm
    value: erp[dBm] + dipole-gain[dB]
    examples: [{erp: 10 dBm, dipole-gain: 2.15 dB, value: 12.15 dBm}]
  - id: averaged-radiated
    gives: [eirp, average-power]
    value: eirp * duty
    soft: true
  - id: erp-from-eirp
    gives: erp
    unit: dBm
    value: radiated-power[dBm] - dipole-gain[dB]
    without: measured
    slips:
      - {value: 'radiated-power[dBm]', say: the EIRP is given for the ERP}
      - {value: 'radiated-power[dBm] + dipole-gain[dB]', say: the 2.15 dB are added instead of subtracted}
    examples: [{radiated-power: 13 dBm, dipole-gain: 2.15 dB, value: 12.16 mW}]
  - id: erp-of-target
    gives: erp
    unit: dBm
    value: target[dBm] + antenna-gain[dBi] - dipole-gain[dB]
    with: target
  - id: erp-from-field
    gives: erp
    value: field-eirp / dipole-gain
    soft: true
  - id: erp-after-duty
    gives: [erp, average-power]
    value: erp * duty
    soft: true
  - id: greater-of-power-and-erp
    gives: greater-power
    value: max(conducted-power, dipole-power)
    examples: [{conducted-power: 2.5 dBm, dipole-power: 3.02 dBm, value: 2.004 mW}]
  - id: greater-of-power-and-eirp
    gives: greater-power
    value: max(conducted-power, radiated-power)
  - id: lesser-of-power-and-eirp
    gives: greater-power
    value: min(conducted-power, radiated-power)
    when: abs(conducted-power[dBm] - radiated-power[dBm]) > 0.1
    fault: not-worst-case
    say: the lower of conducted and radiated power is taken, where the rule takes the higher
  - id: greater-unnamed
    gives: power
    value: max(conducted-power, dipole-power)
    when: dipole-power > conducted-power
    printed-in: [mW, W]
    near: true
    soft: true

  - id: gain-in-dbd
    gives: gain
    printed-in: dBd
    unit: dBd
    value: gain[dBi] - dipole-gain[dB]
    soft: true
    examples: [{gain: 1 dBi, dipole-gain: 2.17 dB, value: -1.17 dBd}]
  - id: gain-after-loss
    gives: gain
    unit: dBi
    value: gain[dBi] - line-loss[dB]
    near: true
    soft: true
  - {id: net-gain, gives: gain, unit: dBi, value: 'gain[dBi] - line-loss[dB]', with: net, soft: true}
  - id: correlated-gain
    gives: directional-gain
    cite: KDB 662911 D01
    unconfirmed: the directional gain formulas of KDB 662911
    value: roots(gain) ^ 2 / count(gain)
    examples: [{roots-gain: 3.19082, count-gain: 2, value: 7.07 dBi}]
  - id: uncorrelated-gain
    gives: directional-gain
    cite: KDB 662911 D01
    unconfirmed: the directional gain formulas of KDB 662911
    value: total(gain) / count(gain)
    examples: [{total-gain: 5.1575, count-gain: 2, value: 4.11 dBi}]
  - {id: array-of-one, gives: directional-gain, value: gain, soft: true}
  - {id: array-of-two, gives: directional-gain, value: 2 * gain, soft: true, examples: [{gain: 3 dBi, value: 6.01 dBi}]}
  - {id: array-of-three, gives: directional-gain, value: 3 * gain, soft: true}
  - {id: array-of-four, gives: directional-gain, value: 4 * gain, soft: true}

  - id: duty-cycle
    gives: duty-cycle
    value: on-time / period
    near: true
    examples: [{on-time: 2.5362 ms, period: 15 ms, value: 16.91 %}]
  - {id: duty-cycle-of-time, gives: duty-cycle, value: time / period, soft: true}
  - id: duty-factor
    gives: duty-factor
    value: 'if(stated > 1, 1 / duty-cycle, duty-cycle)'
    examples: [{stated: -6 dB, duty-cycle: 25 %, value: -6.02 dB}]
  - id: duty-factor-of-field
    gives: duty-factor
    cite: 47 CFR 15.35(c)
    value: 'if(stated > 1, 1 / duty-cycle, duty-cycle) ^ 2'
  - id: field-plus-tolerance
    gives: field-strength
    unit: dBuV/m
    value: field-strength[dBuV/m] + allowance[dB]
    printed-in: dBuV/m
    soft: true
    examples: [{field-strength: 93 dBuV/m, allowance: 3 dB, value: 96.0 dBuV/m}]
  - id: field-from-reading
    gives: field-strength
    unit: dBuV/m
    value: receiver-reading[dBuV] + antenna-factor[dB/m]
    near: true
    examples: [{receiver-reading: 66.83 dBuV, antenna-factor: 18.42 dB/m, value: 85.25 dBuV/m}]

equations:
  - {gives: eirp, unit: W, value: '(field-strength[V/m] * measuring-distance[m]) ^ 2 / 30'}

slips:
  - {took: dBm, for: mW, say: 'the {number} of {figure} is used as mW'}
  - {took: dBi, for: numeric, say: 'the {number} of {figure} is used as a numeric gain'}
  - {took: MHz, for: GHz, say: 'the frequency is put in as MHz, not GHz'}
  - {took: GHz, for: MHz, say: 'the frequency is put in as GHz, not MHz'}
  - {took: mm, for: cm, say: 'the distance is put in as mm, not cm'}
  - {took: cm, for: mm, say: 'the distance is put in as cm, not mm'}
  - {value: 10 ^ (twin / 20), say: 'the decibels are divided by 20, not by 10'}
  - {value: 10 ^ (-twin / 10), say: the sign of the decibels is lost}
  - {value: right * 10, say: the decimal point slips one place to the right}
  - {value: right / 10, say: the decimal point slips one place to the left}
  - {value: right * 100, say: the decimal point slips two places to the right}
  - {value: right / 100, say: the decimal point slips two places to the left}
