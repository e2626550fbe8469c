title: 'DFAs: counting and parity'
description: A finite automaton cannot count without limit, but it can count up to a bound, or round a circle.
exercises:
  - even-length
  - at-least-two-as
  - as-multiple-of-three
  - remainder-of-a-count
  - even-as-odd-bs
  - two-counters
  - as-many-ab-as-ba
