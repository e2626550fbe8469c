title: Minimisation
description: Two words need different states exactly if some suffix tells them apart. That gives the smallest DFA.
exercises:
  - separate-two-words
  - separate-two-numerals
  - classes-of-a-suffix
  - classes-with-a-dead-end
  - merge-states
  - merge-more-states
