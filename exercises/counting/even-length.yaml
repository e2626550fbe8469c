title: Even length
difficulty: easy
prompt: |
  Write a regex or build a DFA for the words over $\{a,b\}$ whose length is even. Zero is even.
alphabet: ab
target:
  language: length % 2 == 0
answer: [regex, dfa]
accepts: ["", ab, bbba]
rejects: [a, bab]
solution:
  table: |2
             a     b
    ->*even  odd   odd
       odd   even  even
  explanation: |
    The length itself does not matter, only whether it is even so far. Every symbol flips that, whichever
    symbol it is. The start accepts, because the empty word has length 0.

    As a regex, take the symbols two at a time: `((a+b)(a+b))*`.
