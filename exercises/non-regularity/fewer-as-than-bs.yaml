title: Fewer a's than b's
difficulty: medium
prompt: |
  Let $L = \{a^i b^j \mid i < j\}$. Show that Nerode's pumping length fails for $L$.
alphabet: ab
task: pumping
pattern: a^i b^j
where: i < j
length: 4
solution:
  text: |
    word: a^4 b^5
    exponent: 2
  explanation: |
    Choose a word that is only just in $L$, and starts with as many `a`s as the pumping length: $a^4 b^5$.
    Since $xy$ has at most four symbols, $y$ consists of `a`s only.

    The exponent 2 adds at least one `a`, so the `a`s are no longer fewer. The exponent 0 would lose, because
    dropping `a`s keeps the word in $L$. For any length $p$, the word $a^p b^{p+1}$ wins in the same way.
