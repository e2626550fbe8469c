title: Even in every window
difficulty: medium
topics: [factors, parity]
prompt: |
  Build a DFA for the words over $\{0,1\}$ in which any three consecutive symbols contain an even number of
  `1`s. Zero is even, and a word of fewer than three symbols qualifies.
alphabet: "01"
target: |
  every factor where length == 3: count("1") mod 2 == 0
answer: dfa
accepts: ["", "11", "0000", "011011", "1011"]
rejects: ["001", "111", "01100"]
solution:
  table: |2
              0    1
    ->*start  q0   q1
      *q0     q00  q01
      *q1     q10  q11
      *q00    q00  -
      *q01    -    q11
      *q11    q10  -
      *q10    -    q01
  explanation: |
    The next window consists of the last two symbols and the next one, so remember the last two: `q01` means
    that the word ends with `01`. Three more states cover the words that are still shorter than that.

    The first two symbols are free. After them exactly one symbol makes the window even, so each state has one
    arrow. All states accept, since only a bad window can spoil a word.
