title: Multiples of 4
difficulty: easy
prompt: |
  Read a word over $\{0,1\}$ as a binary number, most significant bit first. Leading zeros are
  allowed, and the empty word counts as 0.

  Write a regex for the words whose value is a multiple of 4.
alphabet: "01"
target:
  language: value(2) % 4 == 0
answer: regex
accepts: ["", "0", "100", "01100"]
rejects: ["1", "10", "110"]
