title: Which words are accepted?
prompt: Which of these words does the NFA accept?
alphabet: ab
task: accepted
difficulty: medium
given:
  table: |2
          a  b  ε
    ->s   -  -  p,r
      p   q  -  -
      q   -  p  f
      r   t  r  -
      t   u  -  -
      u   -  t  f
     *f   -  -  -
words: ["", a, aa, ab, aba, abaa, baaa, baab, bbaa, baaba]
solution:
  text: 'accepted: a, aa, aba, bbaa, baaba'
  explanation: |
    The first ε move chooses a branch, and the last one leads to $f$, which has no way out. So a word is accepted if it
    leads from $p$ to $q$, or from $r$ to $u$.

    The first branch reads $(ab)^*a$, which gives `a` and `aba`. The second reads $b^*aa(ba)^*$, which gives `aa`,
    `bbaa` and `baaba`. The words `ab`, `abaa`, `baaa` and `baab` each have a run that reaches $f$ too early, with symbols
    still to read.
