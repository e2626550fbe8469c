title: Sliding
difficulty: medium
prompt: |
  Do these two regexes describe the same language? If not, give a word that only one of them matches.
alphabet: ab
task: equality
given:
  - regex: a(ba)*
  - regex: (ab)*a
