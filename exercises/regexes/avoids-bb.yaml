title: Never bb
difficulty: medium
prompt: |
  Write a regex for the words over $\{a,b\}$ that do not contain `bb`.
alphabet: ab
target:
  language: not contains("bb")
answer: regex
accepts: ["", b, abab, baab]
rejects: [bb, abba, babb]
