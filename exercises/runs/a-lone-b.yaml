title: A lone b
difficulty: easy
topics: [runs]
prompt: |
  A *run* is a non-empty block of equal symbols that cannot be extended: `aabaaa` has the runs `aa`, `b` and
  `aaa`.

  Write a regex for the words over $\{a,b\}$ in which at least one run of `b`s has length exactly 1.
alphabet: ab
target: |
  some run("b"): length == 1
answer: regex
accepts: [b, ab, bbaba, babb]
rejects: ["", aa, abba, bbabb]
solution:
  regex: (ε + Σ*a) b (ε + aΣ*)
  explanation: |
    Pick the lone `b` and describe its two sides. What stands before it is empty or ends with `a`, which is
    `ε + Σ*a`. What stands after it is empty or starts with `a`, which is `ε + aΣ*`.

    The tempting `Σ*abaΣ*` misses a lone `b` at either end of the word.
