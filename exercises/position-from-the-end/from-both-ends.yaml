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
