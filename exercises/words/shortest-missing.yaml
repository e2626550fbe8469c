title: The first word left out
difficulty: hard
prompt: |
  Let $L$ be the words over $\{a,b\}$ in which no symbol occurs three times, whether side by side or
  not, or which contain `aa` or `bb`. Give a shortest word that is **not** in $L$.
alphabet: ab
task: words
target:
  language: count("a") < 3 and count("b") < 3 or contains("aa") or contains("bb")
outside: 1
shortest: true
solution:
  text: ababa
  explanation: |
    A word is in $L$ if it meets either condition, so a word outside $L$ must fail both. It has some symbol at
    least three times, and it contains neither `aa` nor `bb`, so its symbols alternate.

    Three `a`s then need two `b`s between them, which gives `ababa`. The only other answer is `babab`.
