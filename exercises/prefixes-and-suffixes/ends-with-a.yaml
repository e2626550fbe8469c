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
solution:
  regex: (a+b)* a
  explanation: |
    Split the word into its last symbol and all that comes before it. The last symbol is `a`, and the rest may
    be any word, even the empty one, which is `(a+b)*`.

    A DFA needs only two states, for whether the latest symbol was an `a`. Every `a` leads to the accepting
    state, and every `b` leads to the start.
