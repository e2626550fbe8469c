title: Each c follows ab
difficulty: easy
topics: [every]
prompt: |
  Write a regex for the words over $\{a,b,c\}$ in which every `c` has `ab` directly before it. A word without
  `c`s qualifies.
alphabet: abc
target: |
  every "c": before(ends("ab"))
answer: regex
accepts: ["", ba, abc, babcabca]
rejects: [c, bc, abcc, abac]
solution:
  regex: (a + b + abc)*
  explanation: |
    Glue each `c` to the `ab` before it. Two `c`s cannot share any of those symbols, so the word falls into
    blocks `abc` and single `a`s and `b`s, in any order.

    Conversely, in a word made of those blocks a `c` occurs only at the end of `abc`.
