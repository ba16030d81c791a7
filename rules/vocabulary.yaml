id: vocabulary
title: Units, and the words that label numbers
version: 1

# Patterns are PCRE2 and ignore case. Each matches from the start of a word to the end of one; a space in it
# stands for a space, a hyphen or nothing. docs/rules.md has the rest.

identifiers: # 47 CFR 2.926
  fcc-id: '([A-Z][A-Z2-9]{2}|[2-9][A-Z2-9]{4})[A-Z0-9-]{1,14}$'
  grantee-code: '[A-Z][A-Z2-9]{2}|[2-9][A-Z2-9]{4}'

settings:
  long-report-lines: 400 # from this length on, a text with other tests in it is read only where it is about exposure

units:
  mW: {dimension: power, patterns: [mw, milliwatt, milliwatts, milli watts]}
  W: {dimension: power, scale: 1000, patterns: [watt, watts], after-number: [w]}
  kW: {dimension: power, scale: 1e6, patterns: [kw]}
  uW: {dimension: power, scale: 1e-3, patterns: [uw, microwatts]}
  nW: {dimension: power, scale: 1e-6, patterns: [nw]}
  dBm: {dimension: power, decibels: 10, patterns: [db m, dbmw]}
  dBW: {dimension: power, decibels: 10, scale: 1000, patterns: [dbw]}
  MHz: {dimension: frequency, patterns: [mhz]}
  GHz: {dimension: frequency, scale: 1000, patterns: [ghz]}
  kHz: {dimension: frequency, scale: 1e-3, patterns: [khz]}
  mm: {dimension: length, patterns: [mm, 'millimet(er|re)s?']}
  cm: {dimension: length, scale: 10, patterns: [cm, 'centimet(er|re)s?']}
  m: {dimension: length, scale: 1000, patterns: ['met(er|re)s?'], after-number: ['(?-i)m']}
  inch: {dimension: length, scale: 25.4, patterns: [inch, inches]}
  ft: {dimension: length, scale: 304.8, patterns: [ft, feet, foot]}
  numeric: {dimension: ratio, patterns: [numeric, numerical, numerically, linear, unitless, 'mw eq', num, 'a factor of', 'power ratio of', 'gain ratio of']}
  '%': {dimension: ratio, scale: 0.01, patterns: ['%', percent]}
  dB: {dimension: ratio, decibels: 10, patterns: [db]}
  dBi: {dimension: ratio, decibels: 10, patterns: [db i, dbic]}
  dBd: {dimension: ratio, decibels: 10, scale: 1.6405897731995394, patterns: [dbd]}
  mW/cm2:
    dimension: density
    patterns: ['mw ?/ ?(sq\.? ?)?cm( ?\^? ?2(?!\.?\d)| sq\b)?', 'mw ?\*? ?cm\^?\(?-2\)?']
  W/m2: {dimension: density, scale: 0.1, patterns: ['w ?/ ?m( ?\^? ?2(?!\.?\d))?']}
  uW/cm2: {dimension: density, scale: 1e-3, patterns: ['uw ?/ ?cm(\^?2)?']}
  W/kg: {dimension: absorption, patterns: ['w ?/ ?kg', 'mw ?/ ?g']}
  V/m: {dimension: field, patterns: ['v ?/ ?m']}
  mV/m: {dimension: field, scale: 1e-3, patterns: [mv/m]}
  uV/m: {dimension: field, scale: 1e-6, patterns: [uv/m]}
  dBuV/m: {dimension: field, decibels: 20, scale: 1e-6, patterns: ['db ?\(?u ?v ?/ ?m']}
  dBuV: {dimension: voltage, decibels: 20, patterns: [db uv]}
  dB/m: {dimension: antenna-factor, decibels: 20, patterns: [db/m]}
  A/m: {dimension: magnetic-field, patterns: ['a ?/ ?m']}
  ms: {dimension: time, patterns: [ms, msec]}
  us: {dimension: time, scale: 1e-3, patterns: [usec], after-number: [us]}
  s: {dimension: time, scale: 1000, patterns: [sec, seconds], after-number: ['(?-i)s']}
  other: # keeps these numbers from being taken for bare results
    dimension: other
    patterns: [hz, mah, mbps, kbps, mbit, vdc, vac, ppm, minutes, 'dbm ?/ ?\d*[km]?hz', 'cm\^?2(?!\.?\d)', dbc, kpa,
      mbar, °c]
    after-number: [v, '(?-i)A(?<=\dA|\d[ ]A|\(A)', ma, °, ut, ohm, kg]

