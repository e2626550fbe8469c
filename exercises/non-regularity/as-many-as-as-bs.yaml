title: As many a's as b's
difficulty: medium
prompt: |
  Let $L = \{a^n b^n \mid n \ge 0\}$. Show that Nerode's pumping length fails for $L$.
alphabet: ab
task: pumping
pattern: a^n b^n
length: 5
