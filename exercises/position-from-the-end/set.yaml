title: 'NFAs: position from the end'
description: Easy for an NFA, which can guess where the end is. Costly for a DFA, which must remember.
exercises:
  - third-last-nfa
  - from-both-ends
  - second-last-dfa
  - last-two-differ
  - one-in-last-three
  - third-last-dfa
