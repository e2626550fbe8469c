title: Never {{w}}
difficulty: medium
prompt: |
  Build a DFA for the words over $\{0,1\}$ that do not contain `{{w}}` as a factor.
alphabet: '01'
parameters:
  w: {length: 3}
target:
  language: not contains("{{w}}")
answer: dfa
examples: 3
