title: Prefixes, suffixes and windows
description: A condition on every prefix or every window can keep a count within bounds, and then a finite automaton can hold it.
exercises:
  - two-of-each
  - ones-kept-apart
  - odd-between-markers
  - even-windows
  - water-tank
  - win-by-two
  - the-lift
  - no-factor-sums-to-three
  - every-suffix-in-bounds
