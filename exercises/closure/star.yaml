title: Star
difficulty: medium
prompt: |
  Let $L = \{ab, aba\}$. Build an NFA for $L^*$: the words that can be cut into zero or more pieces,
  each a word of $L$.
alphabet: ab
target:
  language: star(words("ab", "aba"))
answer: nfa
accepts: ["", aba, abab, abaab]
rejects: [a, abb, abaa]
solution:
  table: |2
              a     b      ε
    ->*cut    sawA  -      -
       sawA   -     sawAB  -
       sawAB  cut   -      cut
  explanation: |
    Let `cut` mean “between two pieces”. It is the start, and it accepts, since zero pieces make the empty
    word.

    Both pieces begin with `ab`, so they share the path to `sawAB`. There the NFA guesses: an $\varepsilon$
    move ends the piece as `ab`, and an `a` ends it as `aba`. The guess helps because that `a` could also
    begin the next piece, as it does in `abab`.
