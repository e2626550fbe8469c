title: Contains aba, never bb
difficulty: hard
prompt: |
  Build a DFA for the words over $\{a,b\}$ that contain `aba` and do not contain `bb`.
alphabet: ab
target:
  language: contains("aba") and not contains("bb")
answer: dfa
accepts: [aba, babab, aabaa]
rejects: ["", baab, ababb, bbaba]
