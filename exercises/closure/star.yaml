title: Star
difficulty: medium
prompt: |
  Let $L = \{ab, aba\}$. Build an NFA for $L^*$: the words that can be cut into zero or more pieces,
  each a word of $L$.
alphabet: ab
target:
  language: star(words("ab", "aba"))
answer: nfa
accepts: ["", aba, abab, abaab]
rejects: [a, abb, abaa]
