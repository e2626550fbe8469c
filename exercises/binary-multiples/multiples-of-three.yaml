title: Multiples of 3
difficulty: medium
prompt: |
  Read a word over $\{0,1\}$ as a binary number, most significant bit first. Leading zeros are
  allowed, and the empty word counts as 0.

  Build a DFA for the words whose value is a multiple of 3. If the bits so far have the value $n$,
  then after the next bit $b$ they have the value $2n + b$.
alphabet: "01"
target:
  language: value(2) % 3 == 0
answer: dfa
accepts: ["", "11", "0110", "1001"]
rejects: ["1", "10", "111"]