# A key of several words gives its patterns each of those terms. `naming` marks what names a quantity, by which
# a table's header is told from its rows.
terms:
  power naming:
    ['power\w*', pwr, output, 'conduct\w*', pout, pmax, pt, ptx, pcond, pavg, pav, ppeak, ppk, pburst, pin, po,
     'tx level', leistung]
  conducted: ['conduct\w*', pcond]
  measured: ['measur\w*', meas, tested, 'test (value|data)', reading, actual]
  detector: [peak, pk, average, averaged, avg, av, rms, burst, pep]
  maximum: ['maxim\w*', max, pmax, highest, upper, worst]
  tune-up naming: ['tune\w*', 'turn up', tuning, 'upper limit', 'production (limit|max\w*)']
  tolerance naming: ['toleranc\w*', tol, '(production|manufacturing) (variation|spread|deviation)', 'allowed deviation']
  tune-up-limit: ['tune ?up (power )?limit']
  over-rating: ['(over|above) (the |its )?(rat|nominal)\w*', '(rated|rating|nominal) ?\+', 'effect of tolerance']
  tune-up-included: ['include[sd]? (the )?(tune|tolerance)\w*', 'tolerance (is )?(already )?(included|contained)']
  including: ['incl\w*', with, plus, inc, '\+ ?(tol|tune)\w*', 'w/']
  target naming: [target, nominal, 'normal (?=conducted|radiated|output)', typical]
  declared: ['declar\w*', rated, specified, 'manufactur\w*']
  averaged naming:
    [averaged, averaging, 'time av\w*', 'frame av\w*', 'source based', 'duty (cycle )?(corrected|adjusted)',
     'after duty', 'with duty', 'corrected for duty']
  eirp naming: ['e\.? ?i\.? ?r\.? ?p', 'eirp_?(avg?|max|peak|pk|mean|tot\w*)', peirp, radiated, pg, 'p (\*|x) g',
    '(equivalent|effective) isotropic\w*']
  erp naming: ['e\.?r\.?p', 'erp_?(avg?|max|peak|pk|mean)', perp, 'effective radiated']
  greater: [greater of, higher of, larger of, 'larger (one|value)', 'higher (one|value)', 'whichever is',
    'compared? (value|power)', 'max ?\( ?p', 'max\.? of', 'power available', 'available power']
  chain: ['ant(enna)?\.? ?(port )?[0-9A-D]\b', 'chain ?[0-9A-D]', 'port ?\d', 'tx ?\d', aux]
  sum naming: [sum, together, altogether, added, summed, summation, total, Σ, combined, 'aggregat\w*']
  together: ['simultan\w*', 'co ?locat\w*', mimo, 'concurrent\w*']
  supply: [supply, 'power rating', adapter, adaptor, battery, 'charg\w*', consumption]
  gain naming: ['gain\w*', gant, gmax, gewinn]
  antenna: ['antenn\w*', ant]
  directional: [directional, 'beamform\w*', array, 'correlated']
  loss naming: [loss, losses, 'attenuat\w*', cable, feeder]
  net: [net, effective, 'less (the )?(cable|loss)', 'after (the )?(cable|loss)']
  rounded: [rounded, rounding, nearest]
  duty naming: [duty, '(division|frame|crest|time slot) factor', talk time, dc, dcf, dccf]
  on-time: ['on time', ton, 'effective period', 'pulse width', 'tx on']
  period: [period, 'in any', every, '(in|of) each', 'out of', 'one cycle', 'cycle time']
  frequency naming: ['freq\w*', carrier, fundamental, uplink, fc]
  channel: ['channel\w*', ch, chan]
  spacing: [spacing, bandwidth, bw, rbw, vbw, 'channel separation', step, deviation, clock, crystal, span]
  distance naming: ['distan\w*', dist, 'separat\w*', sep, gap, spacing to, clearance, 'antenna to (user|body)', abstand]
  safe:
    [safe, safety, 'at which', 'where (pd|s) ?=', 'mpe (compliance )?distance', 'compliance (distance|boundary)',
     'keep out', 'calculated (min\w*\.? )?(separation|distance)', 'required (min\w*\.? )?(separation|distance)',
     'distance to (meet|reach|the limit|limit)', 'r ?_?(min|safe)', 'limit distance']
  size: [height, area, diameter, length, width, size, 'dimension\w*', ceiling, tall, aperture, dish]
  wavelength naming: [λ, lambda, wavelength]
  density naming: ['densit\w*', pd, mpe]
  field naming: [field, emission, 'strength\w*', fs]
  factor: [factor, correction, transducer]
  limit naming:
    ['limit\w*', lim, 'power rule', 'threshold\w*', 'thres?h?', pth, 'p th', plim, allowed, allows, allowable,
     permitted, 'permissible (?!exposure)', 'criteri\w*',
     'requirement', 'reference level', 'exempt\w* (power|level|value)', 'exclusion power', 'erp ?_?th', slim, grenzwert]
  meeting: [meeting, allowed, allowable, permitted, permissible, 'to (meet|comply)', complying]
  result naming: ['result\w*', 'calc\w*', computed, value, answer, 'evaluat(ed|ion) (value|result)', level, outcome,
    index]
  exclusion naming: ['exclusion\w*', 'general rf exposure']
  exclusion: [√, square root]
  sar: [sar]
  estimated: ['estimat\w*', est]
  ratio naming: ['ratio', ratios, quotient, 'contribution', fraction, share, '% ?of', 'percent\w*', 'utili[sz]ation',
                 '/ ?(mpe )?(lim(it)?|p ?_?th|erp ?_?th|threshold|s ?_?lim\w*)', ter]
  margin naming: [margin, headroom]
  splsr: [splsr]
  erp20: ['erp ?_?\(?20']
  exponent: [x, exponent]
  at-50mm: ['(at|for|@) ?50 ?mm', p50, p_50]
  uncertainty: ['uncertaint\w*', humidity, temperature, confidence, efficiency]
  example: ['illustrat\w*', 'for (example|instance)', 'hypothetical\w*', suppose]
  people: ['persons?', 'bystanders?', 'users?', nobody]
  counter: ['no\.', 'number of', item, page, 's/n']
  symbol-power: [p]
  symbol-gain: [g, gt, gn]
  symbol-density: ['(?-i)S']
  symbol-frequency: [f]

  # Circumstances.
  extremity: ['extremit\w*', 'limb\w*', wrist, 'hand ?held only']
  trunk: ['head (or|and) body', 'body or extremity', 'body worn', torso]
  occupational: [occupational, controlled]
  general-public: ['general (population|public)', uncontrolled]
  reflection: ['(ground|surface) reflect\w*', 'reflect\w* (factor|coefficient)', '2\.56(?= ?[*x(]| for| to)']
  old-threshold limit: ['60 ?/ ?f']
  si-density: ['w ?/ ?m', rss]
  says-377: ['377', '3770']
  says-0795: ['0\.0795']
  says-282: ['0\.282']
  says-217: ['2\.17']
  says-214: ['2\.14']
  floor-rule: ['< ?5 ?mm,? (a|the|then|5)', '(less|smaller|closer) than 5 ?mm',
    '5 ?mm (is|shall be|if|was) (applied|used|taken|closer|regard\w*)',
               '(below|under) 5 ?mm']
  quoted-band: ['1,? 500', '1\.5 ?ghz', '30 ?(-|~|to) ?300']
  portable-rule: ['(less than|equal to|within|<|≤) ?20 ?cm', '50 ?mm or less']

  # Radios, and other words that say which case a number belongs to.
  mode radio-bluetooth: [bluetooth, bt, ble, edr, bdr, le, br]
  mode radio-wifi: [wi fi, wlan, 'u ?nii', unii, halow]
  mode radio-cellular: [wwan, lte, gsm, gprs, egprs, wcdma, umts, cdma, nb iot, cellular, pcs]
  mode radio-lora: ['lora\w*', sigfox]
  mode radio-zigbee: [zigbee, thread]
  mode radio-zwave: [z wave]
  mode radio-nfc: [nfc, rfid]
  mode: [gfsk, dqpsk, dpsk, fsk, ook, uhf, vhf, uwb, srd, siso, mimo, dect, fhss, dsss, dts, ofdm, ism, mesh]
  mode band-low: ['2\.4 ?g(hz)?']
  mode band-high: ['5 ?g(hz)?', '5\.[2368] ?g(hz)?', 'u ?nii']
  band-low: ['24\d\d(\.\d+)?', '2\.4\d+']
  band-high: ['5[1-8]\d\d(\.\d+)?', '5\.[1-8]\d+']

  # What the mechanisms ask for by name.
  belonging: [of]
  range-word: [to, through, bis]
  clause: [and, as, since, because, that, which, so, while, whereas, but, therefore, thus, hence, if, when, where]
  comparison: [over, than, '(less|lower|smaller|more|greater|higher) than', below, under, 'exceed\w*', above, within,
    'at most', 'at least']
  restatement: [or, 'i\.e', 'equal\w*', 'equivalent', 'convert\w*', 'correspond\w*', 'same as', 'changed', 'namely',
    'that is', 'which is', about, 'approx\w*', nearly]
  assignment: [is, are, was, be, of, at, equals, 'comes to', gives, give, giving, obtain, obtained, get, produces,
    'results in', 'works out (as|to|at)', yields, becomes, about, 'no', number]
  abbreviation: [max, min, 'no', freq, ant, approx, incl, calc, fig, sec, rev, e, g, i, p, r, avg, dist, est, meas, tol,
    cond, ch, co, inc, ltd, vs, acc]
  filler: [pass, passed, 'yes', 'no', n, a, na, mode, band, channel, ch, complies, compliant, compliance, exempt,
    exempted, excluded, ok, the, of,
           for, and, required, not, fail, case, worst, test, tx, ieee, low, lowest, mid, middle, high, highest, peak, to]
  times: [times]
  root: [sqrt, sqr]
  log: [log, lg]
  pi: [pi, π]
  largest: ['max(?= ?\( ?-?\d)']
  other-device: ['contain\w*', 'certified', approved, original, 'integrat(es|ed)', host, 'previous\w*']
  exposure:
    ['(rf|radio ?frequency|human|permissible|radiation) exposure', mpe, 'sar (test )?(exclusion|exemption|evaluation)',
     'rf safety',
     'exposure (evaluation|assessment|calculation|limit)']
  other-test:
    ['(spurious|conducted|radiated|unwanted|harmonic) (and \w+ )?(spurious )?emissions?', 'band ?edges?',
     '(occupied|db|emission|%) bandwidth',
     '(power )?spectral density', '(test )?equipment list', 'test equipment', 'frequency stability', 'dwell time', 'antenna requirements?', 'restricted bands?']

