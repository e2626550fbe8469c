title: Sliding
difficulty: medium
prompt: |
  Do these two regexes describe the same language? If not, give a word that only one of them matches.
alphabet: ab
task: equality
given:
  - regex: a(ba)*
  - regex: (ab)*a
solution:
  text: |
    equal: yes
  explanation: |
    Write out the first words of each: both give `a`, `aba`, `ababa` and so on. With $n$ rounds of the star,
    either one gives the alternating word with $n$ `b`s that starts and ends with `a`. They only group it
    differently, as `a(ba)(ba)` or as `(ab)(ab)a`.

    This is the sliding rule, $R(SR)^* = (RS)^*R$, which holds for all regexes $R$ and $S$.
