title: An ab on the beat
difficulty: easy
topics: [some, positions]
prompt: |
  Write a regex for the words over $\{a,b\}$ in which at least one occurrence of `ab` starts at a position
  that leaves the remainder 1 when divided by {{m}}. The first symbol is at position 1.
alphabet: ab
parameters:
  m: [2, 3, 4]
unequalSizes: true
target: |
  some "ab": position mod {{m}} == 1
answer: regex
examples: 4
solution:
  regex: (Σ^{{m}})* ab Σ*
  explanation: |
    An occurrence starts at such a position exactly when the number of symbols before it is a multiple of
    {{m}}, perhaps zero. That is any number of blocks of {{m}} arbitrary symbols: `(Σ^{{m}})*`.

    Then comes the `ab`, and then anything. Other occurrences may stand wherever they like, since one is
    enough.
