title: Counting a's in threes
difficulty: easy
prompt: |
  Build a DFA for the words over $\{a,b\}$ in which the number of `a`s is a multiple of 3. Zero is a
  multiple of 3.
alphabet: ab
target:
  language: count("a") % 3 == 0
answer: dfa
accepts: ["", bb, aaa, ababab]
rejects: [a, abab, aaaa]
solution:
  table: |2
             a     b
    ->*rem0  rem1  rem0
       rem1  rem2  rem1
       rem2  rem0  rem2
  explanation: |
    A DFA cannot hold the number of `a`s, which has no limit, but it can hold its remainder when divided by 3.
    Each `a` moves one step round the circle `rem0`, `rem1`, `rem2`, and a `b` leaves the count alone, so it
    is a loop.

    `rem0` is the start, as no `a` has been read yet. It is also the only accepting state.
