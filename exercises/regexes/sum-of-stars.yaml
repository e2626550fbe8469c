title: Nearly everything
difficulty: easy
prompt: |
  Do these two regexes describe the same language? If not, give a word that only one of them matches.
alphabet: ab
task: equality
given:
  - regex: (a+b)*
  - regex: (a*b)*+(b*aa)*+b*a
solution:
  text: |
    equal: no
    word: aba
  explanation: |
    The first regex matches every word, so look for one that all three branches of the second miss. `(a*b)*`
    matches the empty word and all that end with `b`, so the word must end with `a`.

    `b*a` allows only one `a`, and `(b*aa)*` allows `a`s only in pairs, side by side. So take two `a`s that
    stand apart: `aba`.
