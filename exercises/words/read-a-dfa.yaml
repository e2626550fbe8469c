title: Read a DFA
difficulty: easy
prompt: |
  A DFA begins in the state with the short arrow, and follows one arrow for each symbol. It accepts
  a word if it ends in a double circle. Give two words that this one accepts, and two that it rejects.
alphabet: ab
task: words
given:
  table: |2
          a  b
    ->p   q  p
      q   q  r
     *r   q  p
inside: 2
outside: 2
