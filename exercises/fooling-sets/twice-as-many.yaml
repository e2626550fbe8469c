title: Twice as many
prompt: Let $L$ hold the words with exactly twice as many `a`s as `b`s, in any order. Prove with a fooling set that $L$ is not regular.
alphabet: ab
topics: [fooling set, counting]
difficulty: easy
task: fooling
target:
  language: count("a") == 2*count("b")
solution:
  text: |
    family: b^i
    suffix: a^{2i}
  explanation: |
    The symbols may come in any order, but the proof needs only words of its own choosing. After $b^i$, exactly $2i$ `a`s
    are owed. So $b^i a^{2i}$ is in $L$, and $b^j a^{2i}$ has too few `a`s. Starting with $a^i$ is harder: if $i$ is odd,
    no block of `b`s completes it.
