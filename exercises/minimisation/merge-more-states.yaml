title: Merge more states
difficulty: medium
prompt: |
  Build the minimal DFA for the language of this one. Look for states that no word reaches, too.
alphabet: ab
task: minimize
given:
  table: |2
          a  b
    ->p   q  r
      q   s  r
      r   q  p
     *s   t  u
     *t   s  u
     *u   t  s
      v   p  u
