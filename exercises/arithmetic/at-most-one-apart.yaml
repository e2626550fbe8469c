title: At most one apart
difficulty: medium
topics: [columns, numerals]
prompt: |
  Each symbol is a column of two bits: `[01]` has 0 on top and 1 below. A word thus has two rows. Read each as
  a binary number, most significant bit first. Leading zeros are allowed, and an empty row is 0.

  Build a DFA for the words whose two rows differ by at most 1.
alphabet: ["[00]", "[01]", "[10]", "[11]"]
target: abs(value(2, 1) - value(2, 2)) <= 1
answer: dfa
accepts: ["", "[11][10]", "[10][01][01]"]
rejects: ["[10][00]", "[01][11]", "[10][10]"]
solution:
  table: |2
              [00]  [01]   [10]   [11]
    ->*same   same  below  above  same
      *above  -     above  -      -
      *below  -     -      below  -
  explanation: |
    Remember the difference $d$, top minus bottom, of the rows read so far. A column with the bits $t$ and $b$
    turns it into $2d + t - b$. Once $d$ is 2 or more it can never come down again, and likewise from $-2$, so
    three states are enough.

    `same` is $d = 0$. `above` is $d = 1$, and only `[01]` keeps it there, as in 100 over 011. `below` is its
    mirror image. All three accept.
