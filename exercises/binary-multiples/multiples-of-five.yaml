title: Multiples of 5
difficulty: medium
prompt: |
  Read a word over $\{0,1\}$ as a binary number, most significant bit first. Leading zeros are
  allowed, and the empty word counts as 0.

  Build a DFA for the words whose value is a multiple of 5.
alphabet: "01"
target:
  language: value(2) % 5 == 0
answer: dfa
accepts: ["", "101", "01010", "1111"]
rejects: ["1", "110", "1011"]
solution:
  table: |2
             0     1
    ->*rem0  rem0  rem1
       rem1  rem2  rem3
       rem2  rem4  rem0
       rem3  rem1  rem2
       rem4  rem3  rem4
  explanation: |
    Appending the bit $b$ turns the value $n$ into $2n + b$. So it is enough to remember the remainder $r$ of
    the value when divided by 5: the next one is the remainder of $2r + b$.

    From `rem3`, for example, a `0` gives 6, which leaves 1, and a `1` gives 7, which leaves 2. `rem0` is the
    start and the only accepting state.
