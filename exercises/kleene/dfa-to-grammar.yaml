title: From a DFA to a grammar
difficulty: easy
prompt: |
  Write a right-linear grammar for the language of this DFA.
alphabet: ab
task: convert
given:
  table: |2
           a  b
    ->*p   q  p
       q   p  r
       r   r  q
answer: grammar
