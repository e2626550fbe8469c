title: Regular or not?
description: Decide, and then show it with an automaton, a regex or a fooling set. Languages that look alike may differ.
exercises:
  - nearly-equal-blocks
  - blocks-and-remainders
  - as-many-01-as-10
  - as-many-00-as-11
  - a-balanced-prefix
  - a-balanced-factor
  - shifted-pairs
