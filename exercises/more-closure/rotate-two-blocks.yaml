title: Rotate two blocks
difficulty: medium
topics: [closure, rotation]
prompt: |
  A *rotation* of a word moves a prefix, perhaps the empty one, to its end: $uv$ becomes $vu$.

  Write a regex for the rotations of the words of this language.
alphabet: ab
task: convert
operation: rotations
given: a*b*
answer: regex
accepts: ["", ba, abba, baab]
rejects: [abab, baba, aababb]
solution:
  regex: a*b*a* + b*a*b*
  explanation: |
    Ask where the cut falls. A cut among the `a`s moves some of them behind the `b`s, which gives `a*b*a*`. A
    cut among the `b`s moves all the `a`s and some `b`s behind the other `b`s, which gives `b*a*b*`.

    The exponents were independent, so they still are, and every word of those two forms is a rotation.
