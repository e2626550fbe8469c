title: Running an automaton
description: Follow every run of an NFA at once, ε moves included, and say where they end.
exercises:
  - which-words-match
  - which-words-are-accepted
  - all-runs-at-once
  - every-closure
  - closures-in-a-thompson-nfa
  - runs-with-epsilon-moves
