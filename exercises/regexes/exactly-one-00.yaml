title: Exactly one 00
difficulty: hard
prompt: |
  Write a regex for the words over $\{0,1\}$ in which `00` occurs exactly once.

  Overlapping occurrences count separately, so `000` has two.
alphabet: "01"
target:
  language: count("00") == 1
answer: regex
accepts: ["00", "1001", "010010"]
rejects: ["", "010", "000", "00100"]
