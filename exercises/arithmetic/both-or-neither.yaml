title: Divisible if and only if even
difficulty: medium
topics: [numerals, if and only if, product construction]
prompt: |
  Read a word over $\{0,1\}$ as a binary number, most significant bit first. Leading zeros are allowed, and
  the empty word is 0. Build a DFA for the words of which both or neither of these are true: the number is a
  multiple of 3, and the word has an even number of `1`s.
alphabet: "01"
target: value(2) mod 3 == 0 iff count("1") mod 2 == 0
answer: dfa
accepts: ["", "1", "11", "111"]
rejects: ["101", "1010", "10101"]
solution:
  table: |2
           0   1
    ->*e0  e0  o1
       e1  e2  o0
       e2  e1  o2
       o0  o0  e1
      *o1  o2  e0
      *o2  o1  e2
  explanation: |
    Run two automata side by side. The letter in a state's name says whether the number of `1`s is even or
    odd, and the digit is the value modulo 3. The bit $b$ takes the remainder $r$ to $2r + b$ modulo 3, and a
    `1` also flips the letter.

    The arrows are the same as for an intersection. Only the accepting states differ: `e0`, where both
    statements are true, and `o1` and `o2`, where both are false.
