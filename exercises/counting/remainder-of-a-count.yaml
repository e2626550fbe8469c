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
solution:
  explanation: |
    A DFA cannot hold the number of `{{x}}`s, but it can hold its remainder when divided by 4. So take four
    states in a circle, for the remainders 0, 1, 2 and 3. Each `{{x}}` moves one step on, from 3 back to 0,
    and the other two symbols loop in every state.

    Start at the remainder 0, and accept only at the remainder {{r}}.
