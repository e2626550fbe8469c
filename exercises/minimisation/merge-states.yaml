title: Merge states
difficulty: easy
prompt: |
  Build the minimal DFA for the language of this one.
alphabet: ab
task: minimize
given:
  table: |2
          a  b
    ->p   q  r
      q   p  s
     *r   s  p
     *s   r  q
