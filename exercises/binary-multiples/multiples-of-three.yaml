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
solution:
  table: |2
             0     1
    ->*rem0  rem0  rem1
       rem1  rem2  rem0
       rem2  rem1  rem2
  explanation: |
    The value has no limit, so remember only its remainder $r$ when divided by 3. That is enough, because
    after the bit $b$ the new remainder is that of $2r + b$.

    Work out each arrow in that way. From `rem2`, for example, a `0` gives 4, which leaves 1, and a `1` gives
    5, which leaves 2. `rem0` is the start and the only accepting state.
