title: From a DFA to a regex
difficulty: medium
prompt: |
  Write a regex for the language of this DFA. Removing one state at a time will do it.
alphabet: ab
task: convert
given:
  table: |2
          a  b
    ->p   q  p
     *q   r  q
      r   r  p
answer: regex
