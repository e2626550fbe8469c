title: Third from the end, without guessing
difficulty: hard
prompt: |
  Build a DFA for the words over $\{a,b\}$ whose third symbol from the end is `a`. Such a word has
  at least three symbols.

  An NFA needs 4 states for this. Expect to need 8.
alphabet: ab
target:
  language: at(-3) == "a"
answer: dfa
accepts: [aaa, abb, baba]
rejects: ["", ab, bab, abbb]
