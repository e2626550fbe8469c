title: Even numbers
difficulty: easy
prompt: |
  Read a word over $\{0,1\}$ as a binary number, most significant bit first. Leading zeros are
  allowed, and the empty word counts as 0.

  Write a regex or build a DFA for the words whose value is even.
alphabet: "01"
target:
  language: value(2) % 2 == 0
answer: [regex, dfa]
accepts: ["", "0", "10", "0110"]
rejects: ["1", "011", "101"]
solution:
  table: |2
             0     1
    ->*even  even  odd
       odd   even  odd
  explanation: |
    Every bit but the last stands for a multiple of 2, so the last bit alone decides. A `0` therefore leads to
    `even` and a `1` to `odd`, from either state. The start is `even`, because the empty word counts as 0.

    As a regex, that is `ε + (0+1)*0`.
