title: Rises and falls, with a third symbol
prompt: |
  Let $L$ hold the words over $\{0, 1, 2\}$ in which `01` occurs as often as `10`. Prove with a fooling set that $L$ is
  not regular.
alphabet: "012"
topics: [fooling set, factors]
difficulty: hard
task: fooling
target:
  language: count("01") == count("10")
solution:
  text: |
    family: (012)^i
    suffix: (102)^i
  explanation: |
    Between two occurrences of `01`, a word of `0`s and `1`s must come back by a `10`, so $(01)^i$ builds no lead. A `2` is
    another way back: $(012)^i$ has $i$ occurrences of `01` and none of `10`. The suffix $(102)^i$ adds $i$ of `10` and none
    of `01`, which evens the counts for $i$ and not for $j$.
