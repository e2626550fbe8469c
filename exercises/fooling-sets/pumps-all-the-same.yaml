title: It pumps all the same
prompt: |
  Let $L = \{a^k b^m c^n \mid \text{if } k = 1 \text{ then } m = n\}$. Every long word of $L$ can be pumped, so the pumping
  lemma says nothing about it. Prove with a fooling set that $L$ is not regular.
alphabet: abc
topics: [fooling set, pumping lemma]
difficulty: hard
task: fooling
pattern: a^k b^m c^n
where: k == 1 implies m == n
solution:
  text: |
    family: a b^i
    suffix: c^i
  explanation: |
    Only words with a single `a` make a DFA count, so every word of the family starts with one. $a b^i c^i$ is in $L$ and
    $a b^j c^i$ is not. Pumping fails because the opponent may pump the `a`; a fooling set leaves the opponent no choice.
