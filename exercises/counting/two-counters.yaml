title: Two counters, modulo {{m}} and {{n}}
difficulty: medium
prompt: |
  Build a DFA for the words over $\{a,b\}$ in which the number of `a`s is a multiple of {{m}}, and the
  number of `b`s leaves the remainder {{r}} when divided by {{n}}.
alphabet: ab
parameters:
  m: [2, 3]
  n: [2, 3]
  r: [0, 1]
target:
  language: count("a") % {{m}} == 0 and count("b") % {{n}} == {{r}}
answer: dfa
examples: 3
