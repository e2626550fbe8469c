title: Two remainders agree
difficulty: easy
topics: [counting, remainders]
prompt: |
  Write a regex for the words over $\{a,b\}$ whose length and whose number of `a`s leave the same remainder
  when divided by {{m}}.
alphabet: ab
parameters:
  m: [3, 4, 5]
unequalSizes: true
target: length mod {{m}} == count("a") mod {{m}}
answer: regex
examples: 4
solution:
  regex: a* ((ba*)^{{m}})*
  explanation: |
    Two numbers leave the same remainder when their difference is a multiple of {{m}}. Here the difference is
    the number of `b`s, so one counter is enough.

    `ba*` is one `b` with the `a`s after it. Take {{m}} of those at a time, any number of times, and allow
    `a`s before the first `b`.
