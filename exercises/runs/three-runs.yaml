title: Exactly three runs
difficulty: easy
topics: [runs]
prompt: |
  A *run* is a non-empty block of equal symbols that cannot be extended: `aabaaa` has the runs `aa`, `b` and
  `aaa`.

  Write a regex for the words over $\{a,b\}$ that have exactly three runs.
alphabet: ab
target: count(run) == 3
answer: regex
accepts: [aba, bbaab, abbbaa]
rejects: ["", aab, abab]
solution:
  regex: aa*bb*aa* + bb*aa*bb*
  explanation: |
    With two symbols, neighbouring runs must alternate, so the first symbol fixes all three: `a`, `b`, `a` or
    `b`, `a`, `b`.

    A run is not empty, so it is `aa*` and not `a*`. With `a*b*a*` you would also get words of fewer runs.
