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
           a  b
    ->*p   q  -
       q   -  p,r
       r   p  -
  explanation: |
    Let $p$ mean "between two blocks". Both blocks begin with `ab`, so they can share the state $q$. On the `b`, the NFA
    guesses whether the block is over, and goes back to $p$, or whether an `a` is still to come, and goes to $r$. That
    second arrow on `b` does the work of an $\varepsilon$ move from $r$ to $p$.
