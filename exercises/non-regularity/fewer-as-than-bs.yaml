title: Fewer a's than b's
difficulty: medium
prompt: |
  Let $L = \{a^i b^j \mid i < j\}$. Show that Nerode's pumping length fails for $L$.
alphabet: ab
task: pumping
pattern: a^i b^j
where: i < j
length: 4
