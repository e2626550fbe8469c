title: In and out
difficulty: easy
prompt: |
  Let $L$ be the words over $\{a,b\}$ that start with `a` and have an even number of `b`s. Zero is
  even. Give three words in $L$, and three that are not in it.
alphabet: ab
task: words
target:
  language: starts("a") and count("b") % 2 == 0
inside: 3
outside: 3
