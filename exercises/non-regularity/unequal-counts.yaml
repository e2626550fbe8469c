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
