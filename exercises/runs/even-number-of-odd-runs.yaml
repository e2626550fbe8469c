title: Counting the odd runs
difficulty: hard
topics: [runs, parity]
prompt: |
  A *run* is a non-empty block of equal symbols that cannot be extended: `aabaaa` has the runs `aa`, `b` and
  `aaa`.

  Build a DFA with at most two states for the words over $\{a,b\}$ in which the number of runs of `a`s that
  have odd length is even. Zero is even.
alphabet: ab
target: count(run("a") where length mod 2 == 1) mod 2 == 0
answer: dfa
maxStates: 2
accepts: ["", aab, aba, aaabaaba]
rejects: [a, aaba, ababa]
solution:
  table: |2
             a     b
    ->*even  odd   even
       odd   even  odd
  explanation: |
    Two states cannot follow the runs one by one, so look for a simpler description. The number of `a`s is the
    sum of the lengths of their runs. Even lengths do not change the parity of a sum, and each odd length
    flips it.

    So the number of odd runs is even exactly when the number of `a`s is even, and that is all that the states
    remember.
