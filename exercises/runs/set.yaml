title: Runs
description: A run is a block of equal symbols that cannot be extended. Mind where one begins and ends, also at the ends of the word.
exercises:
  - three-runs
  - a-lone-b
  - no-long-run
  - runs-of-two-or-three
  - odd-number-of-runs
  - only-the-last-is-odd
  - more-runs-of-a
  - runs-start-at-even-positions
  - even-number-of-odd-runs
