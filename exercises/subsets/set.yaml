title: 'NFAs: the subset construction'
description: An NFA can be in several states at once. A DFA can follow it by keeping the set.
exercises:
  - first-subsets
  - three-states
  - with-epsilon-moves
