title: Unary addition
prompt: Prove with a fooling set that $L = \{a^k b^m c^{k+m} \mid k, m \ge 1\}$ is not regular.
alphabet: abc
topics: [fooling set]
difficulty: medium
task: fooling
pattern: a^k b^m c^{k+m}
where: k >= 1 and m >= 1
solution:
  text: |
    family: a^i, i >= 1
    suffix: b c^{i+1}
  explanation: |
    Hold one of the two numbers still, at $m = 1$. Then $a^i b c^{i+1}$ is in $L$, and $a^j b c^{i+1}$ is not. The family must
    start at $i = 1$: for $i = 0$ the first word has no `a`, so neither word is in $L$.
