title: Fooling sets
description: Prove that a language is not regular, with infinitely many words that no DFA may confuse. The whole proof is checked.
exercises:
  - two-equal-blocks
  - twice-as-many
  - unary-addition
  - never-in-debt
  - mirrored-pairs
  - pumps-all-the-same
  - rises-and-falls
