title: Remainder {{r}} modulo 5
difficulty: medium
prompt: |
  Build a DFA for the binary numerals that leave the remainder {{r}} when divided by 5. The most
  significant digit comes first, leading zeros are allowed, and $\varepsilon$ stands for 0.
alphabet: '01'
parameters:
  r: [1, 2, 3, 4]
target:
  language: value(2) % 5 == {{r}}
answer: dfa
examples: 3
solution:
  automaton:
    states: [rem0, rem1, rem2, rem3, rem4]
    initial: [rem0]
    accepting: ["rem{{r}}"]
    transitions:
      - [rem0, "0", rem0]
      - [rem0, "1", rem1]
      - [rem1, "0", rem2]
      - [rem1, "1", rem3]
      - [rem2, "0", rem4]
      - [rem2, "1", rem0]
      - [rem3, "0", rem1]
      - [rem3, "1", rem2]
      - [rem4, "0", rem3]
      - [rem4, "1", rem4]
  explanation: |
    Appending the bit $b$ turns the value $n$ into $2n + b$. So it is enough to remember the remainder $k$ of
    the value when divided by 5: the next one is the remainder of $2k + b$. From `rem3`, for example, a `0`
    gives 6, which leaves 1, and a `1` gives 7, which leaves 2.

    Start in `rem0`, since the empty word stands for 0, and accept only in `rem{{r}}`.
