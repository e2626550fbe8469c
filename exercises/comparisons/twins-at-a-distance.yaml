title: Equal symbols at a distance
difficulty: easy
topics: [comparing symbols]
prompt: |
  Write a regex for the words over $\{a,b\}$ that have two equal symbols with exactly {{n}} symbols between
  them.
alphabet: ab
parameters:
  n: [2, 3]
unequalSizes: true
target: |
  some factor where length == {{n}} + 2: at(1) == at(-1)
answer: regex
examples: 4
solution:
  regex: Σ* (a Σ^{{n}} a + b Σ^{{n}} b) Σ*
  explanation: |
    The two symbols are both `a` or both `b`, so make a case for each. Between them stand {{n}} arbitrary
    symbols, which is `Σ^{{n}}`, and anything may come before and after.

    Writing `(a+b)` at both ends would not do, because the two choices would be independent.
