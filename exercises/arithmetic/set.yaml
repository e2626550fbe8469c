title: Numbers and columns
description: Automata can check arithmetic, one digit or one column of digits at a time.
exercises:
  - even-in-base-three
  - length-and-count-agree
  - multiples-of-twenty-five
  - one-byte
  - both-or-neither
  - add-one
  - double
  - at-most-one-apart
  - divide-by-three
  - the-average
