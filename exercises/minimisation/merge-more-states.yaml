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
solution:
  table: |2
           a    b
    ->pr   q    pr
      q    stu  pr
     *stu  stu  stu
  explanation: |
    No arrow enters `v`, so drop it first. The accepting states `s`, `t` and `u` lead only to each other, so
    each accepts every word, and they merge.

    Of the rest, only `q` reaches an accepting state on `a`, so it stands alone. `p` and `r` both go to `q` on
    `a` and to each other on `b`, so they merge too. The three states that remain accept the words that
    contain `aa`.
