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
solution:
  text: |
    in: a, abb, abab
    out: ε, ab, bb
  explanation: |
    A word is in $L$ only if it passes both tests. `a` does, since it has zero `b`s, and `abb` and `abab`
    start with `a` and have two.

    To be out, it is enough to fail one test. `ab` has an odd number of `b`s, `bb` starts with the wrong
    symbol, and the empty word $\varepsilon$ does not start with `a`, because it has no symbols at all.
