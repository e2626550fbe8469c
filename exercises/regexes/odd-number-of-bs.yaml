title: An odd number of b's
difficulty: medium
prompt: |
  Write a regex for the words over $\{a,b\}$ with an odd number of `b`s.
alphabet: ab
target:
  language: count("b") % 2 == 1
answer: regex
accepts: [b, aba, babab]
rejects: ["", aa, abba]
