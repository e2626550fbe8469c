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
solution:
  regex: (a + bb)* ba
  explanation: |
    To reverse a regex, reverse the order within every concatenation, and leave unions and stars as they are.
    So the star moves to the front, and `ab` becomes `ba` at the end.

    The blocks inside the star must be reversed too, but `a` and `bb` read the same in both directions.
