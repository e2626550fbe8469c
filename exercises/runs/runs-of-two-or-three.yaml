title: Runs of two or three
difficulty: medium
topics: [runs]
prompt: |
  A *run* is a non-empty block of equal symbols that cannot be extended: `aabaaa` has the runs `aa`, `b` and
  `aaa`.

  Build a DFA for the words over $\{a,b\}$ in which every run has length 2 or 3. The empty word has no runs,
  so it qualifies.
alphabet: ab
target: |
  every run: 2 <= length <= 3
answer: dfa
accepts: ["", aa, aabbb, bbaaabb]
rejects: [a, aab, aaaa, aabaa]
solution:
  table: |2
              a   b
    ->*start  a1  b1
       a1     a2  -
      *a2     a3  b1
      *a3     -   b1
       b1     -   b2
      *b2     a1  b3
      *b3     a1  -
  explanation: |
    Remember the symbol of the current run and its length so far: `a2` means that the word ends with a run of
    two `a`s.

    A run may end only at length 2 or 3. So only those states accept, and only they have an arrow on the other
    symbol, which starts a new run of length 1. A fourth equal symbol, or a change after just one, has no
    arrow and rejects.
