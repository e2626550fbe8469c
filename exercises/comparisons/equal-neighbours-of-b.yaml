title: A b between equals
difficulty: hard
topics: [comparing symbols, factors]
prompt: |
  Build a DFA for the words over $\{a,b,c\}$ in which every `b` that is neither the first nor the last symbol
  stands between two equal symbols.
alphabet: abc
target: |
  every factor where length == 3 and at(2) == "b": at(1) == at(3)
answer: dfa
accepts: ["", bab, bbb, abacbc, bcb]
rejects: [abc, abb, bba, acba]
solution:
  table: |2
               a      b       c
    ->*start   lastA  firstB  lastC
      *firstB  lastA  bb      lastC
      *lastA   lastA  ab      lastC
      *lastC   lastA  cb      lastC
      *ab      lastA  -       -
      *bb      -      bb      -
      *cb      -      -       lastC
  explanation: |
    After a `b`, the automaton must know what came before that `b`, because the same symbol must come next.
    `ab`, `bb` and `cb` stand for those three cases, and each has a single arrow.

    `lastA` and `lastC` remember the last symbol, in case a `b` follows. `firstB` is a `b` at the very start,
    which demands nothing. All states accept, because a `b` at the very end demands nothing either.
