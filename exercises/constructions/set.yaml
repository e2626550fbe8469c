title: Constructions by hand
description: Carry out the course's algorithms yourself, and have every row or line checked.
exercises:
  - product-for-and
  - product-with-missing-moves
  - a-chain-of-epsilon-moves
  - a-cycle-of-epsilon-moves
  - eliminate-three-states
  - eliminate-with-two-accepting
  - three-equations
  - equations-of-an-nfa
  - rounds-of-refinement
  - rounds-with-a-stray-state
