title: Contains aa
difficulty: easy
prompt: |
  Write a regex or build a DFA for the words over $\{a,b\}$ that contain `aa`: somewhere, two `a`s
  stand side by side.
alphabet: ab
target:
  language: contains("aa")
answer: [regex, dfa]
accepts: [aa, baab, abaaa]
rejects: ["", a, aba]
solution:
  regex: (a+b)* aa (a+b)*
  explanation: |
    A word contains `aa` if it is anything, then `aa`, then anything. “Anything” is `(a+b)*`, which includes
    the empty word, so the `aa` may also stand at either end.

    A DFA counts the `a`s in a row: none, one or two. A `b` sets the count back to none, except that from two
    on the DFA accepts for good.
