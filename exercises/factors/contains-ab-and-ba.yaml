title: Both ab and ba
difficulty: medium
prompt: |
  Build a DFA or write a regex for the words over $\{a,b\}$ that contain both `ab` and `ba`. The two
  may overlap.
alphabet: ab
target:
  language: contains("ab") and contains("ba")
answer: [dfa, regex]
accepts: [aba, bab, abbba]
rejects: ["", ab, bbaa, aabb]
