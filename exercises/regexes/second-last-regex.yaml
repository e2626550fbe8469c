title: Second from the end
difficulty: easy
prompt: |
  Write a regex for the words over $\{a,b\}$ whose second symbol from the end is `a`. The last
  symbol is the first from the end, so such a word has at least two symbols.
alphabet: ab
target:
  language: at(-2) == "a"
answer: regex
accepts: [aa, ab, bbab]
rejects: ["", a, ba, abb]
solution:
  regex: (a+b)* a (a+b)
  explanation: |
    Read the word from its end: one symbol of either kind, before it the `a`, and before that anything.

    The last `(a+b)` has no star, because exactly one symbol follows the `a`. With a star it would allow any
    word that has an `a`, such as `abb`.
