title: Never in debt
prompt: |
  Read `d` as a deposit of one coin and `w` as a withdrawal of one, from an account that starts empty. Let $L$ hold the
  words in which the balance is never negative. Prove with a fooling set that $L$ is not regular.
alphabet: dw
topics: [fooling set, prefixes]
difficulty: medium
task: fooling
target:
  language: 'every prefix: count("d") >= count("w")'
solution:
  text: |
    family: d^i
    suffix: w^j
  explanation: |
    After $d^i$ the balance is $i$. The usual suffix $w^i$ does not separate, because both accounts can pay it. Ask for
    what only the richer one has: $d^j w^j$ is in $L$, and $d^i w^j$ runs into debt since $i < j$.
