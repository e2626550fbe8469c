title: Tell two words apart
difficulty: easy
prompt: |
  Let $L$ be the words over $\{a,b\}$ that contain `abb`. Give a suffix $s$ such that exactly one of
  $bas$ and $abs$ is in $L$.
alphabet: ab
task: suffix
target:
  language: contains("abb")
words: [ba, ab]
