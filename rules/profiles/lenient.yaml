# For triage. Whatever cannot change the verdict is a note: it is still listed, and fails no run.
id: lenient
title: Only what could change the verdict
version: 1
findings:
  arithmetic: {severity: error, harmless: note}
  power-above-tune-up: {severity: error, harmless: note}
  rounding: {severity: warning, harmless: note}
  not-worst-case: {severity: warning, harmless: note}
  input-mismatch: {severity: warning, harmless: note}
  unit-slip: {severity: warning, harmless: note}
  misquoted-rule: {severity: warning, harmless: note}
  fcc-id-conflict: {severity: note}
  fcc-id-syntax: {severity: note}
