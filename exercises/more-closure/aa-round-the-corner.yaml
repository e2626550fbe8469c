title: An aa round the corner
difficulty: easy
topics: [closure, rotation]
prompt: |
  A *rotation* of a word moves a prefix, perhaps the empty one, to its end: $uv$ becomes $vu$.

  Write a regex for the rotations of the words over $\{a,b\}$ that contain `aa`.
alphabet: ab
target: rotations(contains("aa"))
answer: regex
accepts: [aa, baab, abba]
rejects: ["", a, abab]
solution:
  regex: Σ*aaΣ* + aΣ*a
  explanation: |
    A rotation cuts the word once. If the cut misses the `aa`, the result still contains it. If the cut goes
    between the two `a`s, the second becomes the first symbol and the first becomes the last.

    So the result contains `aa`, or starts with one `a` and ends with another. The word `a` has only one, and
    does not qualify.
