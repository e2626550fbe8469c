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
solution:
  table: |2
             a      b
    ->none   none   last0
      last0  found  last0
     *found  found  found
  explanation: |
    Take the DFA for $L$, with the states `none`, `last0` and `found` for how much of `00` it has just seen.
    Keep those states, and let `a` lead wherever `01` led, and `b` wherever `10` led. From `last0`, for
    example, `01` completes a `00`, so `a` leads to `found`.

    The result accepts the words that contain `ba`, which is the only way for two `0`s to meet.
