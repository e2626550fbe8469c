title: Inverse homomorphism
difficulty: hard
prompt: |
  The homomorphism $h$ replaces every `a` by `01` and every `b` by `10`. Let $L$ be the words over
  $\{0,1\}$ that contain `00`. Build a DFA for $h^{-1}(L)$: the words $w$ over $\{a,b\}$ with
  $h(w) \in L$. For example, $h(ba) = 1001$ contains `00`, so `ba` is one of them.
alphabet: ab
target:
  language: preimage(contains("00"), "a" -> "01", "b" -> "10")
answer: dfa
accepts: [ba, aba, bbaa]
rejects: ["", ab, aabb]
