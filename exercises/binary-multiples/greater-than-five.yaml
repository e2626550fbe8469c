title: Greater than 5
difficulty: medium
prompt: |
  Read a word over $\{0,1\}$ as a binary number, most significant bit first. Leading zeros are
  allowed, and the empty word counts as 0.

  Build a DFA or write a regex for the words whose value is greater than 5.
alphabet: "01"
target:
  language: value(2) > 5
answer: [dfa, regex]
accepts: ["110", "0111", "1000"]
rejects: ["", "11", "101", "00101"]
