title: Third from the end, by guessing
difficulty: easy
prompt: |
  Build an NFA with at most 4 states for the words over $\{a,b\}$ whose third symbol from the end is
  `b`. The last symbol is the first from the end, so such a word has at least three symbols.
alphabet: ab
target:
  language: at(-3) == "b"
answer: nfa
maxStates: 4
accepts: [baa, bbb, abab]
rejects: ["", bb, abb, baaa]
