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
solution:
  text: b
  explanation: |
    Ask how far each word has got towards `abb`. The word `ab` lacks only one `b`, while `ba` lacks two.

    So append a single `b`: `abb` is in $L$, and `bab` is not. The suffix `bb` would not do, because it
    completes both words.
