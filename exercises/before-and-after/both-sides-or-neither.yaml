title: On both sides or on neither
difficulty: medium
topics: [every, if and only if]
prompt: |
  Write a regex for the words over $\{a,b\}$ in which every `b` has an `a` directly before it if and only if
  it has an `a` directly after it. A word without `b`s qualifies.
alphabet: ab
target: |
  every "b": before(ends("a")) iff after(starts("a"))
answer: regex
accepts: ["", bbb, aba, aababa]
rejects: [ab, ba, abba]
solution:
  regex: b* + a(a + ba)*
  explanation: |
    Look at a block of `b`s that touches an `a`. The `b` next to that `a` needs an `a` on its other side too,
    so the block is a single `b` between two `a`s.

    That leaves two kinds of word. Those without any `a` are `b*`. The others start with `a`, and each `b` in
    them comes with the `a` after it: `a(a + ba)*`.
