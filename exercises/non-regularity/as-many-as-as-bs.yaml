title: As many a's as b's
difficulty: medium
prompt: |
  Let $L = \{a^n b^n \mid n \ge 0\}$. Show that Nerode's pumping length fails for $L$.
alphabet: ab
task: pumping
pattern: a^n b^n
length: 5
solution:
  text: |
    word: a^5 b^5
    exponent: 2
  explanation: |
    Choose a word that leaves Nerode no good split. In $a^5 b^5$ the first five symbols are `a`s, and $xy$ has
    at most five, so $y$ consists of `a`s only.

    The exponent 2 then adds `a`s and no `b`s, which takes the word out of $L$. The same works with $a^p b^p$
    for every length $p$, and that proves that $L$ is not regular.
