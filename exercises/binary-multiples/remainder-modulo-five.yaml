title: Remainder {{r}} modulo 5
difficulty: medium
prompt: |
  Build a DFA for the binary numerals that leave the remainder {{r}} when divided by 5. The most
  significant digit comes first, leading zeros are allowed, and $\varepsilon$ stands for 0.
alphabet: '01'
parameters:
  r: [1, 2, 3, 4]
target:
  language: value(2) % 5 == {{r}}
answer: dfa
examples: 3
