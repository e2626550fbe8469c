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
solution:
  regex: (aa*bb*a + bb*aa*b) (a+b)*
  explanation: |
    `ab` and `ba` are the two ways in which the symbol can change, and they take turns. So a word has both
    exactly when its symbol changes at least twice.

    If it starts with `a`, that is some `a`s, some `b`s and an `a` again, `aa*bb*a`, and then anything. The
    other case swaps the two symbols. Asking for `ab` and `ba` as separate pieces would miss `aba`, where they
    share the `b`.
