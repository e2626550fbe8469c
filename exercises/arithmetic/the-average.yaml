title: The average of two rows
difficulty: hard
topics: [columns, numerals]
prompt: |
  Each symbol is a column of three bits, written from the top down. A word thus has three rows. Read each as a
  binary number, most significant bit first. Leading zeros are allowed, and an empty row is 0.

  Build a DFA for the words whose middle row is exactly the average of the other two.
alphabet: ["[000]", "[001]", "[010]", "[011]", "[100]", "[101]", "[110]", "[111]"]
target: value(2, 1) + value(2, 3) == 2 * value(2, 2)
answer: dfa
accepts: ["", "[111]", "[100][010]", "[011][101]"]
rejects: ["[100]", "[010]", "[100][001]"]
solution:
  table: |2
              [000]  [001]  [010]  [011]  [100]  [101]  [110]  [111]
    ->*zero   zero   plus   -      minus  plus   -      minus  zero
       plus   -      -      zero   plus   -      -      plus   -
       minus  -      minus  -      -      minus  zero   -      -
  explanation: |
    Let $d$ be top plus bottom minus twice the middle, for the rows read so far. It must end at 0. A column
    with the bits $t$, $m$ and $b$ turns it into $2d + t + b - 2m$.

    A column contributes between $-2$ and 2, so from $d \ge 2$ the doubling can never be undone, and neither
    can it from $d \le -2$. That leaves the states `zero`, `plus` and `minus`, for 0, 1 and $-1$. Work out
    each arrow by the formula, and leave it out if it leads beyond them.
