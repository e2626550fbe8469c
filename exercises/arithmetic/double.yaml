title: Double it
difficulty: medium
topics: [columns, numerals]
prompt: |
  Each symbol is a column of two bits: `[01]` has 0 on top and 1 below. A word thus has two rows. Read each as
  a binary number, most significant bit first. Leading zeros are allowed, and an empty row is 0.

  Build a DFA for the words whose bottom row is twice the top row.
alphabet: ["[00]", "[01]", "[10]", "[11]"]
target: value(2, 2) == 2 * value(2, 1)
answer: dfa
accepts: ["", "[01][10]", "[01][11][10]"]
rejects: ["[01]", "[10]", "[01][11]"]
solution:
  table: |2
              [00]   [01]   [10]   [11]
    ->*next0  next0  next1  -      -
       next1  -      -      next0  next1
  explanation: |
    Doubling shifts the bits one place to the left. So each bottom bit announces the top bit of the *next*
    column, and the state remembers that announcement: `next0` or `next1`.

    The first top bit must be 0, or the double would not fit, so the start is `next0`. The last bottom bit
    must be 0, since the double is even, so `next0` is also the accepting state.
