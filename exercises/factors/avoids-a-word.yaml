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
solution:
  explanation: |
    First build the DFA for the words that *do* contain `{{w}}`. Its states remember the longest beginning of
    `{{w}}` that the word so far ends with, and its fourth state, for all of `{{w}}`, is never left. On a
    symbol that does not fit, go to the longest beginning that the word still ends with, which need not be the
    empty one.

    Then swap accepting and rejecting states. The first three accept, the start among them, and the fourth is
    a dead state.
