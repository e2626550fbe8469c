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
solution:
  explanation: |
    Let each state remember the longest beginning of `{{w}}` that the word so far ends with. That is 0, 1, 2
    or 3 symbols, so there are four states, and only the last accepts.

    To find an arrow, write the new symbol after the state's beginning, and drop symbols from the left until
    what remains is a beginning of `{{w}}` again. A wrong symbol need not lose everything. Do the same for the
    accepting state, since the word may go on.
