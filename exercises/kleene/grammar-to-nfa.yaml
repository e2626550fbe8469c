title: From a grammar to an NFA
difficulty: easy
prompt: |
  Build an NFA for the language of this grammar. A state for each variable is a good start.
alphabet: ab
task: convert
given:
  grammar: |
    S -> aS | bA
    A -> aA | aS | b
answer: nfa
