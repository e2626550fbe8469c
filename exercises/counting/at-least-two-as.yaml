title: At least two a's
difficulty: easy
prompt: |
  Write a regex or build a DFA for the words over $\{a,b\}$ with at least two `a`s. They need not be
  next to each other.
alphabet: ab
target:
  language: count("a") >= 2
answer: [regex, dfa]
accepts: [aa, abba, baaab]
rejects: ["", a, bbab]
