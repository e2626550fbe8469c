title: Second is {{x}}, third last is {{y}}
difficulty: medium
prompt: |
  Build an NFA for the words over $\{a,b\}$ whose second symbol is `{{x}}` and whose third symbol from
  the end is `{{y}}`. In a short word, those may be one symbol, or stand in either order.
alphabet: ab
parameters:
  x: {length: 1}
  y: {length: 1}
target:
  language: at(2) == "{{x}}" and at(-3) == "{{y}}"
answer: nfa
examples: 3
solution:
  explanation: |
    Give the NFA a branch for each order in which the two positions can stand. A smaller NFA may share states
    between the branches. Below, `Σ` is any symbol.

    - From length 5 on, the second symbol comes first: `Σ{{x}}Σ*{{y}}ΣΣ`. That is a chain of states with one
      loop, which the NFA leaves when it guesses that three symbols remain.
    - At length 4 the two positions are the same one, so `Σ{{x}}ΣΣ` is a branch only if both must hold the
      same symbol.
    - At length 3 the third from the end is the first symbol: `{{y}}{{x}}Σ`.
