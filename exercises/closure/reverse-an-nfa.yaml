title: Running backwards
difficulty: easy
prompt: |
  Build an NFA for the words that this automaton accepts, each read from right to left.
alphabet: ab
task: convert
operation: reverse
given:
  table: |2
          a  b
    ->p   q  -
     *q   q  r
     *r   p  -
answer: nfa
solution:
  table: |2
             a    b  ε
    ->start  -    -  q,r
     *p      r    -  -
      q      p,q  -  -
      r      -    q  -
  explanation: |
    An accepting run, walked backwards, reads the reversed word. So turn every arrow round, and let the old
    initial state `p` be the only one that accepts.

    The backward run may begin in either of the old accepting states. A new state `start`, with $\varepsilon$
    moves to `q` and `r`, lets the NFA guess which.
