title: At least two a's
difficulty: easy
prompt: |
  Write a regex or build a DFA for the words over $\{a,b\}$ with at least two `a`s. They need not be
  next to each other.
alphabet: ab
target:
  language: count("a") >= 2
answer: [regex, dfa]
accepts: [aa, abba, baaab]
rejects: ["", a, bbab]
solution:
  regex: b* a b* a (a+b)*
  explanation: |
    Point at the first two `a`s. Only `b`s stand before the first and between the two, and anything may follow
    the second.

    A DFA counts the `a`s as 0, 1 and “2 or more”, and loops on `b` in every state. It can stop counting at 2,
    because further `a`s change nothing.
