title: Odd between the markers
difficulty: medium
topics: [factors, parity]
prompt: |
  Build a DFA for the words over $\{a,b,c\}$ in which there is an odd number of `a`s between each `c` and the
  next `c`. Nothing is required before the first `c` or after the last.
alphabet: abc
target: |
  gap = starts("c") and ends("c") and count("c") == 2
  every factor where gap: count("a") mod 2 == 1
answer: dfa
accepts: ["", aac, cac, acbacaaacaa]
rejects: [cc, cbc, caac, cacc]
solution:
  table: |2
              a      b      c
    ->*start  start  start  even
      *even   odd    even   -
      *odd    even   odd    even
  explanation: |
    Nothing needs counting until the first `c`, so `start` waits for it. From then on, `even` and `odd` hold
    the parity of the `a`s since the latest `c`.

    A `c` is allowed only in `odd`, and starts the count afresh. All three states accept, because the `a`s
    after the last `c` are free.
