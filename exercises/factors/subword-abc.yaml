title: a, then b, then c
difficulty: easy
prompt: |
  Build a DFA for the words over $\{a,b,c\}$ that contain an `a`, somewhere after it a `b`, and
  somewhere after that a `c`. Any symbols may come before, between and after these three.
alphabet: abc
target:
  language: subword("abc")
answer: dfa
accepts: [abc, cacbac, aabbcc]
rejects: ["", acb, cba, bcab]
