title: Divide by three
difficulty: hard
topics: [columns, numerals, remainders]
prompt: |
  Each symbol is a column of two bits: `[01]` has 0 on top and 1 below. A word thus has two rows. Read each as
  a binary number, most significant bit first. Leading zeros are allowed, and an empty row is 0.

  Build a DFA for the words whose bottom row is the top row divided by 3, rounded down.
alphabet: ["[00]", "[01]", "[10]", "[11]"]
target: |
  remainder = value(2, 1) - 3 * value(2, 2)
  0 <= remainder < 3
answer: dfa
accepts: ["", "[10][00]", "[10][11]", "[10][11][10]"]
rejects: ["[01]", "[11]", "[10][10]"]
solution:
  table: |2
           [00]  [01]  [10]  [11]
    ->*r0  r0    -     r1    -
      *r1  r2    -     -     r0
      *r2  -     r1    -     r2
  explanation: |
    Do long division, and let the state be the remainder so far. With the remainder $r$ and the top bit $t$,
    you bring down the bit and have $2r + t$. If that is 3 or more, the quotient's bit is 1 and you subtract
    3. Otherwise it is 0.

    So for each state and top bit exactly one bottom bit is right, and the other column has no arrow. Rounding
    down discards the final remainder, so every state accepts.
