id: lab
title: A lab's own method
version: 1
method: true
cite: Lab manual
detect: ['sar test']
definitions: {margin: 2}
tables:
  small: {cite: Lab manual, frequencies: [300, 2450], distances: [5, 10], cells: [[7, 9], [4, 7]]}
findings:
  no-tune-up: {severity: error}
