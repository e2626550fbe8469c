title: Second from the end, without guessing
difficulty: medium
prompt: |
  Build a DFA for the words over $\{0,1\}$ whose second symbol from the end is `1`. Such a word has
  at least two symbols.

  What must the automaton remember about the symbols that it has read?
alphabet: "01"
target:
  language: at(-2) == "1"
answer: dfa
accepts: ["10", "11", "0010"]
rejects: ["", "1", "01", "100"]
solution:
  table: |2
              0       1
    ->last00  last00  last01
      last01  last10  last11
     *last10  last00  last01
     *last11  last10  last11
  explanation: |
    The word may end at any moment, so always remember its last two symbols: `last01` means that it ends with
    `01`. Each new symbol pushes the older one out, and a state accepts if its older symbol is `1`.

    Words shorter than two need no states of their own. A missing symbol is as useless as a `0`, so start in
    `last00`.
