title: Three states, no ε moves
prompt: Build an NFA for $(ab \cup aba)^*$ with at most three states and no $\varepsilon$ moves.
alphabet: ab
difficulty: medium
target:
  regex: (ab + aba)*
answer: nfa
epsilonMoves: false
maxStates: 3
accepts: ["", aba, abaab]
rejects: [a, abb, abaa]
solution:
  table: |2
              a     b
    ->*cut    sawA  -
       sawA   -     cut,needA
       needA  cut   -
  explanation: |
    Let `cut` mean “between two blocks”. Both blocks begin with `ab`, so they can share the state `sawA`.

    On the `b`, the NFA guesses whether the block is over, and goes back to `cut`, or whether an `a` is still
    to come, and goes to `needA`. The arrow on `b` straight back to `cut` does the work of an $\varepsilon$
    move from `needA` to `cut`.
