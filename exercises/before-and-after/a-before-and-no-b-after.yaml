title: An a before, no b after
difficulty: medium
topics: [some, guessing]
prompt: |
  Build an NFA with at most three states for the words over $\{a,b,c\}$ in which at least one `c` has an `a`
  somewhere before it and no `b` anywhere after it.
alphabet: abc
target: |
  some "c": before(contains("a")) and not after(contains("b"))
answer: nfa
maxStates: 3
accepts: [ac, abca, acbc]
rejects: ["", ca, acb, bcacba]
solution:
  table: |2
              a       b      c
    ->start   seenA   start  start
      seenA   seenA   seenA  seenA,chosen
     *chosen  chosen  -      chosen
  explanation: |
    Let the NFA guess which `c` it is.

    - `start` waits for an `a`.
    - `seenA` has read one. It may stay on any symbol, or take a `c` as the chosen one.
    - `chosen` checks the rest. It has no arrow on `b`, so a wrong guess dies there, while the run that stayed
      in `seenA` can still choose a later `c`.
