title: Rounds with a stray state
difficulty: medium
prompt: |
  Find the equivalent states of this DFA. Write down the partition of each round: in round $k$, two states
  share a block if no word of length at most $k$ separates them. You may first drop any state that cannot be
  reached.
alphabet: '01'
task: refine
given:
  table: |2
           0   1
    ->q0   q1  q4
      q1   q2  q0
      q2   q3  q5
     *q3   q6  q0
      q4   q1  q0
      q5   q2  q8
     *q6   q3  q4
      q7   q6  q5
     *q8   q3  q1
solution:
  text: |
    0: {q0,q1,q2,q4,q5} {q3,q6,q8}
    1: {q0,q1,q4} {q2} {q5} {q3,q6,q8}
    2: {q0,q4} {q1} {q2} {q5} {q3,q6,q8}
    3: {q0,q4} {q1} {q2} {q5} {q3,q6} {q8}
    4: {q0,q4} {q1} {q2} {q5} {q3,q6} {q8}
  explanation: |
    No arrow enters `q7`, so it goes first. Round 0 parts the accepting states from the others, and each later
    round parts two states if some symbol takes them to different blocks of the round before.

    The accepting states stay together up to round 2, but they are not all equivalent: on `1`, `q8` moves to
    `q1`, which round 2 sets apart from `q0` and `q4`. Stop only when a whole round splits nothing, as round 4
    does.
