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
