title: Ends with {{w}}
difficulty: medium
prompt: |
  Build a DFA for the words over $\{a,b\}$ that end with `{{w}}`.
alphabet: ab
parameters:
  w: {length: 3}
target:
  language: ends("{{w}}")
answer: dfa
examples: 3
