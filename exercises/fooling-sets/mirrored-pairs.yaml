title: Mirrored pairs
prompt: Prove with a fooling set that $L = \{(ab)^m (ba)^n \mid m > 2n\}$ is not regular.
alphabet: ab
topics: [fooling set]
difficulty: medium
task: fooling
pattern: (ab)^m (ba)^n
where: m > 2n
solution:
  text: |
    family: (ab)^{2i}
    suffix: (ba)^i
  explanation: |
    With an inequality, put one word just on the wrong side of it. $(ab)^{2i} (ba)^i$ has $m = 2n$, so it is not in $L$,
    while $(ab)^{2j} (ba)^i$ has $m > 2n$. The family takes steps of two because $(ab)^1$ and $(ab)^2$ allow the same $n$.
