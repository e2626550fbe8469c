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
