title: Rounds of refinement
difficulty: easy
prompt: |
  Find the equivalent states of this DFA. Write down the partition of each round: in round $k$, two states
  share a block if no word of length at most $k$ separates them.
alphabet: ab
task: refine
given:
  table: |2
          a  b
    ->A   B  D
      B   C  A
      C   F  A
      D   E  A
      E   C  D
     *F   F  F
solution:
  text: |
    0: {A,B,C,D,E} {F}
    1: {A,B,D,E} {C} {F}
    2: {A,D} {B,E} {C} {F}
    3: {A,D} {B,E} {C} {F}
  explanation: |
    Round 0 parts the accepting states from the others. Each later round parts two states if some symbol takes
    them to different blocks of the round before.

    In round 1, only `C` moves into the accepting block. That sets `B` and `E` apart from `A` and `D` in round
    2, since they move to `C`. Round 3 splits nothing, so the minimal DFA has four states, and it accepts the
    words that contain `aaa`.
