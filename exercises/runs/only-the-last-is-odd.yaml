title: Only the last run may be odd
difficulty: medium
topics: [runs, parity]
prompt: |
  A *run* is a non-empty block of equal symbols that cannot be extended: `aabaaa` has the runs `aa`, `b` and
  `aaa`.

  Write a regex for the words over $\{a,b\}$ in which every run, except perhaps the last one, has even length.
  The empty word qualifies.
alphabet: ab
target: |
  every run where after(length > 0): length mod 2 == 0
answer: regex
accepts: ["", a, aab, bbaaa, aabb]
rejects: [ab, abb, aabaa, bbbaa]
solution:
  regex: (aa + bb)* (ε + a + b)
  explanation: |
    A word whose runs are all even falls into pairs of equal symbols, and any sequence of such pairs has only
    even runs: `(aa + bb)*`.

    If the last run is odd, take away its final symbol, and all runs are even. So allow one more symbol at the
    end. It either lengthens the last run or is a last run of length 1, and both are fine.
