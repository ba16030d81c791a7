id: findings
title: Findings, their severities and their messages
version: 1

settings:
  distance-floor-mm: 5

findings:
  arithmetic: {severity: error, summary: A printed number does not follow from its inputs.}
  exceeds-limit: {severity: error, summary: 'A result, as printed or as recomputed, is over its limit.'}
  power-above-tune-up: {severity: error, summary: A measured power is above the declared maximum.}
  rounding: {severity: warning, summary: A printed number is off by no more than wrong rounding explains.}
  not-worst-case: {severity: warning, summary: The calculation uses less than the highest declared power or gain.}
  input-mismatch: {severity: warning, summary: An input differs between two places that should agree.}
  out-of-scope: {severity: warning, summary: The method does not apply at this frequency or distance.}
  unit-slip: {severity: warning, summary: A number is right for another unit than the one printed.}
  fcc-id-conflict: {severity: warning, summary: Two different FCC IDs are given.}
  fcc-id-syntax: {severity: warning, summary: An FCC ID is not of the form that the FCC issues.}
  misquoted-rule: {severity: warning, summary: A limit is copied wrongly from the regulation.}
  unread-page: {severity: warning, summary: A page of a PDF holds no text and was not read.}
  prescribed-rounding: {severity: note, summary: 'The rounding that the regulation prescribes is skipped, harmlessly.'}
  no-tune-up: {severity: note, summary: No tune-up tolerance is given.}
  no-fcc-id: {severity: note, summary: No FCC ID is given.}
  unchecked: {severity: note, summary: Some results could not be recomputed.}

checks:
  - finding: power-above-tune-up
    each: power
    with: power|measured|detector
    without: sum|together|eirp|erp
    fails: stated[dBm] > declared-maximum[dBm] + 0.006 and stated[dBm] < declared-maximum[dBm] + 6
    say: measured power is {stated}, above the tune-up maximum of {other}
  - finding: input-mismatch
    each: channel
    with: radio-wifi
    fails: >
      (1 <= stated <= 13 and 2400 MHz < frequency < 2484 MHz and abs(frequency[MHz] - 2407 - 5 * stated) > 1) or
      (32 <= stated <= 177 and 5150 MHz < frequency < 5900 MHz and abs(frequency[MHz] - 5000 - 5 * stated) > 1)
    own: true
    say: Wi-Fi channel {stated} is not at {other} MHz

messages:
  arithmetic: '{title} is {stated}, but its inputs give {expected}'
  rounding: '{title} is {stated}, but correctly rounded it is {expected}'
  changes-verdict: 'this changes the verdict: {message}'
  cited: '{working} ({cite})'
  conclusion-stands: 'the conclusion stands: {test} {value} is within the limit of {limit}'
  conclusion-fails: 'the exhibit fails: {test} {value} is over the limit of {limit}'
  unconfirmed: 'at most a warning, since it rests on what could not be confirmed in the regulation: {what}'
  at-most: at most {limit}

  rounding-cut-off: '{right} is cut off instead of rounded'
  rounding-up: '{right} is rounded up'
  rounding-root: 'the root is rounded too early: {exact} is taken as {rounded}'
  rounding-pi: π is taken as {rounded}
  rounding-step: 'a step is rounded too early: {exact} is taken as {rounded}'
  rounding-steps: the inputs are first rounded to {decimals} decimals
  rounding-unseen: digits of the inputs that are not printed allow {low} to {high}
  rounding-padded: '{right} is rounded to fewer digits than are printed'
  rounding-few-digits: only the first three digits agree, as when a step or a constant is rounded

  slip: '{stated} results if {how}'
  slip-source: '{figure} (line {line})'
  slip-left-over: '{stated} is also on line {line}, and may be left over from there'
  slip-swapped: '{stated} has two digits swapped'

  unchecked: '{count} numbers that look like results could not be recomputed; check them by hand'
  unchecked-one: a number that looks like a result could not be recomputed; check it by hand
  open-test: the {test} may be over its limit, but its inputs are not certain; check it by hand
  nothing-recomputed: nothing in this text could be recomputed
  unchecked-missing: no {input} was found for it
  unchecked-formula: no formula of the rules applies to it
  unchecked-heading: its label is not in the vocabulary, and no formula gives it
  unchecked-inputs: the likeliest inputs do not give it, but it is not certain that they are its inputs
  unchecked-column: no row of its column follows from the inputs found, so a factor may be unknown
  unchecked-far-off: it is so far from what its inputs give that it may be some other quantity
  unchecked-equation: its equation is not legible, or leaves out a step
  unchecked-comma: a comma in it or its inputs may mark decimals or thousands

  exceeds-limit: '{test} is {value}, over the limit of {limit}'
  exceeds-by-rounding: the exhibit has {stated}, but the limit applies to the result with the prescribed rounding
  exceeds-when-recomputed: the exhibit's own figures hide this
  prescribed-rounding: '{title} is worked out without first rounding power and distance; the verdict is the same'
  out-of-scope: the formula for the {title} applies only at {scope}
  unit-slip: '{title} is printed as {number} {printed}, but is {number} {meant}'
  not-worst-case: the calculation uses {used}, but line {line} gives {declared} for the {title}
  with-worst-case: with that, the {test} is {percent} % of its limit
  scaled-working: '{working}, scaled to the declared {declared}'
  input-mismatch: '{title} is {stated} here, but {declared} on line {line}'
  misquoted-rule: the table has {stated} where {cite} has {expected}
  fcc-id-conflict: FCC ID is {id} here, but {first} earlier
  fcc-id-syntax: FCC ID {id} is not a grantee code (3 or 5 characters, without 0 and 1) and up to 14 more
  no-fcc-id: no FCC ID is given
  no-tune-up: no tune-up tolerance is given
  unread-page: 'these pages hold no text and were not read: {pages}'
