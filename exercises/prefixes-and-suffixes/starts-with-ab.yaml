title: Starts with ab
difficulty: easy
prompt: |
  Build a DFA for the words over $\{a,b\}$ that begin with `ab`. Anything may follow.
alphabet: ab
target:
  language: starts("ab")
answer: dfa
accepts: [ab, aba, abbb]
rejects: ["", a, bab, aab]
