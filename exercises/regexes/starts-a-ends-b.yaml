title: From a to b
difficulty: easy
prompt: |
  Write a regex for the words over $\{a,b\}$ that begin with `a` and end with `b`.
alphabet: ab
target:
  language: starts("a") and ends("b")
answer: regex
accepts: [ab, aab, abab]
rejects: ["", a, b, aba, bab]
solution:
  regex: a (a+b)* b
  explanation: |
    Write the word from left to right: an `a`, then any symbols, then a `b`. The middle is `(a+b)*`, which may
    be empty, so `ab` is covered.

    `a*b*` would not do for the middle, since it puts all `a`s before all `b`s and so misses `abab`.
