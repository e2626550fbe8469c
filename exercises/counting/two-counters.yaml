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
solution:
  explanation: |
    Run two counters at once. A state is a pair $(i, j)$, where $i$ is the number of `a`s modulo {{m}} and $j$
    is the number of `b`s modulo {{n}}, so the states form a grid of {{m}} by {{n}}.

    An `a` raises only $i$ and a `b` only $j$, and each wraps round to 0. Start in $(0, 0)$, and accept only
    in $(0, {{r}})$, where both conditions hold.
