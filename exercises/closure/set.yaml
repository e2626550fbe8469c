title: Closure operations
description: Regular languages stay regular under many operations. Work out what each one does to a given language.
exercises:
  - complement
  - reversal
  - reverse-an-nfa
  - intersection
  - product-of-two
  - star
  - prefixes
  - homomorphism
  - left-quotient
  - inverse-homomorphism
