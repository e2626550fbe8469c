title: No long run
difficulty: easy
topics: [runs]
prompt: |
  A *run* is a non-empty block of equal symbols that cannot be extended: `aabaaa` has the runs `aa`, `b` and
  `aaa`.

  Write a regex for the words over $\{a,b\}$ in which every run of `a`s has length at most {{k}}. A word
  without `a`s qualifies.
alphabet: ab
parameters:
  k: [2, 3, 4]
unequalSizes: true
target: |
  every run("a"): length <= {{k}}
answer: regex
examples: 4
solution:
  regex: ((ε+a)^{{k}} b)* (ε+a)^{{k}}
  explanation: |
    Cut the word after each `b`. Every piece is then at most {{k}} `a`s followed by one `b`, and at the end
    there may be at most {{k}} more `a`s.

    “At most {{k}} `a`s” is `(ε+a)^{{k}}`: each of the {{k}} places holds an `a` or nothing. The `b` inside
    the star is what keeps two such groups from joining into a longer run.
