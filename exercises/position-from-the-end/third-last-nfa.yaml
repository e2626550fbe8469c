title: Third from the end, by guessing
difficulty: easy
prompt: |
  Build an NFA with at most 4 states for the words over $\{a,b\}$ whose third symbol from the end is
  `b`. The last symbol is the first from the end, so such a word has at least three symbols.
alphabet: ab
target:
  language: at(-3) == "b"
answer: nfa
maxStates: 4
accepts: [baa, bbb, abab]
rejects: ["", bb, abb, baaa]
solution:
  table: |2
             a      b
    ->wait   wait   wait,need2
      need2  need1  need1
      need1  end    end
     *end    -      -
  explanation: |
    The NFA cannot see the end coming, so let it guess. It loops in `wait`, and on any `b` it may also guess
    that this is the third symbol from the end. Then it checks the guess by reading exactly two more symbols,
    which `need2` and `need1` count down.

    `end` has no arrows, so a guess that came too early dies there. That does no harm, since one accepting run
    is enough.
