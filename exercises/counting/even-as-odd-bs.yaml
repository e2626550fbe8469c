title: Even a's, odd b's
difficulty: easy
prompt: |
  Build a DFA for the words over $\{a,b\}$ with an even number of `a`s and an odd number of `b`s.
alphabet: ab
target:
  language: count("a") % 2 == 0 and count("b") % 2 == 1
answer: dfa
accepts: [b, aba, abbab]
rejects: ["", ab, aabb]
