# The problem sets, in teaching order.
sets:
  - words
  - prefixes-and-suffixes
  - factors
  - counting
  - binary-multiples
  - position-from-the-end
  - running-automata
  - subsets
  - regexes
  - kleene
  - restricted-forms
  - closure
  - minimisation
  - non-regularity
