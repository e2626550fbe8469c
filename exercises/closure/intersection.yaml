title: Intersection
difficulty: easy
prompt: |
  Let $K$ be the words over $\{a,b\}$ of odd length, and $L$ those that end with `ab`. Build a DFA
  for $K \cap L$.
alphabet: ab
target:
  language: length % 2 == 1 and ends("ab")
answer: dfa
accepts: [aab, bab, abbab]
rejects: ["", ab, aba, abab]
