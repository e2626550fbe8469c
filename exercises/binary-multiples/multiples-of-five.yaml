title: Multiples of 5
difficulty: medium
prompt: |
  Read a word over $\{0,1\}$ as a binary number, most significant bit first. Leading zeros are
  allowed, and the empty word counts as 0.

  Build a DFA for the words whose value is a multiple of 5.
alphabet: "01"
target:
  language: value(2) % 5 == 0
answer: dfa
accepts: ["", "101", "01010", "1111"]
rejects: ["1", "110", "1011"]
