title: Pairs around a single symbol
prompt: Is $L = \{(ab)^n a (ba)^n \mid n \ge 0\}$ regular? Show that your answer is right.
alphabet: ab
topics: [regular or not]
difficulty: hard
task: regular-or-not
target:
  language: starts("a") and not contains("aa") and not contains("bb") and length % 4 == 1
solution:
  regex: a(baba)*
  explanation: |
    It is regular. Since $(ab)^n a = a (ba)^n$, the word is $a (ba)^{2n}$. Nothing marks the middle, so there is nothing
    to match up: only the number of pairs must be even.
