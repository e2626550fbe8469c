title: From a to b
difficulty: easy
prompt: |
  Write a regex for the words over $\{a,b\}$ that begin with `a` and end with `b`.
alphabet: ab
target:
  language: starts("a") and ends("b")
answer: regex
accepts: [ab, aab, abab]
rejects: ["", a, b, aba, bab]
