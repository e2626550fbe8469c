title: A right-linear grammar
prompt: Give a right-linear grammar for the words over $\{0,1\}$ that have an odd number of `0`s and no two `1`s in a row.
alphabet: "01"
difficulty: medium
target:
  language: count("0") % 2 == 1 and not contains("11")
answer: grammar
linear: right
accepts: ["0", "101", "00101"]
rejects: ["", "011", "1001"]
solution:
  grammar: |
    S -> 0A | 1B
    A -> 0S | 1C | ε
    B -> 0A
    C -> 0S | ε
  explanation: |
    A right-linear grammar writes its word from left to right, so its one variable is a DFA's state. It must remember
    whether the number of `0`s is even ($S$, $B$) or odd ($A$, $C$), and whether the last symbol was a `1` ($B$, $C$).
    After a `1` only a `0` may follow, and a derivation may end only where the number is odd.
