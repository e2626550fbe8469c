title: Ends with a
difficulty: easy
prompt: |
  Write a regex or build a DFA for the words over $\{a,b\}$ whose last symbol is `a`.

  The empty word has no last symbol, so it is not one of them.
alphabet: ab
target:
  language: ends("a")
answer: [regex, dfa]
accepts: [a, ba, abba]
rejects: ["", b, aab]
