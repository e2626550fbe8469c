title: More runs of a than of b
difficulty: medium
topics: [runs, looks non-regular]
prompt: |
  A *run* is a non-empty block of equal symbols that cannot be extended: `aabaaa` has the runs `aa`, `b` and
  `aaa`.

  Write a regex for the words over $\{a,b\}$ that have more runs of `a`s than runs of `b`s.
alphabet: ab
target: count(run("a")) > count(run("b"))
answer: regex
accepts: [a, aba, aabbabba]
rejects: ["", ab, bab, abbab]
solution:
  regex: a + aΣ*a
  explanation: |
    This looks like comparing two unbounded counts, but runs of `a`s and runs of `b`s alternate, so the counts
    differ by at most 1. The `a`s are ahead exactly when both the first and the last run are theirs.

    So the word starts and ends with `a`. Do not forget the word `a`, where one symbol does both jobs.
