title: A balanced prefix
prompt: |
  Call a word *balanced* if it is not empty and has as many `a`s as `b`s. Let $L$ hold the words that have a balanced
  prefix. Is $L$ regular? Show that your answer is right.
alphabet: ab
topics: [regular or not]
difficulty: medium
task: regular-or-not
target:
  language: 'some prefix: length > 0 and count("a") == count("b")'
solution:
  text: |
    family: a^i, i >= 1
    suffix: b^i
  explanation: |
    It is not regular. After $a^i$, the first balanced prefix is $i$ `b`s away. So $a^i b^i$ is in $L$, while the `a`s lead in
    every non-empty prefix of $a^j b^i$. The family starts at 1 because the empty word is not balanced.
