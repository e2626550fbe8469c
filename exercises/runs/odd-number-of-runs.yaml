title: An odd number of runs
difficulty: medium
topics: [runs, parity]
prompt: |
  A *run* is a non-empty block of equal symbols that cannot be extended: `aabaaa` has the runs `aa`, `b` and
  `aaa`.

  Build a DFA for the words over $\{a,b,c\}$ that have an odd number of runs. The empty word has none.
alphabet: abc
target: count(run) mod 2 == 1
answer: dfa
accepts: [a, ccc, abc, aabba]
rejects: ["", ab, aacc, abca]
solution:
  table: |2
             a   b   c
    ->start  a1  b1  c1
     *a1     a1  b0  c0
     *b1     a0  b1  c0
     *c1     a0  b0  c1
      a0     a0  b1  c1
      b0     a1  b0  c1
      c0     a1  b1  c0
  explanation: |
    A new run begins exactly when a symbol differs from the one before it, so a state needs the last symbol as
    well as the parity of the runs so far. `a1` means “the last symbol was `a`, and the number of runs is
    odd”, and `a0` means the same with an even number.

    The same symbol again changes nothing. Another symbol flips the parity. The start needs a state of its
    own, because there every symbol begins a run.
