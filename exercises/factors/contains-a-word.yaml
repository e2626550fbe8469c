title: Contains {{w}}
difficulty: easy
prompt: |
  Build a DFA for the words over $\{a,b\}$ that contain `{{w}}` as a factor.
alphabet: ab
parameters:
  w: {length: 4}
target:
  language: contains("{{w}}")
answer: dfa
examples: 3
