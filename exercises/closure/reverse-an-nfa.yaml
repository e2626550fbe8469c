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
