title: As many ab as ba
difficulty: hard
prompt: |
  Build a DFA for the words over $\{a,b\}$ in which `ab` occurs exactly as often as `ba`.
  Occurrences may overlap: `aba` has one of each.

  It may seem that you need two unbounded counters. Try some words: how large can the difference
  between the two counts get?
alphabet: ab
target:
  language: count("ab") % 2 == count("ba") % 2
answer: dfa
accepts: ["", aa, aba, babbab]
rejects: [ab, bba, abab]
