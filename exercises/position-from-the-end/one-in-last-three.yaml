title: A 1 near the end
difficulty: medium
prompt: |
  Build a DFA with at most 4 states for the words over $\{0,1\}$ that have a `1` among their last
  three symbols. A shorter word belongs to the language if it has a `1` at all.
alphabet: "01"
target:
  language: at(-1) == "1" or at(-2) == "1" or at(-3) == "1"
answer: dfa
maxStates: 4
accepts: ["1", "10", "0100", "0001"]
rejects: ["", "00", "1000", "11000"]
