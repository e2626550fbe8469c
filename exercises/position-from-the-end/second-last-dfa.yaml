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
