title: Two equal blocks
prompt: |
  Prove that $L = \{a^n b^n \mid n \ge 0\}$ is not regular.

  Give a word $x_i$ for each $i$, and for all $i < j$ a suffix $z$ such that exactly one of $x_i z$ and $x_j z$ is in $L$.
  Then no DFA for $L$ can be in the same state after $x_i$ and after $x_j$, so it would need infinitely many states.
alphabet: ab
topics: [fooling set, Myhill–Nerode]
difficulty: easy
task: fooling
pattern: a^n b^n
solution:
  text: |
    family: a^i
    suffix: b^i
  explanation: |
    Ask what a DFA would have to remember half-way: the number of `a`s. So let the family count them, and let the suffix
    complete one of the two words. $a^i b^i$ is in $L$, and $a^j b^i$ is not, because $j \ne i$.
