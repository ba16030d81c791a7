id: sweep
title: Comparisons between the exhibits of a sweep
version: 1

settings:
  # How far two exhibits of one FCC ID may differ. Rounding 1.26 mW to 1 mW is 1 dB.
  conflict-power-db: 1.05
  conflict-gain-db: 0.5
  conflict-distance-percent: 10

  # A band reaches this far above its lowest frequency (2402 to 2480 MHz is 3.2 %), and never across an edge.
  band-width-percent: 4
  band-edge-1-mhz: 2400
  band-edge-2-mhz: 2483.5
  band-edge-3-mhz: 5250
  band-edge-4-mhz: 5470
  band-edge-5-mhz: 5725
  band-edge-6-mhz: 5925

  # Measured values count as copied from this many different ones, with this many decimals between them: five
  # like 3.61, or ten like 17.3. Fewer meet by chance in a corpus of 100,000.
  copied-values: 4
  copied-decimals: 10
  # Powers on this grid (3.5 dBm, or its 2.24 mW) are chosen, not measured, and do not count.
  copied-grid-db: 0.5

findings:
  conflicting-power: {severity: warning, summary: Exhibits of one FCC ID give different powers for the same band.}
  conflicting-gain: {severity: warning, summary: Exhibits of one FCC ID give different antenna gains for the same band.}
  conflicting-distance: {severity: warning, summary: Exhibits of one FCC ID give different distances for the same band.}
  copied-measurements: {severity: warning, summary: The same measured values appear under different grantees.}
  fcc-id-path: {severity: warning, summary: The FCC ID in an exhibit's path is not the one in its text.}
  duplicate: {severity: note, summary: Exhibits are the same byte for byte.}
