title: The last symbol, an odd number of times
difficulty: hard
topics: [comparing symbols, parity]
prompt: |
  Build a DFA with at most six states for the non-empty words over $\{a,b\}$ whose last symbol occurs an odd
  number of times in the whole word.
alphabet: ab
target: count(at(-1)) mod 2 == 1
answer: dfa
maxStates: 6
accepts: [a, ab, aab, abaa]
rejects: ["", aa, abb, baba]
solution:
  table: |2
           a    b
    ->ee   oeA  eoB
     *oeA  ee   oo
      oeB  ee   oo
     *eoB  oo   ee
      eoA  oo   ee
     *oo   eoA  oeB
  explanation: |
    Any symbol may turn out to be the last, so keep both parities. In a state's name, `e` or `o` stands first
    for the `a`s and then for the `b`s.

    If both counts are even the word is rejected, and if both are odd it is accepted, whatever came last. Only
    where the parities differ does the last symbol matter, so those two states are split: `oeA` ends with `a`
    and accepts, while `oeB` ends with `b` and does not. That makes six states and not nine.
