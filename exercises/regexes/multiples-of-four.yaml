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
solution:
  regex: ε + 0 + (0+1)*00
  explanation: |
    Every bit before the last two stands for a multiple of 4, so those two decide, and both must be `0`. That
    is `(0+1)*00`.

    Then check the words that are too short to have two bits. The empty word and `0` have the value 0, which
    is a multiple of 4, so add them.
