title: Where the runs start
difficulty: medium
topics: [runs, positions]
prompt: |
  A *run* is a non-empty block of equal symbols that cannot be extended: `aabaaa` has the runs `aa`, `b` and
  `aaa`.

  Build a DFA for the words over $\{a,b\}$ in which every run of `b`s starts at an even position. The first
  symbol is at position 1. A word without `b`s qualifies.
alphabet: ab
target: |
  every run("b"): position mod 2 == 0
answer: dfa
accepts: ["", ab, abbb, abab, abbaab]
rejects: [b, aab, abbab]
solution:
  table: |2
              a     b
    ->*even   odd   -
      *odd    even  inRun
      *inRun  odd   odd
  explanation: |
    Keep the parity of the length so far, and whether a run of `b`s is under way.

    - `odd`: the next position is even. A `b` is fine there, whether it starts a run or continues one.
    - `even`: the next position is odd, and no run of `b`s is under way. A `b` would start one, so it has no
      arrow.
    - `inRun`: the next position is odd, but the last symbol was `b`, so another `b` only continues the run.

    All three accept, since only a misplaced run can spoil a word.
