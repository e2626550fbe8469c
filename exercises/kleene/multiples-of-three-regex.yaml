title: Multiples of 3, as a regex
difficulty: hard
prompt: |
  Read a word over $\{0,1\}$ as a binary number, most significant bit first. Leading zeros are
  allowed, and the empty word counts as 0.

  Write a regex for the words whose value is a multiple of 3. Draw the DFA first, then eliminate one
  state at a time, replacing the paths through it by arrows labelled with regexes.
alphabet: "01"
target:
  language: value(2) % 3 == 0
answer: regex
accepts: ["", "11", "0110", "10101"]
rejects: ["1", "100", "1011"]
