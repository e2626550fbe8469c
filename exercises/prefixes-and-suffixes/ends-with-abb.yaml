title: Ends with abb
difficulty: medium
prompt: |
  Build a DFA for the words over $\{a,b\}$ that end with `abb`.

  A DFA cannot know when the word is about to end. Let each state remember how much of `abb` it has
  just seen.
alphabet: ab
target:
  language: ends("abb")
answer: dfa
accepts: [abb, aabb, abbabb]
rejects: ["", bb, abbb, abba]
solution:
  table: |2
              a     b
    ->none    sawA  none
      sawA    sawA  sawAB
      sawAB   sawA  sawABB
     *sawABB  sawA  none
  explanation: |
    Each state remembers the longest beginning of `abb` that the word so far ends with: nothing, `a`, `ab` or
    all of `abb`.

    An `a` may always be the start of the final `abb`, so every `a` leads to `sawA`, and not back to `none`.
    The accepting state has no loop, because the word may go on: `abbb` no longer ends with any beginning of
    `abb`.
