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
solution:
  explanation: |
    Until `{{w}}` turns up, remember the longest beginning of it that the word so far ends with. That is 0, 1,
    2 or 3 symbols, and a fifth state, which accepts and loops on both symbols, says that all four have been
    seen.

    A symbol that does not fit need not send you back to the start. Write it after the state's beginning, and
    drop symbols from the left until what remains is a beginning of `{{w}}` again.
