title: Stamps of 3 and 5
difficulty: medium
topics: [exponents, one symbol]
prompt: |
  Build the minimal DFA for $\{a^{3i + 5j} \mid i, j \ge 0\}$: the amounts that can be paid exactly with
  stamps worth 3 and 5.
alphabet: a
target: pattern("a^{3i+5j}")
answer: dfa
minimal: true
accepts: ["", aaa, aaaaa, aaaaaaaa]
rejects: [a, aaaa, aaaaaaa]
solution:
  table: |2
           a
    ->*q0  q1
       q1  q2
       q2  q3
      *q3  q4
       q4  q5
      *q5  q6
      *q6  q7
       q7  q8
      *q8  q8
  explanation: |
    List the amounts: 0, 3, 5, 6, 8, 9, 10. Those last three are consecutive, and adding 3s to them gives
    every larger amount. So 7 is the last one that cannot be paid.

    The DFA counts up to 8 and stays there. No two of its states can be merged: from `q0` to `q7`, each is a
    different distance from the last rejected amount, and `q8` rejects nothing.
