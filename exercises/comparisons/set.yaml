title: Comparing symbols and exponents
description: Some comparisons need only a finite memory. Find the few cases, and treat each by itself.
exercises:
  - first-never-returns
  - twins-at-a-distance
  - odd-sum-of-exponents
  - exponents-modulo-three
  - weighted-exponents
  - stamps
  - second-and-second-last
  - equal-neighbours-of-b
  - last-symbol-odd
  - no-equal-neighbours
