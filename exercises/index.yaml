# The problem sets, in teaching order.
sets:
  - words
  - prefixes-and-suffixes
  - factors
  - counting
  - binary-multiples
  - position-from-the-end
  - subsets
  - regexes
  - kleene
  - closure
  - minimisation
  - non-regularity
