title: A b with odd sides
difficulty: medium
topics: [some, guessing, parity]
prompt: |
  Build an NFA with at most four states for the words over $\{a,b\}$ in which at least one `b` has an odd
  number of `a`s to its left and an odd number of `a`s to its right.
alphabet: ab
target: |
  odd = count("a") mod 2 == 1
  some "b": before(odd) and after(odd)
answer: nfa
maxStates: 4
accepts: [aba, babba, aaaba]
rejects: ["", baab, aabaa, abaa]
solution:
  table: |2
          a   b
    ->l0  l1  l0
      l1  l0  l1,r0
      r0  r1  r0
     *r1  r0  r1
  explanation: |
    Use one parity counter for each side, and guess the `b` between them. `l0` and `l1` count the `a`s on the
    left modulo 2, and `r0` and `r1` count those on the right.

    The only way across is a `b` read in `l1`, where the left count is odd. It leads to `r0`, since the right
    count starts at zero. The NFA may also stay in `l1` and wait for a later `b`.
