title: From right-linear to left-linear
prompt: Give a left-linear grammar that generates the same language as this right-linear one.
alphabet: ab
task: convert
difficulty: hard
given:
  grammar: |
    S -> aS | bA
    A -> bS | aB | ε
    B -> aA
answer: grammar
linear: left
solution:
  grammar: |
    Y -> Xb | Za
    X -> Xa | Yb | ε
    Z -> Ya
  explanation: |
    Mirroring each rule would give the reverse language. Instead, read the grammar as an automaton with the states $S$,
    $A$ and $B$. Let $X$, $Y$ and $Z$ generate the words that lead *to* those states.

    An arrow from $S$ to $A$ on `b` then becomes $Y \to Xb$, and so on for each arrow. The empty word leads to the
    initial state, so $X \to \varepsilon$. The start variable is $Y$, since $A$ is the accepting state.
