title: Same first and last symbol
difficulty: medium
prompt: |
  Write a regex or build a DFA for the non-empty words over $\{a,b\}$ whose first and last symbols
  are the same.

  In a word of length 1, the only symbol is both first and last.
alphabet: ab
target:
  language: (starts("a") and ends("a")) or (starts("b") and ends("b"))
answer: [regex, dfa]
accepts: [a, bb, abba, babb]
rejects: ["", ab, bba]
