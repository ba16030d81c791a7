# For a lab that wants its exhibits to follow the guidance to the letter.
id: strict
title: Skipped rounding and a missing tune-up tolerance are errors
version: 1
findings:
  prescribed-rounding: {severity: error}
  no-tune-up: {severity: error}
