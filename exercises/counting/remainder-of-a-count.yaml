title: Counting {{x}} modulo 4
difficulty: easy
prompt: |
  Build a DFA for the words over $\{a,b,c\}$ in which the number of `{{x}}`s leaves the remainder
  {{r}} when divided by 4.
alphabet: abc
parameters:
  x: {length: 1}
  r: [0, 1, 2, 3]
target:
  language: count("{{x}}") % 4 == {{r}}
answer: dfa
examples: 3