# Each of these is one word, so its digits are no numbers.
names:
  fcc-id: ['fcc[ _-]{0,2}(id|i\.d\.?|identifier|identification)(?![a-z])']
  furniture: ['page:? ?\d+( ?(of|/) ?\d+)?', '(pages?|sheet):? ?\d+ ?(/|of) ?\d+', 'report (no|number|version)\.?']
  filler: [n/a]
  reference:
    - '§+ ?\d+\.\d+(\(\w{1,3}\))*'
    - '(?:1\.13|2\.109|15\.[1-4]\d)\d\d?(\(\w{1,3}\))+'
    - '1\.13(?:07|10)(?= ?[:,;(]|\.(?!\d)| [A-Za-z]{4})|2\.109[13](?= ?[:,;(&]|\.(?!\d)| [A-Za-z]{3})'
    - '15\.2[0-5]\d(?= [A-Za-z]{4})'
    - '(?-i)\d\d\.\d{3,4}\([a-ln-z]\)(\(\w{1,3}\))*'
    - 'part \d+(\.\d+)?'
    - 'cfr (part )?\d+(\.\d+)?'
    - 'fcc \d+\.\d{3,4}'
    - '47 ?cfr ?(part )?(\d+\.\d+)?'
    - 'section \d+(\.\d+)*'
    - 'clause \d+(\.\d+)*'
    - 'chapter \d+(\.\d+)*'
    - 'table \d+'
    - 'figure \d+'
    - 'note \d(?![.,]\d)'
    - 'step ?\d(?![.,]\d)'
    - 'issue \d'
    - 'kdb ?\d+'
    - 'bulletin \d+'
    - 'oet ?65'
    - 'edition \d+-\d+'
    - 'rss ?\d+'
    - '(?:19|20)\d\d[-/.] ?[01]\d[-/.] ?[0-3]\d'
  trunk: ['1 g(ram)?(?![a-z/])']
  extremity: ['10 g(ram)?(?![a-z/])']
  mode radio-wifi: ['802\.11 ?([abgn]|a[cxh]|be)?(/([abgn]|a[cx]|be))*(?![a-z])(\d{2,3}(?![.\d]))?',
    '(?-i)11([abgn]|a[cx])(\d{2,3})?\b']
  mode radio-zigbee: ['802\.15\.4']
  mode:
    - '(?:2\.4|5|5\.[2368])g(?!hz)'
    - '(?:π|pi) ?/ ?4[ -]?(dqpsk)?'
    - '8 dpsk'
    - 'band \d{1,2}(?![.\d]| ?[mg]hz)'
    - 'u ?nii \d[abc]?'
    - 'radio \d(?![.\d])'
    - 'config(uration)? \d(?![.\d])'
  mode chain: ['ant(enna)?\.? \d(?![.,]?\d| ?db| ?[mc]m)', 'chain \d(?![.,]?\d| ?db)']
  channel: ['ch(annel)?\.? ?\d{1,3}(?![.,]?\d| ?[mg]hz)']

conditions:
  extremity: {term: extremity, unless: trunk, by-sentence: true}
  occupational: {term: occupational, unless: general-public}
  reflection: {term: reflection, unless: reflection}
  old-threshold: {term: old-threshold}
  wifi: {term: radio-wifi, unless: radio-bluetooth|radio-zigbee}
  bluetooth: {term: radio-bluetooth, unless: radio-wifi|radio-zigbee}
  zigbee: {term: radio-zigbee, unless: radio-wifi|radio-bluetooth}
  says-377: {term: says-377, unless: says-377}
  says-0795: {term: says-0795, unless: says-0795}
  says-282: {term: says-282, unless: says-282}
  says-217: {term: says-217}
  says-214: {term: says-214}
