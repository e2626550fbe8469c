title: 'DFAs: binary multiples'
description: Read a word as a number. Appending a bit doubles the number and adds that bit, so a remainder is all there is to remember.
exercises:
  - even-numbers
  - greater-than-five
  - multiples-of-three
  - multiples-of-five
  - remainder-modulo-five
  - multiples-of-six
