title: Contains aba
difficulty: easy
prompt: |
  Build a DFA for the words over $\{a,b\}$ that contain `aba` as a factor, that is, as three
  consecutive symbols.
alphabet: ab
target:
  language: contains("aba")
answer: dfa
accepts: [aba, babab, aaba]
rejects: ["", abba, baab]
