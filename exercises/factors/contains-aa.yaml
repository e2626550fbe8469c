title: Contains aa
difficulty: easy
prompt: |
  Write a regex or build a DFA for the words over $\{a,b\}$ that contain `aa`: somewhere, two `a`s
  stand side by side.
alphabet: ab
target:
  language: contains("aa")
answer: [regex, dfa]
accepts: [aa, baab, abaaa]
rejects: ["", a, aba]
