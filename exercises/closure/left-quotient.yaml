title: Left quotient
difficulty: medium
prompt: |
  Let $L$ be the words over $\{a,b\}$ that contain `abb`. Build a DFA for
  $(ab)^{-1}L = \{u \mid ab \cdot u \in L\}$: take the words of $L$ that begin with `ab`, and remove
  that first `ab`.
alphabet: ab
target:
  language: leftQuotient(words("ab"), contains("abb"))
answer: dfa
accepts: [b, baa, aabb]
rejects: ["", a, abab]
