title: The last two differ
difficulty: easy
prompt: |
  Write a regex or build an NFA for the words over $\{a,b,c\}$ that have at least two symbols, and
  whose last two symbols are different.
alphabet: abc
target:
  language: length >= 2 and not (ends("aa") or ends("bb") or ends("cc"))
answer: [regex, nfa]
accepts: [ab, cca, aabc]
rejects: ["", c, bb, abcc]
