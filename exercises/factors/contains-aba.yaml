title: Contains aba
difficulty: easy
prompt: |
  Build a DFA for the words over $\{a,b\}$ that contain `aba` as a factor, that is, as three
  consecutive symbols.
alphabet: ab
target:
  language: contains("aba")
answer: dfa
accepts: [aba, babab, aaba]
rejects: ["", abba, baab]
solution:
  table: |2
             a      b
    ->none   sawA   none
      sawA   sawA   sawAB
      sawAB  found  none
     *found  found  found
  explanation: |
    Until `aba` turns up, remember how much of it the word so far ends with: nothing, `a` or `ab`. Once it has
    turned up, nothing can undo that, so `found` loops on both symbols.

    Take care with the symbols that do not fit. A second `a` in `sawA` is itself a fresh start, so stay there,
    or you would miss `aaba`. A `b` in `sawAB` makes `abb`, of which no part is of use, so go back to `none`.
