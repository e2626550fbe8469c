title: A cycle of ε moves
difficulty: medium
prompt: |
  Remove the $\varepsilon$ moves of this NFA, and keep its states and their names. Take the
  $\varepsilon$-closure before each symbol, after it, or on both sides, as your course does, and mark the
  initial and accepting states to match.
alphabet: ab
task: remove-epsilon
given:
  table: |2
           a   b   ε
    ->q0   -   q1  q2
      q1   q3  -   -
      q2   -   q2  q3
      q3   q4  -   q0
     *q4   -   -   q1
solution:
  table: |2
           a   b
    ->q0   q4  {q1,q2}
      q1   q3  -
      q2   q4  {q1,q2}
      q3   q4  {q1,q2}
     *q4   q3  -
  explanation: |
    The states `q0`, `q2` and `q3` lie on a cycle of $\varepsilon$ moves, so they have one closure and, with the
    closure taken before each symbol, one row. `q4` takes over the arrow of `q1`. No $\varepsilon$ move leads *to*
    `q4`, so no other state becomes accepting.
