title: Reversal
difficulty: easy
prompt: |
  Let $L$ be the language of the regex $ab(a + bb)^*$. Write a regex for $L^R$: the words of $L$,
  each written backwards.
alphabet: ab
target:
  language: reverse(regex("ab(a+bb)*"))
answer: regex
accepts: [ba, aba, bbba, abbba]
rejects: ["", ab, bba]
