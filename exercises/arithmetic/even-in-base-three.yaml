title: Even in base 3
difficulty: easy
topics: [numerals, parity]
prompt: |
  Build a DFA for the words over $\{0,1,2\}$ that are even when read as a number in base 3, most significant
  digit first. Leading zeros are allowed, and the empty word is 0.
alphabet: "012"
target: value(3) mod 2 == 0
answer: dfa
accepts: ["", "2", "11", "121"]
rejects: ["1", "10", "212"]
solution:
  table: |2
             0     1     2
    ->*even  even  odd   even
       odd   odd   even  odd
  explanation: |
    Appending the digit $d$ turns the number $n$ into $3n + d$, which has the same parity as $n + d$. So `0`
    and `2` keep the parity and `1` flips it.

    Unlike in base 2 or 10, the last digit does not decide: the number is even when it has an even number of
    `1`s.
