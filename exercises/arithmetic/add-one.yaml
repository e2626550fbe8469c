title: Add one
difficulty: medium
topics: [columns, numerals]
prompt: |
  Each symbol is a column of two bits: `[01]` has 0 on top and 1 below. A word thus has two rows. Read each as
  a binary number, most significant bit first. Leading zeros are allowed, and an empty row is 0.

  Write a regex for the words whose bottom row is the top row plus 1.
alphabet: ["[00]", "[01]", "[10]", "[11]"]
target: value(2, 2) == value(2, 1) + 1
answer: regex
accepts: ["[01]", "[01][10]", "[11][00][01]"]
rejects: ["", "[10]", "[01][01]", "[10][10]"]
solution:
  regex: ([00] + [11])* [01] [10]*
  explanation: |
    Adding 1 turns the final block of 1s into 0s, turns the 0 before that block into a 1, and leaves all
    earlier bits alone.

    From the left, that is any number of columns with equal bits, then one `[01]`, then any number of `[10]`.
    A top row of only 1s has no 0 to turn, and its successor does not fit.
