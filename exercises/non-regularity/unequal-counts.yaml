title: Unequal counts
difficulty: hard
prompt: |
  Let $L = \{a^i b^j \mid i \ne j\}$. Show that Nerode's pumping length fails for $L$. Here the obvious words lose: the gap must
  be one that every length of $y$ can close.
alphabet: ab
task: pumping
pattern: a^i b^j
where: i != j
length: 3
solution:
  text: |
    word: a^3 b^9
    exponent: 7
  explanation: |
    To leave $L$ you must make the counts exactly equal. If the word starts with three `a`s, then $y$ is one,
    two or three of them, and pumping adds `a`s in steps of that size. So leave a gap that all three sizes
    divide, which is 6: $a^3 b^9$.

    If $y$ has $k$ symbols, the exponent $1 + 6/k$ closes the gap, and Nerode's split has $k = 1$. For any
    length $p$, the word $a^p b^{p + p!}$ wins in the same way.
