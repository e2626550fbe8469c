title: Two of each, at some point
difficulty: easy
topics: [prefixes, counting]
prompt: |
  Build a DFA for the words over $\{a,b\}$ that have a prefix with exactly two `a`s and exactly two `b`s. The
  whole word counts as a prefix.
alphabet: ab
target: |
  some prefix: count("a") == 2 and count("b") == 2
answer: dfa
accepts: [aabb, baba, abbaaa]
rejects: ["", abb, aaabb, babba]
solution:
  table: |2
             a      b
    ->q00    q10    q01
      q10    q20    q11
      q01    q11    q02
      q20    -      q21
      q11    q21    q12
      q02    q12    -
      q21    -      found
      q12    found  -
     *found  found  found
  explanation: |
    Such a prefix has length 4, so the first four symbols decide. Count both symbols on a grid: `q21` means
    two `a`s and one `b` so far.

    A third `a` or `b` before the corner is reached spoils the word for good, so it has no arrow. Once the
    counts are both 2 the prefix is found, and `found` accepts whatever follows.
