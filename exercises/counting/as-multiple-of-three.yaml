title: Counting a's in threes
difficulty: easy
prompt: |
  Build a DFA for the words over $\{a,b\}$ in which the number of `a`s is a multiple of 3. Zero is a
  multiple of 3.
alphabet: ab
target:
  language: count("a") % 3 == 0
answer: dfa
accepts: ["", bb, aaa, ababab]
rejects: [a, abab, aaaa]
