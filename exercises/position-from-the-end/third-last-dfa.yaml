title: Third from the end, without guessing
difficulty: hard
prompt: |
  Build a DFA for the words over $\{a,b\}$ whose third symbol from the end is `a`. Such a word has
  at least three symbols.

  An NFA needs 4 states for this. Expect to need 8.
alphabet: ab
target:
  language: at(-3) == "a"
answer: dfa
accepts: [aaa, abb, baba]
rejects: ["", ab, bab, abbb]
solution:
  table: |2
           a    b
    ->bbb  bba  bbb
      bba  baa  bab
      bab  aba  abb
      baa  aaa  aab
     *abb  bba  bbb
     *aba  baa  bab
     *aab  aba  abb
     *aaa  aaa  aab
  explanation: |
    Each of the last three symbols may yet turn out to be the third from the end, so name the states after all
    three. An arrow drops the oldest and appends the new one: `a` leads from `bab` to `aba`. A state accepts
    if its name starts with `a`, and the start is `bbb`, since a missing symbol is as useless as a `b`.

    No two of the $2^3 = 8$ states can be merged. Their names differ in some place, and at most two more
    symbols make that place the third from the end.
