title: Nearly equal blocks
prompt: Is $L = \{a^m b^n \mid |m - n| \le 2\}$ regular? Show that your answer is right.
alphabet: ab
topics: [regular or not]
difficulty: easy
task: regular-or-not
pattern: a^m b^n
where: abs(m - n) <= 2
solution:
  text: |
    family: a^i
    suffix: b^{j+2}
  explanation: |
    It is not regular. The difference is small at the end, but half-way it is as large as $m$, and a DFA would
    have to remember it.

    For $i < j$, take the longest block of `b`s that $a^j$ allows. Then $a^j b^{j+2}$ is in $L$, while in
    $a^i b^{j+2}$ the `b`s lead by at least 3.
