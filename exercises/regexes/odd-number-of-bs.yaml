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
solution:
  regex: a* b (a + ba*b)*
  explanation: |
    An odd number is one plus some pairs. `a*b` reads up to the first `b`. After it, each step is a single
    `a`, or a pair of `b`s with any `a`s between them, and neither changes whether the count is odd.

    Check that `a`s can stand in every gap. The tempting `a*b(a*ba*b)*` allows none after the last `b`, and so
    misses `ba`.
