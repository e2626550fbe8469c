title: Multiples of 6, in four states
difficulty: hard
prompt: |
  Read a word over $\{0,1\}$ as a binary number, most significant bit first. Leading zeros are
  allowed, and the empty word counts as 0.

  Build a DFA with at most 4 states for the words whose value is a multiple of 6. Start with one
  state for each remainder, then merge states from which exactly the same words lead to acceptance.
alphabet: "01"
target:
  language: value(2) % 6 == 0
answer: dfa
maxStates: 4
accepts: ["", "110", "01100", "10010"]
rejects: ["11", "10", "1001"]
