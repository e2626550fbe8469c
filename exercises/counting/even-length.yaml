title: Even length
difficulty: easy
prompt: |
  Write a regex or build a DFA for the words over $\{a,b\}$ whose length is even. Zero is even.
alphabet: ab
target:
  language: length % 2 == 0
answer: [regex, dfa]
accepts: ["", ab, bbba]
rejects: [a, bab]
